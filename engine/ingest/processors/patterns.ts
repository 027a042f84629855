import { illegalArgument, wrapErrors } from '../../common';
import { compileDissect, compileGrok } from '../../grok';
import { type ProcessorFactory, textInputOf } from '../processor';

export const grok: ProcessorFactory = (options) => {
  const input = textInputOf(options, 'cannot process it.');
  const patterns = options.requiredStrings('patterns');
  if (patterns.length === 0) throw options.mistake('patterns', 'List of patterns must not be empty');
  const definitions = new Map(
    [...(options.object('pattern_definitions') ?? [])].map(([name, text]) => [name, String(text)]),
  );
  const usesEcsNames = options.choice('ecs_compatibility', ['disabled', 'v1'], 'disabled') === 'v1';
  const tracesMatch = options.flag('trace_match');
  const matcher = wrapErrors(
    () => compileGrok(patterns, { definitions, usesEcsNames }),
    ({ reason }) => options.mistake('patterns', `Invalid regex pattern found in: [${patterns.join(', ')}]. ${reason}`),
  );
  return (document) => {
    const text = input(document);
    if (text === undefined) return;
    const found = matcher.trace(text);
    if (!found) throw illegalArgument(`Provided Grok expressions do not match field value: [${text}]`);
    for (const [path, value] of found.captures) document.set(path, value);
    if (tracesMatch) document.set('_ingest._grok_match_index', String(found.patternIndex));
  };
};

export const dissect: ProcessorFactory = (options) => {
  const input = textInputOf(options, 'cannot process it.');
  const dissector = compileDissect(options.string('pattern'), options.string('append_separator', ''));
  return (document) => {
    const text = input(document);
    for (const [path, value] of text === undefined ? [] : dissector.require(text)) document.set(path, value);
  };
};
