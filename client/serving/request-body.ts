// Reads a request's body as text, within the size limit.
import { isUtf8 } from 'node:buffer';
import type { IncomingMessage } from 'node:http';
import { promisify } from 'node:util';
import { codeOf } from '../targets/errors';
import { Refusal } from './refusal';

/** The default of Elasticsearch's `http.max_content_length`. */
export const MAXIMUM_BODY_BYTES = 100 * 1024 * 1024;

const JSON_MEDIA_TYPE = /^application\/(vnd\.elasticsearch\+)?(json|x-ndjson)\s*(;|$)/i;
const OTHER_FORMAT = /^application\/(vnd\.elasticsearch\+)?(yaml|cbor|smile)\b/i;

export async function readBody(request: IncomingMessage, limit: number): Promise<string | undefined> {
  const { 'content-length': length, 'transfer-encoding': chunked, 'content-encoding': encoding } = request.headers;
  if (!chunked && !Number(length)) return undefined;
  if (Number(length) > limit) throw tooLarge(limit);
  const sent = await collect(request, limit);
  if (sent.length === 0) return undefined;
  requireJson(request.headers['content-type']);
  const bytes = encoding && encoding !== 'identity' ? await decompress(sent, encoding, limit) : sent;
  if (!isUtf8(bytes)) throw new Refusal(400, 'x_content_parse_exception', 'the request body is not valid UTF-8');
  return bytes.toString('utf8', bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? 3 : 0);
}

function collect(request: IncomingMessage, limit: number): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let size = 0;
    request.on('data', (chunk: Buffer) => {
      size += chunk.length;
      if (size <= limit) return void chunks.push(chunk);
      chunks.length = 0;
      reject(tooLarge(limit));
    });
    request.on('end', () => resolve(chunks.length === 1 ? chunks[0] : Buffer.concat(chunks)));
    request.on('error', reject);
  });
}

function requireJson(mediaType: string | undefined): void {
  if (JSON_MEDIA_TYPE.test(mediaType ?? '')) return;
  if (OTHER_FORMAT.test(mediaType ?? '')) {
    const reason = `the embedded engine reads JSON only, not [${mediaType}]; a real cluster can run this request`;
    throw new Refusal(501, 'unsupported_by_embedded_engine', reason);
  }
  const fault = mediaType ? `[${mediaType}] is not supported` : 'is missing';
  throw new Refusal(406, 'media_type_header_exception', `Content-Type header ${fault}`);
}

async function decompress(bytes: Buffer, encoding: string, limit: number): Promise<Buffer> {
  if (!/^(gzip|deflate)$/i.test(encoding)) {
    throw new Refusal(415, 'illegal_argument_exception', `Content-Encoding [${encoding}] is not supported`);
  }
  const { unzip } = await import('node:zlib');
  try {
    return await promisify(unzip)(bytes, { maxOutputLength: limit });
  } catch (error) {
    if (codeOf(error) === 'ERR_BUFFER_TOO_LARGE') throw tooLarge(limit);
    throw new Refusal(400, 'illegal_argument_exception', `the request body is not valid [${encoding}] data`);
  }
}

function tooLarge(limit: number): Refusal {
  const reason = `the request body is over the limit of ${limit} bytes; send it in smaller parts`;
  return new Refusal(413, 'content_too_long_exception', reason);
}
