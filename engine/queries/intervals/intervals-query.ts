import { parsingError } from '../../common';
import { type JsonObject, positionOf } from '../../json';
import { explained, noMatch } from '../explanations';
import { commonOptions, fieldReader, onField } from '../options';
import type { BoundQuery, Query } from '../query';
import { positionsOf } from '../scoring/positions';
import type { IntervalSource } from './intervals';
import { parseRule, type RuleContext } from './rules';

const { fround } = Math;

export function parseIntervals(body: JsonObject): Query {
  const [name, reader] = fieldReader('intervals', body);
  const [kind, second] = [...reader.source.keys()].filter((key) => key !== 'boost' && key !== '_name');
  if (kind === undefined) throw parsingError('Missing intervals from interval query definition', positionOf(body));
  if (second !== undefined) {
    const reason = `Only one interval rule can be specified, found [${kind}] and [${second}]`;
    throw parsingError(reason, positionOf(reader.source, second, 'key'));
  }
  const rule = parseRule(kind, reader.value(kind));
  return commonOptions(reader)(
    onField(name, (field, shard) => ({
      bind(_, boost) {
        const context = { shard, field, leaves: [] };
        return bindIntervals(rule(context), context, boost);
      },
    })),
  );
}

/** Rarity plays no part: the score grows towards the boost with the number and tightness of the matches. */
function bindIntervals(source: IntervalSource, { shard, leaves }: RuleContext, boost: number): BoundQuery {
  const frequencyIn = (doc: number): number =>
    source
      .intervalsIn(doc)
      .reduce((sum, { start, end }) => fround(sum + 1 / Math.max(1, end - start + 2 - source.extent)), 0);
  const scoreFor = (frequency: number): number => fround(boost * fround(1 - fround(1 / fround(1 + frequency))));
  const positionsIn = (doc: number): number[] => source.intervalsIn(doc).flatMap(positionsOf);
  return {
    leaves: leaves.map((leaf) => ({ ...leaf, positionsIn })),
    describe: () => source.description,
    async match(within) {
      const scores: number[] = [];
      const docs = await shard.task.filter(source.candidates(within), (doc) => {
        const frequency = frequencyIn(doc);
        if (frequency > 0) scores.push(scoreFor(frequency));
        return frequency > 0;
      });
      return { docs, scores: Float32Array.from(scores) };
    },
    async explain(doc) {
      const frequency = frequencyIn(doc);
      if (frequency === 0) return noMatch('no matching intervals');
      return explained(
        scoreFor(frequency),
        'Saturation function on interval frequency, computed as w * S / (S + k) from:',
        [
          explained(boost, 'w, weight of this function'),
          explained(1, 'k, pivot feature value that would give a score contribution equal to w/2'),
          explained(frequency, `S, the sloppy frequency of the interval query ${source.description}`),
        ],
      );
    },
  };
}
