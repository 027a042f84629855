import { illegalArgument, matchesPattern } from '../common';
import { asList, isObject, javaString, JsonObject, type JsonValue } from '../json';
import { compileLinearPattern } from '../regex/linear';
import { sortedByName } from './field-definition';
import { mapperParsing } from './parameters';

/** What a JSON value looks like before it has a mapping. */
export type DetectedType = 'object' | 'string' | 'long' | 'double' | 'boolean' | 'date' | 'binary';

const DETECTED_TYPES = ['object', 'string', 'long', 'double', 'boolean', 'date', 'binary'];
const PATTERN_KEYS = ['match', 'path_match', 'unmatch', 'path_unmatch'];
const TYPE_KEYS = ['match_mapping_type', 'unmatch_mapping_type'];
const KEYS = [...PATTERN_KEYS, ...TYPE_KEYS, 'match_pattern', 'mapping', 'runtime'];

export function normalizeDynamicTemplates(written: JsonValue): JsonObject[] {
  if (!Array.isArray(written))
    throw mapperParsing('Dynamic template syntax error. An array of named objects is expected.');
  return written.map((entry) => {
    const [name, body] = isObject(entry) && entry.size === 1 ? [...entry][0] : [];
    if (name === undefined || !isObject(body)) throw mapperParsing('A dynamic template must be defined with a name');
    return new JsonObject([[name, normalizeTemplate(name, body)]]);
  });
}

function normalizeTemplate(name: string, written: JsonObject): JsonObject {
  const unknown = [...written.keys()].find((key) => !KEYS.includes(key));
  if (unknown !== undefined) throw illegalArgument(`Illegal dynamic template parameter: [${unknown}]`);
  if (written.has('mapping') && written.has('runtime')) {
    throw mapperParsing(`mapping and runtime cannot be both specified in the same dynamic template [${name}]`);
  }
  if (!isObject(written.get('mapping') ?? written.get('runtime'))) {
    throw mapperParsing(`template [${name}] must have either mapping or runtime set`);
  }
  checkChoices(written);
  const template = new JsonObject();
  for (const key of KEYS) {
    const value = written.get(key);
    if (value === undefined || (key === 'match_pattern' && value === 'simple')) continue;
    template.set(
      key,
      isObject(value) ? sortedByName(value) : Array.isArray(value) && value.length === 1 ? value[0] : value,
    );
  }
  new DynamicTemplate(name, template);
  return template;
}

function checkChoices(written: JsonObject): void {
  for (const type of TYPE_KEYS.flatMap((key) => asList(written.get(key))).map(javaString)) {
    if (type === '*' || DETECTED_TYPES.includes(type)) continue;
    throw illegalArgument(`No field type matched on [${type}], possible values are [${DETECTED_TYPES.join(', ')}]`);
  }
  const style = javaString(written.get('match_pattern') ?? 'simple');
  if (style !== 'simple' && style !== 'regex') throw illegalArgument(`No matching pattern matched on [${style}]`);
}

export class DynamicTemplate {
  readonly isRuntime: boolean;
  private readonly tests: ReadonlyMap<string, ((text: string) => boolean)[]>;

  constructor(
    readonly name: string,
    private readonly definition: JsonObject,
  ) {
    this.isRuntime = definition.has('runtime');
    this.tests = new Map(PATTERN_KEYS.map((key) => [key, this.strings(key).map((pattern) => this.compile(pattern))]));
  }

  /** A template without conditions applies only where a bulk request names it. */
  matches(path: string, leafName: string, type: DetectedType): boolean {
    const types = this.strings('match_mapping_type');
    const excludedTypes = this.strings('unmatch_mapping_type');
    if (!['match', 'path_match', ...TYPE_KEYS].some((key) => this.definition.has(key))) return false;
    if (types.length > 0 && !types.includes(type) && !types.includes('*')) return false;
    if (excludedTypes.includes(type) || (this.isRuntime && (type === 'object' || type === 'binary'))) return false;
    const passes = (key: string, text: string): boolean => (this.tests.get(key) ?? []).some((test) => test(text));
    return (
      (!this.definition.has('match') || passes('match', leafName)) &&
      (!this.definition.has('path_match') || passes('path_match', path)) &&
      !passes('unmatch', leafName) &&
      !passes('path_unmatch', path)
    );
  }

  /** The field's definition, with `{name}` and `{dynamic_type}` filled in. */
  apply(leafName: string, dynamicType: string): JsonObject {
    const fill = (text: string): string =>
      text.replace(/\{(name|dynamic_type|dynamicType)\}/g, (_all, key) => (key === 'name' ? leafName : dynamicType));
    const substitute = (value: JsonValue): JsonValue => {
      if (Array.isArray(value)) return value.map(substitute);
      if (isObject(value)) return new JsonObject([...value].map(([key, member]) => [fill(key), substitute(member)]));
      return typeof value === 'string' ? fill(value) : value;
    };
    const filled = substitute(this.definition.get(this.isRuntime ? 'runtime' : 'mapping') ?? null) as JsonObject;
    return filled.has('type') ? filled : filled.set('type', dynamicType);
  }

  /** The detected types that it could be asked to map. */
  possibleTypes(): DetectedType[] {
    const types = this.strings('match_mapping_type');
    return (types.length === 0 || types.includes('*') ? DETECTED_TYPES : types) as DetectedType[];
  }

  get usesName(): boolean {
    return javaString(this.definition).includes('{name}');
  }

  private strings(key: string): string[] {
    return asList(this.definition.get(key)).map(javaString);
  }

  private compile(pattern: string): (text: string) => boolean {
    if (this.definition.get('match_pattern') !== 'regex') return (text) => matchesPattern(pattern, text);
    try {
      const expression = compileLinearPattern(pattern);
      return (text) => expression.matches(text);
    } catch {
      throw illegalArgument(
        `Pattern [${pattern}] of type [regex] is invalid. Cannot create dynamic template [${this.name}].`,
      );
    }
  }
}
