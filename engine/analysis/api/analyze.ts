// The `_analyze` endpoint: from a request to the analyzer that it means.
import { type Index, resolveSingleIndex } from '../../cluster';
import { badRequest, illegalArgument, ObjectReader, Settings, validationFailed } from '../../common';
import { asList, isObject, type JsonValue, type Output } from '../../json';
import type { RestRequest } from '../../rest/request';
import { ChainAnalyzer } from '../chain';
import { ComponentLibrary, type StepReference } from '../component-library';
import { checkNormalizer, createIndexAnalysis } from '../index-analysis';
import type { Analyzer } from '../types';
import { describeSteps, describeTokens } from './tokens';

interface AnalyzeRequest {
  readonly analyzer?: string;
  readonly normalizer?: string;
  readonly field?: string;
  readonly tokenizer?: StepReference;
  readonly filters: readonly StepReference[];
  readonly charFilters: readonly StepReference[];
}

/** With the positions that it leaves between two values. */
type Choice = readonly [analyzer: Analyzer, gap: number];

const DEFAULT_GAP = 100;

export function analyze(request: RestRequest): Output {
  if (request.body.trim() === '') throw badRequest('parse_exception', 'request body or source parameter is required');
  const reader = new ObjectReader('analyze_request', request.json());
  const texts = reader.strings('text') ?? [];
  const explains = reader.boolean('explain');
  const attributes = reader.strings('attributes')?.map((name) => name.toLowerCase()) ?? [];
  const wanted = readRequest(reader);
  const indexName = request.parameters.string('index');
  validate(wanted, texts, indexName);
  const index = indexName === undefined ? undefined : resolveSingleIndex(request.cluster, indexName).index;
  const [analyzer, gap] = choose(wanted, index);
  const job = { texts, gap, attributes, limit: index?.settings.integer('index.analyze.max_token_count') ?? 10_000 };
  return explains ? { detail: describeSteps(analyzer, job) } : { tokens: describeTokens(analyzer, job) };
}

function readRequest(reader: ObjectReader): AnalyzeRequest {
  const step = (key: string, value: JsonValue): StepReference =>
    reader.within(key, () => {
      if (typeof value === 'string') return value;
      if (isObject(value)) return Settings.fromJson(value);
      throw illegalArgument(`Expected a name or a definition in [${key}]`);
    });
  const steps = (key: string): StepReference[] =>
    asList(isObject(reader.value(key)) ? reader.value(key) : reader.array(key)).map((value) => step(key, value));
  const tokenizer = isObject(reader.value('tokenizer')) ? steps('tokenizer')[0] : reader.string('tokenizer');
  const [analyzer, normalizer, field] = ['analyzer', 'normalizer', 'field'].map((key) => reader.string(key));
  const request = {
    analyzer,
    normalizer,
    field,
    tokenizer,
    filters: steps('filter'),
    charFilters: steps('char_filter'),
  };
  reader.finish();
  return request;
}

function validate(wanted: AnalyzeRequest, texts: readonly string[], index: string | undefined): void {
  const { analyzer, normalizer, field, tokenizer } = wanted;
  const extras = tokenizer !== undefined || wanted.filters.length + wanted.charFilters.length > 0;
  const problems = [
    texts.length === 0 && 'text is missing',
    normalizer && !index && 'index is required if normalizer is specified',
    normalizer && (tokenizer ?? analyzer) && 'tokenizer/analyze should be null if normalizer is specified',
    analyzer && extras && 'cannot define extra components on a named analyzer',
    normalizer && extras && 'cannot define extra components on a named normalizer',
    field && extras && 'cannot define extra components on a field-specific analyzer',
  ].filter((problem): problem is string => Boolean(problem));
  if (problems.length > 0) throw validationFailed(...problems);
}

function choose(wanted: AnalyzeRequest, index: Index | undefined): Choice {
  const analysis = index?.mapping.environment.analysis ?? createIndexAnalysis(Settings.EMPTY);
  const withGap = (analyzer: Analyzer): Choice => [
    analyzer,
    index ? (analyzer.positionIncrementGap ?? DEFAULT_GAP) : 0,
  ];
  if (wanted.analyzer !== undefined) {
    const analyzer = analysis.analyzer(wanted.analyzer);
    if (!analyzer) throw illegalArgument(`failed to find ${index ? '' : 'global '}analyzer [${wanted.analyzer}]`);
    return withGap(analyzer);
  }
  if (wanted.normalizer !== undefined) {
    const normalizer = analysis.normalizer(wanted.normalizer);
    if (!normalizer) throw illegalArgument(`failed to find normalizer under [${wanted.normalizer}]`);
    return [normalizer, 0];
  }
  if (wanted.tokenizer !== undefined || wanted.filters.length + wanted.charFilters.length > 0) {
    return [transientAnalyzer(wanted, index), DEFAULT_GAP];
  }
  return (wanted.field === undefined ? undefined : ofField(wanted.field, index)) ?? withGap(analysis.defaultAnalyzer);
}

function transientAnalyzer(wanted: AnalyzeRequest, index: Index | undefined): Analyzer {
  const chain = new ComponentLibrary(index?.settings ?? Settings.EMPTY).chain(
    { ...wanted, tokenizer: wanted.tokenizer ?? 'keyword' },
    (kind, name, needsSettings) =>
      needsSettings && !index
        ? "Analysis settings required - can't instantiate analysis factory"
        : `failed to find ${index ? '' : 'global '}${kind} under [${name}]`,
  );
  // Without a tokenizer it is a normalizer, of which only the token filters are checked here.
  if (wanted.tokenizer === undefined) checkNormalizer({ ...chain, charFilters: [] });
  return new ChainAnalyzer('__custom__', chain);
}

function ofField(name: string, index: Index | undefined): Choice | undefined {
  if (!index) throw illegalArgument('analysis based on a specific field requires an index');
  const field = index.mapping.fields.get(name);
  if (!field) return undefined;
  if (field.text) return [field.text.indexAnalyzer, field.text.positionGap];
  throw illegalArgument(`Can't process field [${name}], Analysis requests are only supported on tokenized fields`);
}
