// Spans: stretches of positions in one field, and the ways of making longer ones from shorter ones.
import type { Field } from '../../mapping';
import type { ShardContext } from '../../search/shard-context';
import type { DocIds } from '../../store';
import type { BoundQuery } from '../query';
import { inAtLeast } from '../scoring/matches';
import { bindPositional } from '../scoring/phrase';
import { positionsOf, TermPositions } from '../scoring/positions';
import type { FieldTerm } from '../scoring/similarity';

export interface Span {
  readonly start: number;
  /** One past its last position. */
  readonly end: number;
  /** How loose it is: a span counts 1 / (1 + width) towards the score. */
  readonly width: number;
  /** What it is made of, unless it is one term. */
  readonly parts?: readonly Span[];
}

export interface SpanSource {
  readonly field: Field;
  readonly description: string;
  /** Those that count towards the score, and are highlighted. */
  readonly terms: readonly FieldTerm[];
  candidates(within: DocIds): DocIds;
  /** By start, then by end. */
  spansIn(doc: number): readonly Span[];
}

/** A member of an ordered sequence that stands for so many positions of anything. */
export interface Gap {
  readonly gap: number;
}

export function bindSpans(source: SpanSource, context: ShardContext, boost: number): BoundQuery {
  const terms = [...new Map(source.terms.map((each) => [`${each.field.name}:${each.term}`, each])).values()];
  const frequencyIn = (doc: number): number =>
    source.spansIn(doc).reduce((sum, { width }) => Math.fround(sum + 1 / (1 + width)), 0);
  return {
    ...bindPositional(context, boost, { ...source, terms, frequencyIn, countsEveryShard: true }),
    leaves: [...new Set(terms.map(({ field }) => field))].map((field) => ({
      kind: 'terms',
      field: field.name,
      boost,
      isSpan: true,
      positionsIn: (doc) => source.spansIn(doc).flatMap(positionsOf),
      accepts: (term) => terms.some((each) => each.field === field && each.term === term),
    })),
  };
}

/** Any one of the terms. */
export function termSpans(context: ShardContext, field: Field, terms: readonly string[]): SpanSource {
  const positions = new TermPositions(context, field, terms);
  const names = terms.map((term) => `${field.name}:${term}`);
  return {
    field,
    terms: terms.map((term) => ({ field, term })),
    description: terms.length === 1 ? names[0] : `spanOr([${names.join(', ')}])`,
    candidates: (within) => positions.docsWithin(within),
    spansIn: (doc) => positions.map(doc, (start) => ({ start, end: start + 1, width: 0 })),
  };
}

export function anySpans(sources: readonly SpanSource[]): SpanSource {
  return {
    field: sources[0].field,
    terms: sources.flatMap(({ terms }) => terms),
    description: `spanOr([${sources.map(({ description }) => description).join(', ')}])`,
    candidates: (within) =>
      inAtLeast(
        sources.map((source) => source.candidates(within)),
        1,
      ),
    spansIn: (doc) => sources.flatMap((source) => source.spansIn(doc)).sort(byPlace),
  };
}

export function nearSpans(members: readonly (SpanSource | Gap)[], slop: number, inOrder: boolean): SpanSource {
  const sources = members.filter((member): member is SpanSource => !('gap' in member));
  const [{ field }] = sources;
  const names = members.map((member) =>
    'gap' in member ? `SpanGap(${field.name}:${member.gap})` : member.description,
  );
  return {
    field,
    terms: sources.flatMap(({ terms }) => terms),
    description: `spanNear([${names.join(', ')}], ${slop}, ${inOrder})`,
    candidates: (within) => sources.reduce((docs, source) => source.candidates(docs), within),
    spansIn(doc) {
      if (!inOrder)
        return unordered(
          sources.map((source) => source.spansIn(doc)),
          slop,
        );
      return ordered(
        members.map((member) => ('gap' in member ? member.gap : member.spansIn(doc))),
        slop,
      );
    },
  };
}

function byPlace(left: Span, right: Span): number {
  return left.start - right.start || left.end - right.end;
}

/** From each span of the first list, takes the next span of each other list and never looks back, as Lucene does. */
function ordered(members: readonly (readonly Span[] | number)[], slop: number): Span[] {
  const lead = members.findIndex((member) => typeof member !== 'number');
  const before = (members.slice(0, lead) as number[]).reduce((sum, gap) => sum + gap, 0);
  const rest = members.slice(lead + 1);
  const places = rest.map(() => 0);
  const found: Span[] = [];
  for (const first of members[lead] as readonly Span[]) {
    let { end } = first;
    let width = 0;
    const parts = [first];
    for (const [at, list] of rest.entries()) {
      if (typeof list === 'number') {
        end += list;
        continue;
      }
      while (places[at] < list.length && list[places[at]].start < end) places[at]++;
      if (places[at] === list.length) return found;
      width += list[places[at]].start - end;
      end = list[places[at]].end;
      parts.push(list[places[at]]);
    }
    if (width <= slop && first.start >= before) found.push({ start: first.start - before, end, width, parts });
  }
  return found;
}

/** Keeps one span of each list, and moves the earliest on; of equals, the one that moved last. */
function unordered(lists: readonly (readonly Span[])[], slop: number): Span[] {
  const places = lists.map(() => 0);
  const found: Span[] = [];
  let end = 0;
  let moved = 0;
  while (lists.every((list, at) => places[at] < list.length)) {
    const window = lists.map((list, at) => list[places[at]]);
    const first = window.reduce((earliest, span) => (byPlace(span, earliest) < 0 ? span : earliest), window[moved]);
    end = Math.max(end, ...window.map((span) => span.end));
    const covered = window.reduce((sum, span) => sum + span.end - span.start, 0);
    if (end - first.start - covered <= slop)
      found.push({ start: first.start, end, width: end - first.start, parts: window });
    moved = window.indexOf(first);
    places[moved]++;
  }
  return found;
}
