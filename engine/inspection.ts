// What an editor asks of the engine's parts while someone types. It needs no cluster, and nothing here throws.
import { createIndexAnalysis, type IndexAnalysis } from './analysis';
import { Settings } from './common';
import { dateFormat, DEFAULT_DATE_PATTERN, parseDateMath, parseZone, resolveDateMathName, UTC } from './time';

/** The terms that the named analyzer makes of a text; nothing when the engine has no such analyzer. */
export type TermFinder = (analyzer: string, text: string) => string[] | undefined;

/** Takes index settings by dotted name, without `index.`. */
export function createTermFinder(settings: Iterable<readonly [string, string | readonly string[]]>): TermFinder {
  const prefixed = new Settings([...settings].map(([key, value]) => [`index.${key}`, value]));
  const analysis: IndexAnalysis | undefined = attempt(() => createIndexAnalysis(prefixed));
  return (name, text) =>
    attempt(() => {
      const analyzer = name === 'default' ? analysis?.defaultAnalyzer : analysis?.analyzer(name);
      return analyzer?.analyze(text).tokens.map(({ term }) => term);
    });
}

export interface DateMathQuestion {
  /** In epoch milliseconds. */
  readonly now: number;
  readonly roundUp: boolean;
  readonly timeZone?: string;
  readonly format?: string;
}

/** In epoch milliseconds; nothing for what is not a date. */
export function evaluateDateMath(
  text: string,
  { now, roundUp, timeZone, format }: DateMathQuestion,
): number | undefined {
  return attempt(() => {
    const zone = timeZone === undefined ? UTC : parseZone(timeZone);
    return parseDateMath(text, { now, roundUp, zone, format: dateFormat(format ?? DEFAULT_DATE_PATTERN) }).millis;
  });
}

/** The name that one such as `<logs-{now/d}>` stands for. */
export function evaluateIndexName(name: string, now: number): string | undefined {
  return attempt(() => resolveDateMathName(name, now));
}

function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    // Half-typed settings are normal here. Running the request says what is wrong with them.
    return undefined;
  }
}
