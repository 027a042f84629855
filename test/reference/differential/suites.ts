// The kinds of generated request, and the server that can answer each.
import { analyzeRequest } from './analysis';
import { type Scenario, scenario } from './data';
import type { Dice } from './dice';
import { type GeneratedRequest, searchRequest } from './requests';
import { writeRequests, writeScenario } from './writes';

export interface Suite {
  name: string;
  server: 'elasticsearch' | 'opensearch';
  /** Without one, the requests name no index. */
  scenario?: (dice: Dice) => Scenario;
  /** A request, and those that follow it up if it succeeds on both sides. */
  requests: (dice: Dice, count: number) => GeneratedRequest[];
}

export const SEARCHES: Suite = {
  name: 'searches',
  server: 'elasticsearch',
  scenario,
  requests: (dice) => [searchRequest(dice)],
};
export const WRITES: Suite = {
  name: 'writes',
  server: 'elasticsearch',
  scenario: writeScenario,
  requests: writeRequests,
};
export const ANALYSES: Suite = { name: 'analyses', server: 'opensearch', requests: (dice) => [analyzeRequest(dice)] };
