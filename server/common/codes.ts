// Every diagnostic's code. Users name them in settings and directives, so none is ever renamed.

export const VALIDATION_CODES = [
  'unknown-endpoint',
  'wrong-method',
  'unknown-parameter',
  'unknown-key',
  'wrong-type',
  'invalid-value',
  'missing-required',
  'conflicting-keys',
  'missing-body',
  'unexpected-body',
  'bad-bulk-line',
  'invalid-index-name',
  'deprecated',
  'newer-than-cluster',
  'unknown-variable',
  'painless-error',
  'mustache-error',
] as const;

export const TRAP_CODES = [
  'term-on-text',
  'sort-on-text',
  'aggregation-on-text',
  'unknown-field',
  'nested-field-outside-nested',
  'undefined-analyzer',
  'undefined-filter',
  'undefined-pipeline',
  'undefined-policy',
  'mapping-conflict',
  'ctx-source-in-pipeline',
  'ctx-field-in-update',
  'runtime-field-never-emits',
  'should-is-optional',
  'index-on-data-stream',
  'template-near-miss',
  'result-window',
] as const;

export type Code = (typeof VALIDATION_CODES)[number] | (typeof TRAP_CODES)[number];
