// Optimistic concurrency: versions and sequence numbers.
import type { Index } from '../cluster';
import { EngineError, illegalArgument, parseDuration, validationFailed } from '../common';
import { wholeNumber } from '../json';
import type { ExactNumber, Shard } from '../store';
import type { Concurrency, VersionType } from './requests';

/** A primary never fails over here. */
export const PRIMARY_TERM = 1;

export function readConcurrency(read: (name: string) => string | undefined): Concurrency {
  const whole = (name: string): ExactNumber | undefined => {
    const text = read(name);
    if (text === undefined) return undefined;
    if (!/^-?\d+$/.test(text)) throw illegalArgument(`Failed to parse long parameter [${name}] with value [${text}]`);
    return wholeNumber(BigInt(text));
  };
  const [ifSequenceNumber, ifPrimaryTerm] = [whole('if_seq_no'), whole('if_primary_term')].map((value) =>
    value === undefined ? undefined : Number(value),
  );
  if (Number(ifSequenceNumber) < 0)
    throw illegalArgument(`sequence numbers must be non negative. got [${ifSequenceNumber}].`);
  return {
    version: whole('version'),
    versionType: readVersionType(read('version_type')),
    ifSequenceNumber,
    ifPrimaryTerm,
  };
}

export function readVersionType(text: string | undefined): VersionType | undefined {
  if (text === undefined || text === 'internal' || text === 'external' || text === 'external_gte') return text;
  if (text === 'external_gt') return 'external';
  throw illegalArgument(`No version type match [${text}]`);
}

export function validateWrite(request: Concurrency & { id?: string; operation?: string }): void {
  const problem = idProblem(request.id) ?? concurrencyProblem(request);
  if (problem) throw validationFailed(problem);
}

function idProblem(id: string | undefined): string | undefined {
  if (id === '') return 'if _id is specified it must not be empty';
  const bytes = id === undefined || id.length < 128 ? 0 : Buffer.byteLength(id);
  return bytes > 512 ? `id [${id}] is too long, must be no longer than 512 bytes but was: ${bytes}` : undefined;
}

function concurrencyProblem(request: Concurrency & { operation?: string }): string | undefined {
  const { version, versionType = 'internal', ifSequenceNumber, ifPrimaryTerm, operation } = request;
  if (operation === 'create') {
    if (versionType !== 'internal') return 'create operations only support internal versioning. use index instead';
    if (version !== undefined) return 'create operations do not support explicit versions. use index instead';
    if (ifSequenceNumber !== undefined) return 'create operations do not support compare and set. use index instead';
  }
  if (versionType === 'internal' && version !== undefined) {
    return 'internal versioning can not be used for optimistic concurrency control. Please use `if_seq_no` and `if_primary_term` instead';
  }
  if (versionType !== 'internal' && (version ?? -3) < 0) {
    return `illegal version value [${version ?? -3}] for version type [${versionType.toUpperCase()}]`;
  }
  if (ifSequenceNumber !== undefined && versionType !== 'internal')
    return 'compare and write operations can not use versioning';
  if (ifSequenceNumber !== undefined && !ifPrimaryTerm) return 'ifSeqNo is set, but primary term is [0]';
  if (ifSequenceNumber === undefined && ifPrimaryTerm)
    return `ifSeqNo is unassigned, but primary term is [${ifPrimaryTerm}]`;
  return undefined;
}

export interface DocumentSlot {
  readonly index: Index;
  readonly shard: Shard;
  readonly id: string;
}

/** The version that a write gives the document, or the conflict that stops it. */
export function nextVersion(slot: DocumentSlot, request: Concurrency, now: number): ExactNumber {
  checkSequenceNumber(slot, request);
  const current = slot.shard.get(slot.id)?.version ?? rememberedVersion(slot, now);
  const { version, versionType } = request;
  if (version === undefined) return typeof current === 'bigint' ? current + 1n : (current ?? 0) + 1;
  if (current === undefined || version > current || (versionType === 'external_gte' && version === current))
    return version;
  const relation = versionType === 'external' ? 'higher or equal to' : 'higher than';
  throw versionConflict(slot, `current version [${current}] is ${relation} the one provided [${version}]`);
}

export function checkSequenceNumber(slot: DocumentSlot, { ifSequenceNumber, ifPrimaryTerm }: Concurrency): void {
  if (ifSequenceNumber === undefined) return;
  const existing = slot.shard.get(slot.id);
  if (existing?.sequenceNumber === ifSequenceNumber && ifPrimaryTerm === PRIMARY_TERM) return;
  const found = existing
    ? `current document has seqNo [${existing.sequenceNumber}] and primary term [${PRIMARY_TERM}]`
    : 'but no document was found';
  throw versionConflict(slot, `required seqNo [${ifSequenceNumber}], primary term [${ifPrimaryTerm}]. ${found}`);
}

export function versionConflict({ index, shard, id }: DocumentSlot, explanation: string): EngineError {
  const reason = `[${id}]: version conflict, ${explanation}`;
  return new EngineError(409, 'version_conflict_engine_exception', reason, { details: index.errorDetails(shard) });
}

function rememberedVersion({ index, shard, id }: DocumentSlot, now: number): ExactNumber | undefined {
  const tombstone = shard.tombstones.get(id);
  return tombstone && now - tombstone.deletedAt <= tombstoneLifetime(index) ? tombstone.version : undefined;
}

/** Forgets old deletions. The latest stays, since it may be all that holds the shard's sequence number. */
export function pruneTombstones({ index, shard }: DocumentSlot, now: number): void {
  for (const { id, deletedAt } of shard.tombstones.values()) {
    if (shard.tombstones.size === 1 || now - deletedAt <= tombstoneLifetime(index)) return;
    shard.tombstones.delete(id);
  }
}

function tombstoneLifetime(index: Index): number {
  return parseDuration(index.settings.string('index.gc_deletes') ?? '60s', 'index.gc_deletes');
}
