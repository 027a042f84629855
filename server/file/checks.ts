// The checks that need the facts above a request, or look past the model. One row each.
import type { Finding } from '../common/finding';
import type { Context } from '../context/context';
import type { Reading } from '../reading/reading';
import { remembered } from '../reading/remembered';
import { type ScopeFinder, scopeFinder } from '../references/request-scope';
import { checkDataStreamWrites } from '../traps/data-stream-writes';
import { checkFields } from '../traps/fields';
import { checkMappingChange } from '../traps/mapping-conflict';
import { checkOptionalShould } from '../traps/optional-should';
import { checkResultWindow } from '../traps/result-window';
import { checkScriptHabits } from '../traps/script-habits';
import { checkTemplateNearMiss } from '../traps/template-near-miss';
import { checkNames } from '../traps/undefined-names';
import { checkScripts } from '../validation/scripts';
import { checkVariables } from '../validation/variables';
import { checkVersions } from '../validation/versions';

type Check = (reading: Reading, context: Context, scopeAt: ScopeFinder) => Finding[];

const CHECKS: readonly Check[] = [
  checkVariables,
  checkVersions,
  checkFields,
  checkNames,
  checkMappingChange,
  remembered(checkScripts),
  remembered(checkScriptHabits),
  remembered(checkOptionalShould),
  checkDataStreamWrites,
  checkTemplateNearMiss,
  checkResultWindow,
];

export function checkInContext(reading: Reading, context: Context): Finding[] {
  if (!reading.isSound) return [];
  const scopeAt = scopeFinder(reading, context);
  const findings: Finding[] = [];
  for (const check of CHECKS) for (const found of check(reading, context, scopeAt)) findings.push(found);
  return findings;
}
