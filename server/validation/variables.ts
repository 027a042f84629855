// References to variables that nothing defines.
import { variableReferences } from '../../syntax';
import { type Finding, replacement, warning } from '../common/finding';
import { nearestName } from '../common/nearest';
import { hasVariable } from '../common/nodes';
import { didYouMean, quote } from '../common/wording';
import type { Context } from '../context/context';
import type { Reading } from '../reading/reading';
import { remembered } from '../reading/remembered';

const referencesIn = remembered(({ text, request }) =>
  hasVariable(text.slice(request.start, request.end)) ? variableReferences({ text }, request) : [],
);

export function checkVariables(reading: Reading, context: Context): Finding[] {
  // Its templates write their own placeholders the same way.
  if (reading.route?.name.startsWith('inference.put')) return [];
  return referencesIn(reading).flatMap((reference) => {
    if (context.variable(reference.name) !== undefined) return [];
    const nearest = nearestName(reference.name, context.variableNames());
    const advice = didYouMean(nearest);
    const message = `The variable ${quote(reference.name)} is not defined, so this is sent as written.${advice}`;
    return warning(
      'unknown-variable',
      reference,
      message,
      nearest ? replacement(reference, `\${${nearest}}`) : undefined,
    );
  });
}
