import type { Analyzer } from '../../analysis/types';
import { illegalArgument, type ObjectReader } from '../../common';
import type { OutputObject } from '../../json';
import type { Field } from '../../mapping';
import type { HitOptions } from '../fetch/fetch';
import type { ShardContext } from '../shard-context';

/** What every kind of suggestion is given. */
export interface SuggestionRequest {
  readonly field: string;
  readonly text: string;
  readonly size: number;
  readonly shardSize: number;
  readonly analyzer: string | undefined;
}

/** Gives the entries of one suggestion. */
export type Suggester = (shards: readonly ShardContext[], hits: HitOptions) => OutputObject[] | Promise<OutputObject[]>;

export type SuggesterParser = (reader: ObjectReader, request: SuggestionRequest) => Suggester;

export function suggestedField(name: string, { fields }: ShardContext): Field {
  const field = fields.get(name);
  if (!field) throw illegalArgument(`no mapping found for field [${name}]`);
  return field;
}

export function analyzerFor({ field, analyzer: name }: SuggestionRequest, context: ShardContext): Analyzer {
  const { analysis } = context.index.mapping.environment;
  const own = suggestedField(field, context).text?.searchAnalyzer ?? analysis.defaultAnalyzer;
  const analyzer = name === undefined ? own : analysis.analyzer(name);
  if (!analyzer) throw illegalArgument(`analyzer [${name}] doesn't exist`);
  return analyzer;
}
