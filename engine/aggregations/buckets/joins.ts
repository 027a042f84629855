// `children` and `parent`: from documents to those that a join field ties to them.
import { ObjectReader, parsingError } from '../../common';
import { positionOf } from '../../json';
import { JoinField } from '../../mapping';
import { filterDocs, intersect, NO_DOCS } from '../../store';
import { type Aggregator, type Definition, perShard, type Slice } from '../aggregation';
import { unknownKeyErrors } from '../errors';
import { singleBucket } from './bucket';

/** Either way, `type` names the child relation. */
export function parseJoin({ name, type, body }: Definition): Aggregator {
  const reader = new ObjectReader(name, body, unknownKeyErrors());
  const child = reader.string('type');
  reader.finish();
  if (child === undefined) {
    throw parsingError(`Missing [child_type] field for ${type} aggregation [${name}]`, positionOf(body));
  }
  const joinOn = perShard(({ fields }) => JoinField.of(fields));
  const cross = (slice: Slice): Slice => {
    const { context } = slice.shard;
    const join = joinOn(context);
    const parent = join?.parentOf(child);
    if (!join || parent === undefined) return { ...slice, docs: NO_DOCS };
    const [from, to] = (type === 'children' ? [parent, child] : [child, parent]).map((relation) =>
      join.docsOf(context, relation),
    );
    const families = join.familyIds(context, parent);
    const wanted = new Set(intersect(slice.docs, from).map((doc) => families.ordinalAt(doc, 0)));
    return { ...slice, docs: filterDocs(to, (doc) => wanted.has(families.ordinalAt(doc, 0))), scoreOf: () => 1 };
  };
  return { shape: 'single-bucket', run: async (slices) => singleBucket(type, slices.map(cross)) };
}
