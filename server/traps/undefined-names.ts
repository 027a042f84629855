// Analyzers, filters, pipelines and policies that nothing defines.
import type { Code } from '../common/codes';
import { type Finding, replacement, warning } from '../common/finding';
import { isOneSlipApart, nearestName } from '../common/nearest';
import { didYouMean, quote } from '../common/wording';
import type { Context } from '../context/context';
import type { FactKind } from '../context/facts';
import type { Scope } from '../context/scope';
import type { Reading } from '../reading/reading';
import { remembered } from '../reading/remembered';
import { builtInNames, definedNames } from '../references/analysis-names';
import { type AnalysisKind, isAnalysisKind } from '../references/kinds';
import { isOpenName, type Reference, referencesOf } from '../references/references';
import type { ScopeFinder } from '../references/request-scope';
import { ancestorOf, childOf, idAt, memberIdAt } from '../typing/place';

const ANALYSIS_PARTS: Record<AnalysisKind, { code: Code; noun: string }> = {
  analyzer: { code: 'undefined-analyzer', noun: 'analyzer' },
  normalizer: { code: 'undefined-analyzer', noun: 'normalizer' },
  tokenizer: { code: 'undefined-filter', noun: 'tokenizer' },
  filter: { code: 'undefined-filter', noun: 'token filter' },
  char_filter: { code: 'undefined-filter', noun: 'character filter' },
};

const STORED = new Map<string, { kind: FactKind; code: Code; noun: string }>([
  ['pipeline', { kind: 'pipeline', code: 'undefined-pipeline', noun: 'pipeline' }],
  ['lifecyclePolicy', { kind: 'lifecyclePolicy', code: 'undefined-policy', noun: 'lifecycle policy' }],
  ['enrichPolicy', { kind: 'enrichPolicy', code: 'undefined-policy', noun: 'enrich policy' }],
]);

/** Elasticsearch installs these itself. */
const BUILT_IN = /@|^\.|^(?:_none|logs|metrics|synthetics|\d+-days-default|search-default-ingestion|ent-search-.*)$/;
/** The name in the path must exist. Asking for one, or deleting it, is how people find out whether it does. */
const NEEDS_PATH_NAME = ['ingest.simulate', 'enrich.execute_policy'];

const checkedNames = remembered((reading) =>
  referencesOf(reading).filter(({ kind, name }) => kind !== 'field' && kind !== 'index' && !isOpenName(name)),
);

export function checkNames(reading: Reading, context: Context, scopeAt: ScopeFinder): Finding[] {
  return checkedNames(reading).flatMap((reference) => {
    const { kind, place, parameter } = reference;
    if (isAnalysisKind(kind)) return checkAnalysisName(reference, kind, reading, scopeAt(place));
    const isUsed = place ?? parameter ?? NEEDS_PATH_NAME.includes(reading.route?.name ?? '');
    return isUsed && reading.route?.name !== 'simulate.ingest' ? checkStoredName(reference, context) : [];
  });
}

function checkAnalysisName(reference: Reference, kind: AnalysisKind, reading: Reading, { indices }: Scope): Finding[] {
  const { name } = reference;
  const builtIn = builtInNames(kind);
  const defined = indices.flatMap((index) => definedNames(index, kind));
  // A multiplexer's item is a chain of names.
  if (builtIn.includes(name) || defined.includes(name) || name.includes(',')) return [];
  const nearest = nearestName(name, [...defined, ...builtIn]);
  const hasNoIndex = reading.route?.name === 'indices.analyze' && !reading.pathParameters.has('index');
  const isSure = hasNoIndex || (indices.length > 0 && indices.every((index) => !index.hasUnknownSettings));
  if (!isSure && !(nearest && isOneSlipApart(name, nearest))) return [];
  const { code, noun } = ANALYSIS_PARTS[kind];
  const advice = didYouMean(nearest) || (hasNoIndex ? ' To use one of an index, put the index in the path.' : '');
  const message = `The ${noun} ${quote(name)} is neither built in nor defined in the analysis settings.${advice}`;
  return [warning(code, reference, message, nearest === undefined ? undefined : replacement(reference, nearest))];
}

function checkStoredName(reference: Reference, context: Context): Finding[] {
  const { name, place } = reference;
  const stored = STORED.get(reference.kind);
  if (!stored || BUILT_IN.test(name) || context.get(stored.kind, name)) return [];
  if (childOf(place?.parent, 'ignore_missing_pipeline')) return [];
  const { kind, code, noun } = stored;
  const known = context.names(kind);
  const nearest = nearestName(name, known);
  const isListed = context.target?.tables[kind] !== undefined;
  const isDeleted = context.isFromFile(kind, name);
  // With no cluster to ask, only a file that sets up its own gives a reason to doubt the name.
  if (!isListed && !isDeleted && !nearest && (known.length === 0 || context.get('unseenSetUp', ''))) return [];
  const reason = isDeleted ? 'is deleted above' : `is not defined above${isListed ? ' or on the cluster' : ''}`;
  const fix = nearest === undefined ? undefined : replacement(reference, JSON.stringify(nearest).slice(1, -1));
  const found = warning(code, reference, `The ${noun} ${quote(name)} ${reason}.${didYouMean(nearest)}`, fix);
  return [isLookedUpLater(reference) ? { ...found, unlessDefined: { kind, name } } : found];
}

function isLookedUpLater({ place }: Reference): boolean {
  if (!place) return false;
  const isSetting = ancestorOf(place, (outer) => idAt(outer) === 'indices.IndexSettings') !== undefined;
  return isSetting || memberIdAt(place) === 'ingest.PipelineProcessor.name';
}
