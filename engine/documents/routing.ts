import type { Index } from '../cluster';
import { EngineError, illegalArgument } from '../common';
import type { JsonObject } from '../json';
import type { DocumentAddress } from './requests';

export function routingFor(target: { index: Index; alias?: JsonObject }, address: DocumentAddress): string | undefined {
  const ofAlias = target.alias?.get('index_routing') as string | undefined;
  const given = address.routing || undefined;
  if (ofAlias !== undefined && given !== undefined && given !== ofAlias) {
    throw illegalArgument(
      `Alias [${address.index}] has index routing associated with it [${ofAlias}], and was provided with routing ` +
        `value [${given}], rejecting operation`,
    );
  }
  const routing = given ?? ofAlias;
  if (routing === undefined && target.index.mapping.requiresRouting) {
    const reason = `routing is required for [${target.index.name}]/[${address.id ?? null}]`;
    throw new EngineError(400, 'routing_missing_exception', reason, {
      details: { index_uuid: '_na_', index: target.index.name },
    });
  }
  return routing;
}
