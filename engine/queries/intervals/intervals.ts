// Minimal intervals: of two matches of which one holds the other, only the inner one counts.
import { illegalArgument } from '../../common';
import type { DocIds } from '../../store';
import { inAtLeast } from '../scoring/matches';

export interface Interval {
  readonly start: number;
  /** Its last position. */
  readonly end: number;
  /** The positions in it that none of its parts takes up. */
  readonly gaps: number;
  /** Set on a run of repeats, whose gaps also count as gaps of the interval around it. */
  readonly isRepeat?: boolean;
  /** What it is made of, unless it is one term. */
  readonly parts?: readonly Interval[];
}

export interface IntervalSource {
  /** Also tells whether two sources are the same. */
  readonly description: string;
  /** The length of its tightest match. */
  readonly extent: number;
  candidates(within: DocIds): DocIds;
  intervalsIn(doc: number): readonly Interval[];
  /**
   * The same matches, as sources with no choice between lengths in them. A rule that looks at gaps or neighbours tries
   * each by itself, or it would never see the longer of two alternatives.
   */
  alternatives?(): readonly IntervalSource[];
}

type Lists = readonly (readonly Interval[])[];

export function anyOf(given: readonly IntervalSource[]): IntervalSource {
  const sources = [...new Map(given.map((source) => [source.description, source])).values()];
  if (sources.length === 1) return sources[0];
  return {
    description: `or(${descriptions(sources)})`,
    extent: sources.length === 0 ? 0 : Math.min(...sources.map(({ extent }) => extent)),
    candidates: (within) =>
      inAtLeast(
        sources.map((source) => source.candidates(within)),
        1,
      ),
    intervalsIn: (doc) => minimal(sources.flatMap((source) => source.intervalsIn(doc))),
    alternatives: sources.length === 0 ? undefined : () => sources.flatMap(alternativesOf),
  };
}

/** `maxGaps` is negative for no limit. */
export function allOf(sources: readonly IntervalSource[], ordered: boolean, maxGaps: number): IntervalSource {
  if (sources.length <= 1) return sources[0] ?? anyOf([]);
  if (ordered && maxGaps === 0) return anyOf(choices(sources).map((parts) => conjunction('BLOCK', parts, adjacent)));
  const inner = ordered
    ? conjunction('ORDERED', withRepeats(sources, true), inOrder)
    : conjunction('UNORDERED', withRepeats(sources, false), inAnyOrder);
  if (maxGaps < 0) return inner;
  return anyOf(
    alternativesOf(inner).map((source) => ({
      ...source,
      alternatives: undefined,
      description: `MAXGAPS/${maxGaps}(${source.description})`,
      intervalsIn: (doc) => source.intervalsIn(doc).filter(({ gaps }) => gaps <= maxGaps),
    })),
  );
}

/** Takes in the positions that stop words have left empty before it. */
export function extended(source: IntervalSource, before: number): IntervalSource {
  if (before === 0) return source;
  return {
    description: `EXTEND(${source.description},${before},0)`,
    extent: source.extent + before,
    candidates: (within) => source.candidates(within),
    intervalsIn: (doc) =>
      source.intervalsIn(doc).map((each) => ({ ...each, start: Math.max(0, each.start - before), parts: [each] })),
  };
}

/** Single positions cannot hide each other, so they stay together. */
export function alternativesOf(source: IntervalSource): readonly IntervalSource[] {
  const all = source.alternatives?.() ?? [source];
  const short = all.filter(({ extent }) => extent === 1);
  return [...(short.length > 0 ? [anyOf(short)] : []), ...all.filter(({ extent }) => extent !== 1)];
}

function choices(sources: readonly IntervalSource[]): IntervalSource[][] {
  return sources.reduce<IntervalSource[][]>(
    (chosen, source) => {
      const next = chosen.flatMap((parts) => alternativesOf(source).map((part) => [...parts, part]));
      if (next.length > 1024) throw illegalArgument('Too many disjunctions to expand');
      return next;
    },
    [[]],
  );
}

function conjunction(
  name: string,
  sources: readonly IntervalSource[],
  join: (lists: Lists) => Interval[],
): IntervalSource {
  if (sources.length === 1) return sources[0];
  return {
    description: `${name}(${descriptions(sources)})`,
    extent: sources.reduce((sum, { extent }) => sum + extent, 0),
    candidates: (within) => sources.reduce((docs, source) => source.candidates(docs), within),
    intervalsIn: (doc) => join(sources.map((source) => source.intervalsIn(doc))),
    alternatives:
      name === 'BLOCK'
        ? undefined
        : () => choices(sources).map((parts) => ({ ...conjunction(name, parts, join), alternatives: undefined })),
  };
}

/** A source that is listed twice must match twice, in different places. Lucene counts its extent once. */
function withRepeats(sources: readonly IntervalSource[], neighboursOnly: boolean): IntervalSource[] {
  const groups: IntervalSource[][] = [];
  for (const source of sources) {
    const same = groups.slice(neighboursOnly ? -1 : 0).find(([first]) => first.description === source.description);
    if (same) same.push(source);
    else groups.push([source]);
  }
  return groups.map((group) =>
    group.length === 1
      ? group[0]
      : { ...conjunction('REPEAT', group, successive), extent: group[0].extent, alternatives: undefined },
  );
}

function successive(lists: Lists): Interval[] {
  const [list] = lists;
  return list
    .slice(lists.length - 1)
    .map((_, at) => ({ ...spanning(list.slice(at, at + lists.length)), isRepeat: true }));
}

function adjacent(lists: Lists): Interval[] {
  return chains(lists).filter(({ gaps }) => gaps === 0);
}

function inOrder(lists: Lists): Interval[] {
  return minimal(chains(lists));
}

/** From each interval of the first list, through the next one after it in each of the others. */
function chains([first, ...rest]: Lists): Interval[] {
  const places = rest.map(() => 0);
  return first.flatMap((head) => {
    const parts = [head];
    for (const [at, list] of rest.entries()) {
      while (places[at] < list.length && list[places[at]].start <= parts[at].end) places[at]++;
      if (places[at] === list.length) return [];
      parts.push(list[places[at]]);
    }
    return spanning(parts);
  });
}

function inAnyOrder(lists: Lists): Interval[] {
  const places = lists.map(() => 0);
  const found: Interval[] = [];
  while (lists.every((list, at) => places[at] < list.length)) {
    const window = lists.map((list, at) => list[places[at]]);
    const whole = spanning(window);
    found.push(whole);
    places[window.findIndex(({ start }) => start === whole.start)]++;
  }
  return minimal(found);
}

function spanning(parts: readonly Interval[]): Interval {
  let { start, end } = parts[0];
  let covered = 0;
  for (const part of parts) {
    start = Math.min(start, part.start);
    end = Math.max(end, part.end);
    covered += part.end - part.start + 1 - (part.isRepeat ? part.gaps : 0);
  }
  return { start, end, gaps: end - start + 1 - covered, parts };
}

function minimal(intervals: Interval[]): Interval[] {
  if (intervals.length <= 1) return intervals;
  const kept: Interval[] = [];
  for (const interval of intervals.sort((left, right) => left.end - right.end || right.start - left.start)) {
    if (interval.start > (kept.at(-1)?.start ?? -1)) kept.push(interval);
  }
  return kept;
}

function descriptions(sources: readonly IntervalSource[]): string {
  return sources.map(({ description }) => description).join(',');
}
