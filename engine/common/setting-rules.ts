// What Elasticsearch knows of a setting: its default, its limits, and whether it may change.
import { distance } from 'fastest-levenshtein';
import { illegalArgument, unsupported } from './errors';
import { matchesPattern } from './patterns';
import { toBoolean } from './scalars';
import { Settings, type SettingValue } from './settings';
import { parseByteSize, parseDuration } from './units';

export interface SettingRule {
  readonly default?: SettingValue;
  /** Throws if the value is not one that the setting takes. */
  readonly check?: (value: string, key: string) => unknown;
  /** A `static` one changes only on a closed index, a `final` one never, and a `private` one is not the user's. */
  readonly mode?: 'static' | 'final' | 'private';
}

export type SettingTable = Readonly<Record<string, SettingRule>>;

/** A set of rules by key. A `*` in a key stands for any name. */
export class SettingRegistry {
  private readonly rules: ReadonlyMap<string, SettingRule>;

  constructor(table: SettingTable, prefix = '') {
    this.rules = new Map(Object.entries(table).map(([key, rule]) => [prefix + key, rule]));
  }

  find(key: string): SettingRule | undefined {
    return this.rules.get(key) ?? [...this.rules].find(([pattern]) => matchesPattern(pattern, key))?.[1];
  }

  defaults(): Settings {
    return new Settings([...this.rules].flatMap(([key, rule]) => (rule.default ? [[key, rule.default]] : [])));
  }

  /** A null, which resets, only needs a known key or a pattern. */
  validate(settings: Settings): void {
    for (const [key, value] of settings.values) {
      if (value === null && key.endsWith('*')) continue;
      const rule = this.find(key);
      if (!rule) throw illegalArgument(`unknown setting [${key}]${this.advice(key)}`);
      if (value !== null) rule.check?.(settings.string(key) ?? '', key);
    }
  }

  private advice(key: string): string {
    const similar = [...this.rules.keys()]
      .map((known) => ({ known, likeness: 1 - distance(key, known) / Math.max(key.length, known.length) }))
      .filter(({ known, likeness }) => likeness > 0.7 && !known.includes('*'))
      .sort((left, right) => right.likeness - left.likeness)
      .map(({ known }) => known);
    if (similar.length > 0) return ` did you mean ${similar.length > 1 ? 'any of ' : ''}[${similar.join(', ')}]?`;
    return (
      ' please check that any required plugins are installed, or check the breaking changes documentation for ' +
      'removed settings'
    );
  }
}

export const settingRules = {
  text: (byDefault?: SettingValue): SettingRule => ({ default: byDefault }),
  flag: (byDefault: boolean): SettingRule => ({ default: String(byDefault), check: toBoolean }),
  duration: (byDefault?: string): SettingRule => ({ default: byDefault, check: parseDuration }),
  size: (byDefault?: string): SettingRule => ({ default: byDefault, check: parseByteSize }),
  integer: (byDefault: number | bigint | undefined, minimum = -Infinity, maximum = 2 ** 31 - 1): SettingRule => ({
    default: byDefault?.toString(),
    check: (value, key) => checkNumber(/^[-+]?\d+$/, { key, value, minimum, maximum }),
  }),
  long: (byDefault: number | bigint, minimum: number): SettingRule => settingRules.integer(byDefault, minimum, 2 ** 63),
  fraction: (byDefault: string, minimum: number, maximum = Infinity): SettingRule => ({
    default: byDefault,
    check: (value, key) => checkNumber(/^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i, { key, value, minimum, maximum }),
  }),
  /** `complaint` words the error for any other value. */
  choice: (choices: readonly string[], complaint: (value: string) => string): SettingRule => ({
    default: choices[0],
    check: (value) => {
      if (!choices.some((choice) => choice.toLowerCase() === value.toLowerCase()))
        throw illegalArgument(complaint(value));
    },
  }),
  /** For a setting that would change answers: any value but its default, or one of `harmless`, gets a 501. */
  refused: (rule: SettingRule = {}, ...harmless: string[]): SettingRule => ({
    ...rule,
    check: (value, key) => {
      rule.check?.(value, key);
      const accepted = [String(rule.default), ...harmless].map((each) => each.toLowerCase());
      if (!accepted.includes(value.toLowerCase())) throw unsupported(`the setting [${key}] with the value [${value}]`);
    },
  }),
};

/** Gives every rule of a table the same mode. */
export function withMode(mode: SettingRule['mode'], table: SettingTable): SettingTable {
  return Object.fromEntries(Object.entries(table).map(([key, rule]) => [key, { ...rule, mode }]));
}

/** Applies changes in which a null removes its key, or all keys that fit it as a pattern. */
export function applySettingChanges(current: Settings, changes: Settings): Settings {
  const resets = [...changes.values].filter(([, value]) => value === null).map(([key]) => key);
  return current.filter((key) => !resets.some((pattern) => matchesPattern(pattern, key))).merge(changes);
}

function checkNumber(shape: RegExp, bounded: { key: string; value: string; minimum: number; maximum: number }): void {
  const { key, value, minimum, maximum } = bounded;
  const failure = `Failed to parse value [${value}] for setting [${key}]`;
  if (!shape.test(value)) throw illegalArgument(failure);
  if (Number(value) < minimum) throw illegalArgument(`${failure} must be >= ${minimum}`);
  if (Number(value) > maximum) throw illegalArgument(`${failure} must be <= ${maximum}`);
}
