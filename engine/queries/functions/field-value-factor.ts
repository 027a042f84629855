import { EngineError, illegalArgument, ObjectReader, parsingErrors } from '../../common';
import { doubleToString, floatToString, type JsonObject } from '../../json';
import type { Field } from '../../mapping';
import { explained } from '../explanations';
import { required } from '../options';
import type { ScoreFunction } from './score-function';

const MODIFIERS = new Map<string, (value: number) => number>([
  ['none', (value) => value],
  ['log', Math.log10],
  ['log1p', (value) => Math.log10(value + 1)],
  ['log2p', (value) => Math.log10(value + 2)],
  ['ln', Math.log],
  ['ln1p', Math.log1p],
  ['ln2p', (value) => Math.log1p(value + 1)],
  ['square', (value) => value * value],
  ['sqrt', Math.sqrt],
  ['reciprocal', (value) => 1 / value],
]);

const ERRORS = parsingErrors((_, key) => `field_value_factor query does not support [${key}]`);

export function parseFieldValueFactor(body: JsonObject): ScoreFunction {
  const reader = new ObjectReader('field_value_factor', body, ERRORS);
  const written = reader.string('field');
  const factor = Math.fround(reader.number('factor') ?? 1);
  const missing = reader.number('missing');
  const modifier = reader.string('modifier')?.toLowerCase() ?? 'none';
  const modify = MODIFIERS.get(modifier);
  if (!modify) {
    const type = 'org.elasticsearch.common.lucene.search.function.FieldValueFactorFunction.Modifier';
    throw illegalArgument(`No enum constant ${type}.${modifier.toUpperCase()}`);
  }
  reader.finish();
  const name = required(written, reader, "[field_value_factor] required field 'field' missing");
  const fallback = missing === undefined ? '' : `?:${doubleToString(missing)}`;
  const description = `field value function: ${modifier}(doc['${name}'].value${fallback} * factor=${floatToString(factor)})`;
  return {
    bind(context) {
      const field = context.fields.get(name);
      if (!field && missing === undefined) {
        throw new EngineError(
          400,
          'exception',
          `Unable to find a field mapper for field [${name}]. No 'missing' value defined.`,
        );
      }
      const column = field && requireNumeric(field).numbers(context);
      const score = (doc: number): number => {
        const value = column?.count(doc) ? column.at(doc, 0) : missing;
        if (value === undefined) throw new EngineError(500, 'exception', `Missing value for field [${name}]`);
        const result = modify(value * factor);
        if (result < 0) throw negativeScore(result, value, modifier);
        return result;
      };
      return { score, explain: (doc) => explained(score(doc), description) };
    },
  };
}

function requireNumeric(field: Field): Field {
  field.requireDocValues();
  if (['long', 'double', 'date', 'boolean'].includes(field.valueKind)) return field;
  throw illegalArgument(
    `Field [${field.name}] of type [${field.type}] is not numeric, as [field_value_factor] requires`,
  );
}

function negativeScore(result: number, value: number, modifier: string): EngineError {
  const hint = ['ln', 'log'].includes(modifier)
    ? `; consider using ${modifier}1p or ${modifier}2p instead of ${modifier} to avoid negative scores`
    : '';
  return illegalArgument(
    `field value function must not produce negative scores, but got: [${doubleToString(result)}] for field value: ` +
      `[${doubleToString(value)}]${hint}`,
  );
}
