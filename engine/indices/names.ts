// The rules for the names of indices, aliases and data streams, which share one name space.
import { aliasExists, type Cluster, findDataStream } from '../cluster';
import { badRequest, EngineError } from '../common';

const FORBIDDEN = [' ', '"', '*', ',', '/', '<', '>', '?', '\\', '|'];
export const FORBIDDEN_CHARACTERS = `[${FORBIDDEN.map((character) => `'${character}'`).join(',')}]`;

export function validateNewIndexName(cluster: Cluster, name: string): void {
  const problem = indexNameProblem(name);
  if (problem) throw invalidIndexName(name, problem);
  const existing = cluster.indices.get(name);
  if (existing) {
    const reason = `index [${name}/${existing.uuid}] already exists`;
    throw new EngineError(400, 'resource_already_exists_exception', reason, { details: existing.errorDetails() });
  }
  if (aliasExists(cluster, name)) throw invalidIndexName(name, 'already exists as alias');
  if (findDataStream(cluster, name)) throw invalidIndexName(name, 'already exists as data stream');
}

export function validateAliasName(name: string): void {
  const problem = nameProblem(name);
  if (problem) throw invalidAliasName(name, problem);
}

export function invalidAliasName(name: string, problem: string): EngineError {
  return badRequest('invalid_alias_name_exception', `Invalid alias name [${name}]: ${problem}`);
}

export function invalidIndexName(name: string, problem: string): EngineError {
  return new EngineError(400, 'invalid_index_name_exception', `Invalid index name [${name}], ${problem}`, {
    details: { index_uuid: '_na_', index: name },
  });
}

export function indexNameProblem(name: string): string | undefined {
  return nameProblem(name) ?? (name === name.toLowerCase() ? undefined : 'must be lowercase');
}

export function hasForbiddenCharacter(name: string): boolean {
  return FORBIDDEN.some((character) => name.includes(character));
}

function nameProblem(name: string): string | undefined {
  if (name === '') return 'must not be empty';
  if (hasForbiddenCharacter(name)) return `must not contain the following characters ${FORBIDDEN_CHARACTERS}`;
  if (name.includes('#')) return "must not contain '#'";
  if (name.includes(':')) return "must not contain ':'";
  if (/^[-_+]/.test(name)) return "must not start with '_', '-', or '+'";
  const bytes = Buffer.byteLength(name);
  if (bytes > 255) return `index name is too long, (${bytes} > 255)`;
  return name === '.' || name === '..' ? "must not be '.' or '..'" : undefined;
}
