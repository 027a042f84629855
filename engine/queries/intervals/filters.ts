// The `filter` of an interval rule.
import { alternativesOf, anyOf, type Interval, type IntervalSource } from './intervals';

type Relation = (interval: Interval, other: Interval) => boolean;

const containing: Relation = (interval, other) => interval.start <= other.start && interval.end >= other.end;
const containedBy: Relation = (interval, other) => containing(other, interval);
const overlapping: Relation = (interval, other) => interval.start <= other.end && interval.end >= other.start;

/** What `not_containing` turns away in Lucene: also an interval that the other merely starts in, or outlasts. */
const reaching: Relation = (interval, other) =>
  other.start <= interval.end && (other.start >= interval.start || other.end >= interval.end);

export const RELATIONS: ReadonlyMap<string, Relation> = new Map([
  ['containing', containing],
  ['not_containing', reaching],
  ['contained_by', containedBy],
  ['not_contained_by', containedBy],
  ['overlapping', overlapping],
  ['not_overlapping', overlapping],
  ['before', (interval, other) => interval.end < other.start],
  ['after', (interval, other) => interval.start > other.end],
]);

export function filtered(source: IntervalSource, name: string, reference: IntervalSource): IntervalSource {
  const relation = RELATIONS.get(name) ?? overlapping;
  const wanted = !name.startsWith('not_');
  const apply = (subject: IntervalSource, others: IntervalSource): IntervalSource => ({
    description: `${name.toUpperCase()}(${subject.description},${others.description})`,
    extent: subject.extent,
    candidates: (within) => subject.candidates(wanted ? others.candidates(within) : within),
    intervalsIn(doc) {
      const found = others.intervalsIn(doc);
      return subject.intervalsIn(doc).filter((each) => found.some((other) => relation(each, other)) === wanted);
    },
  });
  // Whichever side is the container must not lose its longer alternatives.
  if (relation === containing || relation === reaching)
    return anyOf(alternativesOf(source).map((each) => apply(each, reference)));
  if (relation === containedBy) return anyOf(alternativesOf(reference).map((each) => apply(source, each)));
  return apply(source, reference);
}
