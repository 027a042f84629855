// A pasted curl command as a request. The host, headers and credentials belong to a connection and are dropped.

import { formatRequestFile } from '../formatting/format';
import { METHODS } from '../methods';
import { parseRequestFile } from '../parser/file';
import { type CurlOption, readCurlOptions } from './arguments';
import { readShellCommands, type ShellCommand } from './shell';

const DATA_OPTIONS = ['data', 'data-ascii', 'data-binary', 'data-raw', 'data-urlencode', 'json'];
const UNCONVERTIBLE_OPTIONS = ['form', 'form-string', 'config', 'next'];

/**
 * The `.es` text for one or more curl commands. Nothing if the text holds anything else, or a command whose request
 * cannot be written faithfully, so that the caller can keep the text as it is.
 */
export function curlToRequest(text: string): string | undefined {
  if (!/^\s*(?:#.*\s+)*(?:\$\s+)?curl(?:\.exe)?\s/.test(text)) return undefined;
  const requests = readShellCommands(text)?.map(convertCommand);
  return requests?.length && requests.every((request) => request !== undefined) ? requests.join('\n') : undefined;
}

function convertCommand({ words, comments, input }: ShellCommand): string | undefined {
  const [program, ...rest] = words[0] === '$' ? words.slice(1) : words;
  if (program !== 'curl' && program !== 'curl.exe') return undefined;
  const options = readCurlOptions(rest);
  const named = (...names: string[]): CurlOption[] => options.filter(({ name }) => names.includes(name));
  const urls = named('url');
  if (urls.length !== 1 || named(...UNCONVERTIBLE_OPTIONS).length > 0) return undefined;
  const isDataInQuery = named('get').length > 0;
  const data = isDataInQuery ? [] : named(...DATA_OPTIONS, 'upload-file');
  const parameters = named('url-query', ...(isDataInQuery ? DATA_OPTIONS : []));
  const method = named('request').at(-1)?.value.toUpperCase() ?? defaultMethod(data, named('head').length > 0);
  const body = data.length === 0 ? '' : bodyOf(data, input);
  if (body === undefined || !METHODS.some((known) => known === method)) return undefined;
  const request = `${method} ${urlOf(urls[0].value, parameters)}\n${body && `${body}\n`}`;
  const file = parseRequestFile(request);
  // Data that is not JSON must not turn into further requests, or be ignored as prose or comments.
  if (file.requests.length !== 1 || file.problems.length > 0 || file.comments.length > 0) return undefined;
  return [...comments, formatRequestFile(request)].join('\n');
}

function defaultMethod(data: readonly CurlOption[], isHead: boolean): string {
  if (isHead) return 'HEAD';
  if (data.length === 0) return 'GET';
  return data[0].name === 'upload-file' ? 'PUT' : 'POST';
}

function bodyOf(data: readonly CurlOption[], input: string | undefined): string | undefined {
  // curl joins the pieces of --json as they are, and all others with &, which is never JSON.
  if (data.length > 1 && data.some(({ name, value }) => name !== 'json' || value.startsWith('@'))) return undefined;
  const { name } = data[0];
  const value = data.map((option) => option.value).join('');
  const namesFile = name !== 'data-raw' && value.startsWith('@');
  const path = name === 'upload-file' ? value : namesFile ? value.slice(1) : undefined;
  if (path !== undefined && path !== '-') return `!${path}`;
  const text = (path === '-' ? input : value)?.trim();
  return text === undefined || text.startsWith('!') || name === 'data-urlencode' ? undefined : text;
}

function urlOf(address: string, parameters: readonly CurlOption[]): string {
  const [, path = '', query = ''] = /^(?:[a-z]+:\/\/)?[^/?#]*([^?#]*)\??([^#]*)/i.exec(address) ?? [];
  const fullQuery = [query, ...parameters.map(parameterOf)].filter((part) => part !== '').join('&');
  // To curl's server a + in the query is a space; in a request file it is a plus.
  const url = (path || '/') + (fullQuery && `?${fullQuery.replaceAll('+', '%20')}`);
  return url.replace(/[\s"#]/g, encodeURIComponent);
}

function parameterOf({ name, value }: CurlOption): string {
  if (name !== 'data-urlencode' && name !== 'url-query') return value;
  const contentStart = value.indexOf('=') + 1;
  return value.slice(0, contentStart) + value.slice(contentStart).replace(/[%&+]/g, encodeURIComponent);
}
