import { contentParseError, EngineError, illegalArgument, parsingError, type ReaderErrors } from '../common';
import { isScalar, positionOf, tokenName } from '../json';

/** A failure while the shards' answers are put together, which has no shard to blame and so no root cause. */
export function reduceFailure(cause: EngineError): EngineError {
  const details = { phase: 'fetch', grouped: true, failed_shards: [] };
  return new EngineError(cause.status, 'search_phase_execution_exception', '', {
    details,
    causedBy: cause,
    rootCauses: [],
  });
}

export function missingMembers(...names: string[]): EngineError {
  return illegalArgument(`Required [${names.join(', ')}]`);
}

export function noHitsAsked(): EngineError {
  return illegalArgument(
    'numHits must be > 0; please use TotalHitCountCollectorManager if you just need the total hit count',
  );
}

/** How Elasticsearch reports a mistake that it finds only once it has read all of an object. */
export function failedToBuild(type: string, cause: EngineError): EngineError {
  return contentParseError(`Failed to build [${type}] after last required field arrived`, undefined, cause);
}

/** The wording of the aggregations that have a parser of their own. The reader's name is the aggregation's. */
export function unknownKeyErrors(scalarReason?: (name: string, token: string) => string): ReaderErrors {
  const mistake: ReaderErrors['unknownKey'] = ({ name, source }, key) => {
    const value = source.get(key);
    const token = tokenName(value);
    const special = isScalar(value) && typeof value !== 'string' ? scalarReason?.(name, token) : undefined;
    return parsingError(special ?? `Unknown key for a ${token} in [${name}]: [${key}].`, positionOf(source, key));
  };
  return { unknownKey: mistake, wrongType: mistake, badValue: (_reader, _key, cause) => cause };
}
