import { illegalArgument, ObjectReader, parseDuration } from '../../common';
import { arcDistance, type GeoPoint, parseDistance, parseGeoPoint } from '../../geo';
import type { JsonObject, JsonValue } from '../../json';
import { DateField, type Field } from '../../mapping';
import type { ShardContext } from '../../search/shard-context';
import { valuesOf } from '../../store';
import { explained, noMatch } from '../explanations';
import { commonOptions, onField, requireKeys } from '../options';
import type { BoundQuery, Query } from '../query';

interface Nearness {
  readonly pivot: number;
  /** To the nearest of the document's values. */
  distanceOf(doc: number): number;
}

export function parseDistanceFeature(body: JsonObject): Query {
  const reader = new ObjectReader('distance_feature', body);
  const [name = '', origin = null, pivot = ''] = [
    reader.string('field'),
    reader.value('origin'),
    reader.string('pivot'),
  ];
  const finish = commonOptions(reader);
  requireKeys(body, 'field', 'origin', 'pivot');
  return finish(
    onField(name, (field, context) => {
      const nearness = nearnessOf(field, origin, pivot, context);
      return { bind: (_, boost) => bindNearness(field, nearness, context, boost) };
    }),
  );
}

function nearnessOf(field: Field, origin: JsonValue, pivot: string, context: ShardContext): Nearness {
  field.requireSearchable();
  if (field.valueKind === 'geo_point') {
    const [centre, points] = [parseGeoPoint(origin), field.objects<GeoPoint>(context)];
    const distanceOf = (doc: number): number =>
      Math.min(...valuesOf(points, doc).map((point) => arcDistance(centre, point)));
    return { pivot: parseDistance(pivot), distanceOf };
  }
  if (!(field instanceof DateField)) {
    throw illegalArgument(
      `Illegal data type of [${field.type}]![distance_feature] query can only be run on a date, date_nanos or geo_point field type!`,
    );
  }
  const moment = BigInt(field.valueFormat().parse(String(origin), { now: context.now, roundUp: true }));
  const column = field.numbers(context);
  const apart = (doc: number, at: number): number => Math.abs(Number(BigInt(column.exactAt(doc, at)) - moment));
  return {
    pivot: parseDuration(pivot, 'distance_feature.pivot') * (field.unit === 'nanoseconds' ? 1e6 : 1),
    distanceOf: (doc) => Math.min(...Array.from({ length: column.count(doc) }, (_, at) => apart(doc, at))),
  };
}

function bindNearness(field: Field, { pivot, distanceOf }: Nearness, context: ShardContext, boost: number): BoundQuery {
  const score = (doc: number): number => boost * (pivot / (pivot + distanceOf(doc)));
  return {
    describe: () => `DistanceFeatureQuery(field=${field.name},pivotDistance=${pivot})`,
    async match(within, scored) {
      const docs = await field.exists().select(context, within);
      return { docs, scores: scored ? Float32Array.from(docs, score) : 0 };
    },
    async explain(doc) {
      const distance = distanceOf(doc);
      if (distance === Infinity) return noMatch(`Document ${doc} doesn't have a value for field ${field.name}`);
      const parts = [explained(boost, 'weight'), explained(pivot, 'pivotDistance'), explained(distance, 'distance')];
      return explained(
        score(doc),
        'Distance score, computed as weight * pivotDistance / (pivotDistance + abs(value - origin)) from:',
        parts,
      );
    },
  };
}
