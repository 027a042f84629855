import { isEmbeddedName } from '../../targets';
import type * as Transfer from '../../transfer';
import type { Destinations } from '../connections/destinations';
import { copy, type Panel } from '../panel/panel';
import type { Runner } from '../running/runner';
import type { Commands } from '../shell/commands';
import type { ReadOnlyTexts } from '../shell/read-only-texts';
import { compareConnections, compareRuns } from './compare';
import { importFile } from './import';
import { pasteCurl } from './paste-curl';
import { preparedRequest, preparedRequests } from './prepared';
import type { Why } from './why';

export interface ToolServices {
  readonly runner: Runner;
  readonly destinations: Destinations;
  readonly panel: Panel;
  readonly texts: ReadOnlyTexts;
  readonly why: Why;
}

export function toolCommands({ runner, destinations, panel, texts, why }: ToolServices): Commands {
  const copyAs = (converter: keyof typeof Transfer & `to${string}`) => async (place: unknown) => {
    const requests = await preparedRequests(runner, place);
    const convert = (await import('../../transfer'))[converter];
    const programs = requests.map(({ request, destination: { name } }) =>
      convert(request, isEmbeddedName(name) ? undefined : destinations.requireConnection(name)),
    );
    await copy(programs.join('\n'));
  };
  return {
    whyNoMatch: async (place: unknown) => why.explain(await preparedRequest(runner, place)),
    compareConnections: async (place: unknown) =>
      compareConnections(await preparedRequest(runner, place), destinations, texts),
    compareRuns: () => compareRuns(runner, texts),
    copyAsCurl: copyAs('toCurl'),
    copyAsPython: copyAs('toPython'),
    copyAsJavaScript: copyAs('toJavaScript'),
    pasteCurl,
    importFile: (file: unknown) => importFile(file, destinations, panel),
  };
}
