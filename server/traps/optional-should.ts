// Beside `must` or `filter`, a `should` clause only adds to the score.
import { type Finding, finding, insertion } from '../common/finding';
import { itemsOf } from '../common/nodes';
import type { Reading } from '../reading/reading';
import { childOf, idAt, type Place } from '../typing/place';

export function checkOptionalShould({ places, text }: Reading): Finding[] {
  return places.flatMap((place) => {
    if (idAt(place) !== 'query_dsl.BoolQuery' || childOf(place, 'minimum_should_match')) return [];
    const key = clausesOf(place, 'should')?.key;
    const required = clausesOf(place, 'must') ?? clausesOf(place, 'filter');
    if (!key || !required) return [];
    const message =
      `Beside "${required.member?.name}", no "should" clause has to match: they only change the score. ` +
      'To require one, set "minimum_should_match".';
    const separator = /(?:\r\n?|\n)[ \t]*$/.exec(text.slice(place.node?.start, key.start))?.[0] ?? ' ';
    const edits = [insertion(key.start, `"minimum_should_match": 1,${separator}`)];
    return finding('hint', 'should-is-optional', key, message, { title: 'Require one should clause', edits });
  });
}

function clausesOf(bool: Place, name: string): Place | undefined {
  const clauses = childOf(bool, name);
  return itemsOf(clauses?.node).length > 0 ? clauses : undefined;
}
