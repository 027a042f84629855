// `bucket_script` and `bucket_selector`: a script on the numbers of each bucket.
import { ObjectReader } from '../../common';
import { compileBucketScript, compileBucketSelector, parseScript, type Script } from '../../scripting';
import type { Bucket, BucketResult, Definition, Pipeline } from '../aggregation';
import { missingMembers, unknownKeyErrors } from '../errors';
import { singleValue } from '../metrics/metric';
import { readerOf } from '../options';
import { pathSteps } from '../paths';
import { readGapPolicy, readNamedPaths, valueInBucket } from './bucket-paths';
import { missingField, parentProblems, pathProblems, readFormat, requireSeveralBuckets } from './pipeline';

interface Scripted {
  readonly script: Script;
  readonly skipsGaps: boolean;
  variablesOf(bucket: Bucket): Map<string, number | null>;
}

export function parseBucketScript(definition: Definition): Pipeline {
  const reader = readerOf(definition);
  const format = readFormat(reader);
  const failMissing = (keys: string[]): never => {
    throw missingMembers(...keys);
  };
  return scripted(definition, reader, failMissing, ({ buckets }, { script, skipsGaps, variablesOf }) => {
    const run = compileBucketScript(definition.context.cluster, script);
    for (const bucket of buckets) {
      const variables = variablesOf(bucket);
      if (skipsGaps && [...variables.values()].some((value) => value === null || Number.isNaN(value))) continue;
      const value = run(variables);
      if (value !== undefined) bucket.children.set(definition.name, singleValue('simple_value', value, format));
    }
  });
}

export function parseBucketSelector(definition: Definition): Pipeline {
  const reader = new ObjectReader(definition.name, definition.body, unknownKeyErrors());
  const failMissing = ([key]: string[]): never => missingField(definition, key, 'bucket_selector ');
  return scripted(definition, reader, failMissing, (parent, { script, variablesOf }) => {
    const keeps = compileBucketSelector(definition.context.cluster, script);
    parent.buckets = parent.buckets.filter((bucket) => keeps(variablesOf(bucket)));
  });
}

function scripted(
  definition: Definition,
  reader: ObjectReader,
  failMissing: (keys: string[]) => never,
  apply: (parent: BucketResult, options: Scripted) => void,
): Pipeline {
  const [named, policy, written] = [readNamedPaths(reader), readGapPolicy(reader), reader.value('script')];
  reader.finish();
  if (!named || written === undefined) {
    return failMissing(['buckets_path', 'script'].filter((key) => !definition.body.has(key)));
  }
  const script = reader.within('script', () => parseScript(written, definition.context.task));
  const variables = [...named].map(([name, path]) => ({ name, steps: pathSteps(path) }));
  const variablesOf: Scripted['variablesOf'] = (bucket) =>
    new Map(variables.map(({ name, steps }) => [name, valueInBucket(bucket, steps, policy) ?? null]));
  const paths = [...named.values()];
  return {
    shape: 'pipeline',
    paths,
    problems: (siblings) => [...pathProblems(paths, siblings), ...parentProblems(definition)],
    apply(parent) {
      requireSeveralBuckets(parent, definition);
      apply(parent, { script, variablesOf, skipsGaps: policy !== 'insert_zeros' });
    },
  };
}
