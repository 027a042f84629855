// The engine's own routes under `/_eslab`: the clock, and the list of clusters.
import { MAIN_CLUSTER, type World } from '../cluster';
import { illegalArgument, parseDuration, resourceNotFound } from '../common';
import type { Output } from '../json';
import { ACKNOWLEDGED } from './endpoint';
import type { Call } from './router';

export function handleLabRoute(world: World, { method, path, query }: Call): Output {
  const route = `${method} ${path.replace(/^\/_eslab\/|\/$/g, '')}`;
  if (route === 'GET clock') return describeClock(world);
  if (route === 'POST clock/_advance') return advanceClock(world, query.get('by'));
  if (route === 'GET clusters')
    return { clusters: [...world.clusters.keys()].map((name) => ({ name, seed: `${name}:9300` })) };
  const [, verb, name] = /^(PUT|DELETE) clusters\/([^/]+)$/.exec(route) ?? [];
  if (verb === 'PUT') return addCluster(world, name);
  if (verb === 'DELETE') return removeCluster(world, name);
  throw illegalArgument(`no handler found for uri [${path}] and method [${method}]`);
}

function describeClock(world: World): Output {
  return { now: new Date(world.now()).toISOString(), advanced_by_millis: world.clockOffset };
}

function advanceClock(world: World, by: string | undefined): Output {
  if (by === undefined) throw illegalArgument('say how far to advance the clock, as in [?by=30d]');
  const milliseconds = Math.round(parseDuration(by, 'by'));
  if (milliseconds < 0) throw illegalArgument('the clock can only be advanced');
  if (world.now() + milliseconds > Date.UTC(2262, 0)) throw illegalArgument('the clock cannot pass the year 2261');
  world.setClockOffset(world.clockOffset + milliseconds);
  return describeClock(world);
}

function addCluster(world: World, name: string): Output {
  if (!/^[a-z\d][\w-]*$/i.test(name)) {
    throw illegalArgument(`a cluster's name takes letters, digits, [-] and [_], which [${name}] does not keep to`);
  }
  if (!world.clusters.has(name)) world.addCluster(name);
  return { ...ACKNOWLEDGED, name, seed: `${name}:9300` };
}

function removeCluster(world: World, name: string): Output {
  if (name === MAIN_CLUSTER) throw illegalArgument(`the main cluster [${name}] cannot be deleted`);
  if (!world.clusters.has(name)) throw resourceNotFound(`there is no embedded cluster named [${name}]`);
  world.removeCluster(name);
  return ACKNOWLEDGED;
}
