import { badRequest, EngineError, illegalArgument, Settings, unsupported } from '../common';
import { ANALYZERS, UNSUPPORTED_ANALYZERS } from './analyzers';
import { ChainAnalyzer } from './chain';
import { type ChainDefinition, ComponentLibrary } from './component-library';
import type { Chain } from './components';
import type { Analyzer, IndexAnalysis } from './types';

const builtInAnalyzers = new Map<string, Analyzer | undefined>();

/** Builds everything in the settings at once, so that a mistake in them stops the index from being created. */
export function createIndexAnalysis(settings: Settings): IndexAnalysis {
  checkGroups(settings);
  const library = new ComponentLibrary(settings);
  library.checkDefinitions();
  const define = (kind: string, create: typeof createAnalyzer): Map<string, Analyzer> =>
    new Map([...settings.groups(`index.analysis.${kind}`)].map(([name, own]) => [name, create(name, own, library)]));
  const analyzers = define('analyzer', createAnalyzer);
  const normalizers = define('normalizer', createNormalizer);
  const defaultAnalyzer =
    analyzers.get('default') ?? (typedAnalyzer('default', 'standard', Settings.EMPTY) as Analyzer);
  checkDefault(analyzers);
  return {
    defaultAnalyzer,
    defaultSearchAnalyzer: analyzers.get('default_search'),
    analyzer: (name) => (name === 'default' ? defaultAnalyzer : (analyzers.get(name) ?? builtInAnalyzer(name))),
    normalizer: (name) => normalizers.get(name) ?? (name === 'lowercase' ? lowercaseNormalizer() : undefined),
  };
}

/** Only steps that work character by character keep a keyword in one piece. */
export function checkNormalizer(chain: Chain, name?: string): Chain {
  const subject = name === undefined ? 'Custom normalizer' : `Custom normalizer [${name}]`;
  const charFilter = chain.charFilters.find(({ step }) => !step.normalizes);
  if (charFilter) throw illegalArgument(`${subject} may not use char filter [${charFilter.name}]`);
  const filter = chain.filters.find(({ step }) => !step.normalize);
  if (filter) throw illegalArgument(`${subject} may not use filter [${filter.name}]`);
  return chain;
}

function builtInAnalyzer(name: string): Analyzer | undefined {
  const analyzer = builtInAnalyzers.get(name) ?? typedAnalyzer(name, name, Settings.EMPTY);
  if (analyzer) builtInAnalyzers.set(name, analyzer);
  return analyzer;
}

function typedAnalyzer(name: string, type: string, settings: Settings): Analyzer | undefined {
  if (UNSUPPORTED_ANALYZERS.includes(type)) throw unsupported(`the [${type}] analyzer`);
  const steps = ANALYZERS.get(type === 'default' ? 'standard' : type)?.(settings);
  if (!steps) return undefined;
  const [tokenizer, ...rest] = steps;
  const filters = rest.map((step) => ({ name, step }));
  return new ChainAnalyzer(name, { charFilters: [], tokenizer: { name, step: tokenizer }, filters }, false);
}

function createAnalyzer(name: string, settings: Settings, library: ComponentLibrary): Analyzer {
  if (name.startsWith('_')) throw illegalArgument(`analyzer name must not start with '_'. got "${name}"`);
  const tokenizer = settings.string('tokenizer');
  const type = settings.string('type') ?? (tokenizer === undefined ? undefined : 'custom');
  if (type === undefined)
    throw illegalArgument(`analyzer [${name}] must specify either an analyzer type, or a tokenizer`);
  if (type !== 'custom') {
    const analyzer = typedAnalyzer(name, type, settings);
    if (!analyzer) throw illegalArgument(`Unknown analyzer type [${type}] for [${name}]`);
    return analyzer;
  }
  if (tokenizer === undefined) throw illegalArgument(`Custom Analyzer [${name}] must be configured with a tokenizer`);
  const chain = customChain(name, definitionOf(tokenizer, settings), library);
  return new ChainAnalyzer(name, chain, true, settings.integer('position_increment_gap'));
}

function createNormalizer(name: string, settings: Settings, library: ComponentLibrary): Analyzer {
  const type = settings.string('type') ?? 'custom';
  if (type === 'lowercase') return lowercaseNormalizer();
  if (type !== 'custom') throw illegalArgument(`Unknown normalizer type [${type}] for [${name}]`);
  if (settings.has('tokenizer')) throw illegalArgument(`Custom normalizer [${name}] cannot configure a tokenizer`);
  return new ChainAnalyzer(name, checkNormalizer(customChain(name, definitionOf('keyword', settings), library), name));
}

function lowercaseNormalizer(): Analyzer {
  const definition = { charFilters: [], tokenizer: 'keyword', filters: ['lowercase'] };
  return new ChainAnalyzer(
    'lowercase',
    customChain('lowercase', definition, new ComponentLibrary(Settings.EMPTY)),
    false,
  );
}

function definitionOf(tokenizer: string, settings: Settings): ChainDefinition {
  return { charFilters: settings.list('char_filter') ?? [], tokenizer, filters: settings.list('filter') ?? [] };
}

function customChain(name: string, definition: ChainDefinition, library: ComponentLibrary): Chain {
  return library.chain(
    definition,
    (kind, step) => `Custom Analyzer [${name}] failed to find ${kind} under name [${step}]`,
  );
}

function checkDefault(analyzers: ReadonlyMap<string, Analyzer>): void {
  if (analyzers.has('default_index')) {
    throw illegalArgument(
      'setting [index.analysis.analyzer.default_index] is not supported anymore, use ' +
        '[index.analysis.analyzer.default] instead',
    );
  }
  const filters = analyzers.get('default')?.searchOnlyFilters ?? [];
  if (filters.length === 0) return;
  throw badRequest(
    'mapper_exception',
    `analyzer [default] contains filters [${filters.join(', ')}] that are not allowed to run in all mode.`,
  );
}

/** Catches a definition that was written without a name around it. */
function checkGroups(settings: Settings): void {
  for (const key of settings.values.keys()) {
    const prefix = /^(index\.analysis\.(?:analyzer|normalizer|tokenizer|filter|char_filter)\.)[^.]+$/.exec(key)?.[1];
    if (prefix === undefined) continue;
    const reason = `Failed to get setting group for [${prefix}] setting prefix and setting [${key}] because of a missing '.'`;
    throw new EngineError(500, 'settings_exception', reason);
  }
}
