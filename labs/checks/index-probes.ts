// Checks that ask an index about itself: its mapping, its settings, and how it analyzes a text.

import type { CheckOf } from '../format/schema';
import { asList, asObject, at, isObject, type JsonObject, sameValue } from '../json';
import { type Checker, read, type Scene } from './checker';
import { hasOperators, judgeValue } from './matchers';
import { firstFault, quote } from './wording';

/** A mapping leaves out what is at its default. */
const MAPPING_DEFAULTS: JsonObject = {
  type: 'object',
  index: true,
  doc_values: true,
  enabled: true,
  store: false,
  coerce: true,
  ignore_malformed: false,
  runtime: false,
};

export const mappingChecker: Checker<CheckOf<'mapping'>, Map<string, JsonObject>> = {
  async observe(check, scene) {
    const mappings = asObject(at(await readNewest(scene, check.mapping, '_mapping'), 'mappings'));
    const runtime = Object.entries(asObject(mappings.runtime)).map(([name, field]): [string, JsonObject] => [
      name,
      { ...asObject(field), runtime: true },
    ]);
    return new Map([['_root', mappings], ...fieldsOf(mappings, ''), ...runtime]);
  },
  judge: (check, fields) =>
    firstFault(Object.entries(check.fields), ([name, wanted]) => {
      const fault = judgeField(name, fields.get(name), wanted);
      return fault && `In \`${check.mapping}\`, ${fault}`;
    }),
};

export const settingsChecker: Checker<CheckOf<'settings'>, JsonObject> = {
  async observe(check, scene) {
    const index = await readNewest(scene, check.settings, '_settings?flat_settings=true&include_defaults=true');
    return { ...asObject(at(index, 'defaults')), ...asObject(at(index, 'settings')) };
  },
  judge: (check, settings) =>
    firstFault(Object.entries(check.values), ([name, wanted]) => {
      const matcher = wanted === null || typeof wanted === 'object' ? wanted : { $quantity: wanted };
      const value = settings[`index.${name.replace(/^index\./, '')}`];
      return judgeValue(`In \`${check.settings}\`, \`${name}\``, value === '' ? undefined : value, matcher);
    }),
};

export const analyzeChecker: Checker<CheckOf<'analyze'>, string[][]> = {
  async observe({ analyze: index, field, analyzer, text }, scene) {
    const request = {
      method: 'POST',
      path: `/${encodeURIComponent(index)}/_analyze`,
      body: JSON.stringify({ field, analyzer, text }),
    };
    const positions = new Map<unknown, string[]>();
    for (const token of asList(at(await read(scene, `analyze a text in \`${index}\``, request), 'tokens'))) {
      const position = at(token, 'position');
      positions.set(position, [...(positions.get(position) ?? []), String(at(token, 'token'))]);
    }
    return [...positions.values()];
  },
  judge(check, positions) {
    const remaining = [...check.tokens];
    const agrees = positions.every((tokens) => sameValue(remaining.splice(0, tokens.length).sort(), tokens.toSorted()));
    if (agrees && remaining.length === 0) return undefined;
    const subject = `\`${check.field ?? check.analyzer ?? check.analyze}\``;
    return `${subject} turns ${quote(check.text)} into ${quote(positions.flat())}, and should give ${quote(check.tokens)}.`;
  },
};

/** Behind an alias or a data stream, the index that is written to has the last name. */
async function readNewest(scene: Scene, index: string, endpoint: string): Promise<unknown> {
  const path = `/${encodeURIComponent(index)}/${endpoint}`;
  const indices = asObject(await read(scene, `read \`${index}\``, { method: 'GET', path }));
  return indices[Object.keys(indices).sort().at(-1) ?? index];
}

function fieldsOf(parent: JsonObject, prefix: string): [string, JsonObject][] {
  return Object.entries({ ...asObject(parent.properties), ...asObject(parent.fields) }).flatMap(([name, field]) => [
    [prefix + name, asObject(field)],
    ...fieldsOf(asObject(field), `${prefix}${name}.`),
  ]);
}

function judgeField(name: string, field: JsonObject | undefined, wanted: unknown): string | undefined {
  if (wanted === null) return field && `\`${name}\` is mapped, and should not be.`;
  if (!field) return `\`${name}\` is not mapped.`;
  const parameters = isObject(wanted) && !hasOperators(wanted) ? wanted : { type: wanted };
  return firstFault(Object.entries({ runtime: false, ...parameters }), ([parameter, matcher]) => {
    const value =
      name === '_root' && parameter === 'runtime' ? false : (field[parameter] ?? MAPPING_DEFAULTS[parameter]);
    const label = name === '_root' ? `\`${parameter}\`` : `the \`${parameter}\` of \`${name}\``;
    return judgeValue(label, value, parameter === 'type' && Array.isArray(matcher) ? { $oneOf: matcher } : matcher);
  });
}
