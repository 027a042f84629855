// Every kind of check. A new kind is a row here and one in format/schema.ts.

import type { Check, CheckKind, CheckOf } from '../format/schema';
import { aggregationChecker } from './aggregation';
import type { Checker } from './checker';
import { documentsChecker } from './documents';
import { analyzeChecker, mappingChecker, settingsChecker } from './index-probes';
import { ingestChecker } from './ingest';
import { expectChecker, sameChecker, usedChecker } from './responses';
import { boostedChecker, findsChecker, returnsChecker, searchChecker } from './search';

const CHECKERS: { [Kind in CheckKind]: Checker<CheckOf<Kind>, unknown> } = {
  search: searchChecker,
  boosted: boostedChecker,
  returns: returnsChecker,
  finds: findsChecker,
  aggregation: aggregationChecker,
  documents: documentsChecker,
  same: sameChecker,
  expect: expectChecker,
  used: usedChecker,
  mapping: mappingChecker,
  settings: settingsChecker,
  analyze: analyzeChecker,
  ingest: ingestChecker,
};

export function checkerOf(check: Check): Checker<Check, unknown> {
  return CHECKERS[check.kind];
}
