// A text field holds the words that analysis made, not the value as it was written.
import { createTermFinder, type TermFinder } from '../../engine';
import type { ExactJson, StringNode } from '../../syntax';
import { type Finding, type Fix, warning } from '../common/finding';
import { textIn, textsIn } from '../common/json';
import { itemsOf, renaming, valueAt } from '../common/nodes';
import { listOf, quote } from '../common/wording';
import type { FoundField } from '../context/scope';
import { optionOf, renamingField, type UsedField } from './used-field';

const TEXT_TYPES = ['text', 'match_only_text', 'search_as_you_type'];
const READ_TEXT = ['significant_text', 'categorize_text', 'nested'];
const MOST_TERMS_SHOWN = 4;
/** Analysis runs while the user types. */
const MOST_VALUES_ANALYSED = 200;

const termFinders = new WeakMap<ReadonlyMap<string, ExactJson>, TermFinder>();

export function checkTermOnText(used: UsedField): Finding | undefined {
  if (used.purpose !== 'query' || !used.isKey || !['term', 'terms'].includes(used.clause) || !isText(used))
    return undefined;
  const { node } = used.place;
  const values = itemsOf(node?.kind === 'object' ? valueAt(node, 'value') : node).slice(0, MOST_VALUES_ANALYSED);
  const ignoresCase = optionOf(used, 'case_insensitive') === 'true';
  for (const value of values) {
    if (value.kind !== 'string' || /\$\{|\{\{/.test(value.value)) continue;
    const perIndex = used.found.map((found) => termsOf(found, value.value));
    const isKept = (term: string): boolean =>
      term === value.value || (ignoresCase && term.toLowerCase() === value.value.toLowerCase());
    if (perIndex.every((terms) => terms && !terms.some(isKept))) return termOnText(used, value, perIndex[0] ?? []);
  }
  return undefined;
}

export function checkValuesOfText(used: UsedField): Finding | undefined {
  const { purpose, clause, name, found } = used;
  if ((purpose !== 'sort' && purpose !== 'aggregation') || READ_TEXT.includes(clause) || !isText(used))
    return undefined;
  if (found.some(({ field }) => textIn(field.parameters, 'fielddata') === 'true')) return undefined;
  const keyword = keywordOf(used);
  const advice = keyword ? `Use ${quote(keyword)}.` : 'Map it as a keyword, or give it a keyword multi-field.';
  const verb = purpose === 'sort' ? 'sort' : 'aggregate';
  const message = `${quote(name)} is a text field, so Elasticsearch refuses to ${verb} on it. ${advice}`;
  const fix = keyword === undefined ? undefined : renamingField(used, keyword);
  return warning(purpose === 'sort' ? 'sort-on-text' : 'aggregation-on-text', used, message, fix);
}

function termOnText(used: UsedField, value: StringNode, terms: readonly string[]): Finding {
  const keyword = keywordOf(used);
  const shown = [...terms.slice(0, MOST_TERMS_SHOWN).map(quote), ...(terms.length > MOST_TERMS_SHOWN ? ['more'] : [])];
  const effect = terms.length === 0 ? 'not indexed at all' : `indexed as ${listOf(shown, 'and')}`;
  const message =
    `${quote(used.name)} is a text field, where ${quote(value.value)} is ${effect}, but ${used.clause} looks for it ` +
    `unchanged. Use ${keyword ? `${quote(keyword)} or ` : ''}a match query.`;
  return warning(
    'term-on-text',
    used,
    message,
    keyword === undefined ? toMatchQuery(used) : renamingField(used, keyword),
  );
}

/** Only the short form of `term` is also a form of `match`. */
function toMatchQuery({ place, clause }: UsedField): Fix | undefined {
  const key = place.parent?.key;
  return clause === 'term' && key && place.node?.kind === 'string' ? renaming(key, 'match') : undefined;
}

function isText({ found }: UsedField): boolean {
  return found.every(({ field }) => TEXT_TYPES.includes(field.type));
}

/** A keyword with the same value in every index: a multi-field of this field, or the field that this is one of. */
function keywordOf({ found }: UsedField): string | undefined {
  const [{ path, field, index }] = found;
  const base = field.origin === 'multi-field' ? path.slice(0, path.lastIndexOf('.')) : path;
  const below = [...(index?.fields.keys() ?? [])].filter((name) => name.startsWith(`${base}.`));
  return [base, `${base}.keyword`, ...below].find((name) =>
    found.every((each) => each.index?.fields.get(name)?.type === 'keyword'),
  );
}

function termsOf({ field, index }: FoundField, text: string): string[] | undefined {
  const named = textIn(field.parameters, 'analyzer');
  if (!index) return undefined;
  const finder = termFinders.get(index.settings) ?? createTermFinder(analysisSettings(index.settings));
  termFinders.set(index.settings, finder);
  return finder(named ?? 'default', text);
}

function analysisSettings(settings: ReadonlyMap<string, ExactJson>): [string, string | string[]][] {
  return [...settings]
    .filter(([key]) => /^(?:analysis\.|max_ngram_diff|max_shingle_diff)/.test(key))
    .map(([key, value]) => [key, textIn(value) ?? textsIn(value)]);
}
