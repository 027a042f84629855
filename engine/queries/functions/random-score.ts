// Hashes as Elasticsearch does, so that one seed gives the same order here and there.
import { murmur3OfBytes } from '../../cluster';
import { illegalArgument, ObjectReader, parsingErrors } from '../../common';
import { doubleToString, type JsonObject, type JsonScalar } from '../../json';
import type { Field } from '../../mapping';
import type { ShardContext } from '../../search/shard-context';
import { explained } from '../explanations';
import type { ScoreFunction } from './score-function';

const ERRORS = parsingErrors((_, key) => `random_score query does not support [${key}]`);

export function parseRandomScore(body: JsonObject): ScoreFunction {
  const reader = new ObjectReader('random_score', body, ERRORS);
  const given = reader.converted('seed', seedOf);
  const name = reader.string('field') ?? (given === undefined ? undefined : '_seq_no');
  reader.finish();
  return {
    bind(context) {
      const seed = given ?? seedOf(BigInt(context.now));
      const salted = mix(seed ^ ((hashText(context.index.name) << 10) | context.shard.number));
      const hash = name === undefined ? (doc: number): number => mix(doc ^ salted) : hashField(name, salted, context);
      const score = (doc: number): number => (hash(doc) & 0xffffff) / 2 ** 24;
      const description = `random score function (seed: ${seed}, field: ${name ?? null})`;
      return { score, explain: (doc) => explained(score(doc), description) };
    },
  };
}

function hashField(name: string, seed: number, context: ShardContext): (doc: number) => number {
  const field = context.fields.get(name);
  if (!field) {
    throw illegalArgument(
      `Field [${name}] is not mapped on [${context.index.name}] and cannot be used as a source of random numbers.`,
    );
  }
  const textOf = firstValueReader(field, context);
  return (doc) => {
    const text = textOf(doc);
    return text === undefined ? seed : murmur3OfBytes(Buffer.from(text), seed);
  };
}

function firstValueReader(field: Field, context: ShardContext): (doc: number) => string | undefined {
  if (!['long', 'double', 'date', 'boolean'].includes(field.valueKind)) {
    const terms = field.keywords(context);
    return (doc) => (terms.count(doc) > 0 ? terms.at(doc, 0) : undefined);
  }
  const numbers = field.numbers(context);
  const show = (doc: number): string =>
    field.valueKind === 'double' ? doubleToString(numbers.at(doc, 0)) : String(numbers.exactAt(doc, 0));
  return (doc) => (numbers.count(doc) > 0 ? show(doc) : undefined);
}

function seedOf(value: JsonScalar): number {
  if (typeof value === 'string') return hashText(value);
  if (typeof value !== 'number' && typeof value !== 'bigint') {
    throw illegalArgument(`random_score seed must be an int, long or string, not '${value}'`);
  }
  const whole = BigInt(value);
  return Number(whole === BigInt.asIntN(32, whole) ? whole : BigInt.asIntN(32, whole ^ (whole >> 32n)));
}

/** Java's `String.hashCode`. */
function hashText(text: string): number {
  return text.split('').reduce((hash, unit) => (Math.imul(hash, 31) + unit.charCodeAt(0)) | 0, 0);
}

/** The last step of MurmurHash3. */
function mix(value: number): number {
  const first = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  const second = Math.imul(first ^ (first >>> 13), 0xc2b2ae35);
  return second ^ (second >>> 16);
}
