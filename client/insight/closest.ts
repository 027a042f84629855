// For a search without hits: the document that the user most likely had in mind.
import { textAt, type Template } from './json';
import {
  childrenAt,
  optionalChildren,
  type Placed,
  readFieldClause,
  requiredChildren,
  splitByField,
  typeOf,
} from './clauses';
import { type Hit, type Search, unlessRefused } from './search';
import { withinNested } from './subject';

/** Keeps our own query under the cluster's limit on clauses. */
const MOST_SIGNS = 200;

interface Sign {
  readonly filter: Template;
  readonly boost: number;
  /** A looser spelling of a clause, which some field types refuse. */
  readonly loose?: boolean;
}

/** Each clause that a document matches counts, and so, for less, does each that it nearly matches. */
export async function closestDocument(search: Search, queries: readonly Placed[]): Promise<Hit | undefined> {
  const signs = queries.flatMap((query) => signsOf(query, [])).slice(0, MOST_SIGNS);
  const best = (chosen: readonly Sign[]): Promise<Hit[]> => {
    const should = chosen.map(({ filter, boost }) => ({ constant_score: { filter, boost } }));
    return search.hits({ bool: { filter: [{ match_all: {} }], should } }, 1);
  };
  const usable: Sign[] = [];
  const all = await best(signs).catch(unlessRefused);
  if (all) return all[0];
  for (const sign of signs) if (!sign.loose || (await best([sign]).catch(unlessRefused))) usable.push(sign);
  return (await best(usable))[0];
}

function signsOf(placed: Placed, nestedPaths: readonly string[]): Sign[] {
  const { clause } = placed;
  if (typeOf(clause) === 'nested') {
    const inside = [...nestedPaths, textAt(clause, 'nested', 'path') ?? ''];
    return childrenAt(placed, 'query').flatMap((child) =>
      signsOf(child, inside).map((sign) => ({ ...sign, loose: true })),
    );
  }
  const children = [...requiredChildren(placed), ...optionalChildren(placed)];
  if (children.length > 0) return children.flatMap((child) => signsOf(child, nestedPaths));
  const parts = splitByField(clause);
  const signs = [
    { filter: clause, boost: 8 },
    ...parts.map((filter) => ({ filter, boost: 4, loose: true })),
    ...[clause, ...parts].flatMap(looseSigns),
  ];
  return signs.map((sign) => ({ ...sign, filter: withinNested(sign.filter, nestedPaths) }));
}

function looseSigns(clause: Placed['clause']): Sign[] {
  const { field, values = [] } = readFieldClause(clause) ?? {};
  if (!field) return [];
  const query = values.slice(0, 20).join(' ').replace(/[*?]/g, '');
  const textField = field.replace(/\.keyword$/, '');
  const spellings: Template[] = [
    { match: { [textField]: { query, operator: 'and', lenient: true } } },
    { match: { [textField]: { query, lenient: true } } },
    { match: { [textField]: { query, fuzziness: 'AUTO', lenient: true } } },
    { wildcard: { [field]: { value: `*${query.replaceAll('\\', '')}*`, case_insensitive: true } } },
    { multi_match: { query, lenient: true } },
  ];
  return [{ exists: { field } }, ...(query ? spellings : [])].map((filter) => ({ filter, boost: 1, loose: true }));
}
