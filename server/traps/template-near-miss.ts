// A new index whose name just misses the pattern of a template above, and so silently gets none of it.
import type { Span } from '../../syntax';
import { type Finding, replacement, warning } from '../common/finding';
import { isOneSlipApart } from '../common/nearest';
import { matchesPattern } from '../common/patterns';
import { didYouMean, quote } from '../common/wording';
import type { Context } from '../context/context';
import { templatesFor } from '../context/templates';
import { documentWritesOf, writesDocuments } from '../learning/document-writes';
import type { Reading } from '../reading/reading';
import { isOpenName } from '../references/references';

/** One slip in a shorter word is more often another word. */
const SHORTEST_SLIPPED_PREFIX = 6;

export function checkTemplateNearMiss(reading: Reading, context: Context): Finding[] {
  return [...newNames(reading, context)].flatMap(([name, span]) => {
    const isCovered = templatesFor(context, name).some(({ patterns }) => !patterns.includes('*'));
    if (isCovered || isOpenName(name)) return [];
    const misses = templatesAbove(context).flatMap(({ template, pattern }) => {
      const meant = nameMeant(name, pattern);
      return meant !== undefined && matchesPattern(pattern, meant) ? { template, pattern, meant } : [];
    });
    if (misses.length === 0) return [];
    const { template, pattern, meant } = misses[0];
    const message = `${quote(name)} does not match ${quote(pattern)}, so it misses the template ${quote(template)}.`;
    const isWhole = span.end - span.start === name.length && !/[-_.]$/.test(meant);
    return warning(
      'template-near-miss',
      span,
      message + didYouMean(isWhole ? meant : undefined),
      isWhole ? replacement(span, meant) : undefined,
    );
  });
}

/** Each with its first mention. */
function newNames(reading: Reading, context: Context): Map<string, Span> {
  const { route, pathParameters } = reading;
  const isCreation = route?.name === 'indices.create' || route?.name === 'indices.create_data_stream';
  const created = isCreation && (pathParameters.get('index') ?? pathParameters.get('name'));
  if (created) return new Map([[created.text, created]]);
  if (!writesDocuments(reading)) return new Map();
  const written = new Map(
    documentWritesOf(reading, context)
      .reverse()
      .map(({ name, nameSpan }) => [name, nameSpan]),
  );
  const isSetUp = (name: string): boolean =>
    !!context.get('alias', name) || (context.isFromFile('index', name) && !!context.get('index', name));
  return new Map([...written].filter(([name]) => !isSetUp(name)));
}

function templatesAbove(context: Context): { template: string; pattern: string }[] {
  return (['indexTemplate', 'legacyTemplate'] as const).flatMap((kind) =>
    context
      .names(kind)
      .filter((template) => context.isFromFile(kind, template))
      .flatMap((template) => context.get(kind, template)?.patterns.map((pattern) => ({ template, pattern })) ?? []),
  );
}

/** The name with the pattern's own beginning, when the two begin almost alike. */
function nameMeant(name: string, pattern: string): string | undefined {
  const [prefix] = pattern.split('*');
  const word = prefix.replace(/[-_.]$/, '');
  if (word === '') return undefined;
  if (unify(name).startsWith(unify(prefix))) return prefix + name.slice(prefix.length);
  if (word !== prefix && unify(name).startsWith(unify(word)) && /^\d/.test(name.slice(word.length)))
    return prefix + name.slice(word.length);
  if (prefix.length < SHORTEST_SLIPPED_PREFIX && name[word.length] !== 's') return undefined;
  const beginning = [0, 1, -1]
    .map((difference) => name.slice(0, prefix.length + difference))
    .find(
      (each) => each.at(-1) === prefix.at(-1) && isOneSlipApart(each, prefix) && digitsOf(each) === digitsOf(prefix),
    );
  return beginning === undefined ? undefined : prefix + name.slice(beginning.length);
}

function unify(text: string): string {
  return text.replace(/[_.]/g, '-');
}

/** Another number is another version, not a slip. */
function digitsOf(text: string): string {
  return text.replace(/\D/g, '');
}
