// A mapping's or a request's `format`: named formats and Java patterns, joined by `||`.
import { asUserError, badRequest, EngineError, illegalArgument, wrapErrors } from '../common/errors';
import { type Instant, ISO_WEEKS, type WeekRules } from './calendar';
import type { Element } from './elements';
import { formatEpoch, parseEpoch } from './epoch';
import { momentOf, type ParsedFields } from './fields';
import { formatUsualIso, parseUsualIso } from './iso';
import { weekRulesOf } from './locale';
import { namedFormat } from './named-formats';
import { compilePattern } from './pattern';
import { type ParseOptions, resolve, type ResolveRules } from './resolve';
import { UTC, type Zone } from './zone';

export const DEFAULT_DATE_PATTERN = 'strict_date_optional_time||epoch_millis';

export interface DateFormat {
  readonly pattern: string;
  parse(text: string, options?: ParseOptions): Instant;
  /** Gives nothing, and builds no error, where the text is not a date: for date detection. */
  tryParse(text: string, options?: ParseOptions): Instant | undefined;
  /** Prints with the first alternative. */
  format(instant: Instant, zone?: Zone): string;
}

interface Failure {
  /** Built on demand, as most failures are never shown. */
  error(): EngineError;
  /** Set where no further alternative is tried. */
  readonly isFinal?: boolean;
}

interface Alternative {
  parse(text: string, options: ParseOptions): Instant | Failure;
  format(instant: Instant, zone: Zone): string;
}

const ISO_FORMATS = /^((strict_)?date_optional_time|strict_date_optional_time_nanos|iso8601)$/;
const NO_PARSER_FITS: Failure = { error: () => parseError('Failed to parse with all enclosed parsers') };
const OVERFLOW = new Map<string, ResolveRules['overflow']>([
  ['strict_date', 'carry'],
  ['strict_date_hour', 'clamp'],
  ['strict_date_hour_minute', 'clamp'],
]);
const CACHE_SIZE = 500;
const cache = new Map<string, DateFormat>();

export function dateFormat(pattern: string, locale = ''): DateFormat {
  const key = `${locale}|${pattern}`;
  const format = cache.get(key) ?? compile(pattern, locale);
  if (cache.size >= CACHE_SIZE) cache.clear();
  cache.set(key, format);
  return format;
}

function compile(written: string, locale: string): DateFormat {
  if (written === '') throw illegalArgument('No date pattern provided');
  // A leading 8 once chose java.time over Joda.
  const pattern = written.replace(/^8/, '');
  const alternatives = splitAlternatives(pattern).map((part) => compileAlternative(part, locale));
  const attempt = (text: string, options: ParseOptions = {}): Instant | Failure => {
    for (const alternative of alternatives) {
      const result = alternative.parse(text, options);
      if ('millis' in result || result.isFinal || alternatives.length === 1) return result;
    }
    return NO_PARSER_FITS;
  };
  return {
    pattern,
    parse(text, options) {
      if (text === '') throw illegalArgument('cannot parse empty datetime');
      const result = attempt(text, options);
      if ('millis' in result) return result;
      if (result.isFinal) throw result.error();
      throw illegalArgument(`failed to parse date field [${text}] with format [${pattern}]`, result.error());
    },
    tryParse(text, options) {
      const result = attempt(text, options);
      return 'millis' in result ? result : undefined;
    },
    format: (instant, zone = UTC) => alternatives[0].format(instant, zone),
  };
}

function splitAlternatives(pattern: string): string[] {
  const parts = pattern.split('||');
  if (parts.every((part) => part.trim() !== '')) return parts;
  throw illegalArgument(`Cannot have empty element in multi date format pattern: ${pattern}`);
}

function compileAlternative(pattern: string, locale: string): Alternative {
  if (pattern === 'epoch_millis') return epochAlternative(6);
  if (pattern === 'epoch_second') return epochAlternative(9);
  const named = namedFormat(pattern);
  return named ? namedAlternative(pattern, named) : patternAlternative(pattern, locale);
}

function epochAlternative(decimals: 6 | 9): Alternative {
  return {
    parse: (text, { roundUp = false }) => parseEpoch(text, decimals, roundUp) ?? NO_PARSER_FITS,
    format: (instant) => formatEpoch(instant, decimals),
  };
}

function namedAlternative(name: string, element: Element): Alternative {
  const isIso = ISO_FORMATS.test(name);
  return {
    parse(text, options) {
      const usual = isIso && !options.roundUp ? parseUsualIso(text, options.zone) : undefined;
      if (usual) return usual;
      const fields: ParsedFields = {};
      if (element.parse(text, 0, fields) !== text.length) return NO_PARSER_FITS;
      const overflow = options.roundUp && !isIso ? 'clamp' : (OVERFLOW.get(name) ?? 'reject');
      const result = tryResolve(fields, { weeks: () => ISO_WEEKS, overflow }, options);
      if (!(result instanceof EngineError)) return result;
      const isLate = isIso && name !== 'date_optional_time' && result.reason.startsWith('Invalid date');
      return isLate ? { error: () => result, isFinal: true } : NO_PARSER_FITS;
    },
    format(instant, zone) {
      const isUsual = name === 'strict_date_optional_time' && instant.nanos === 0;
      return (isUsual ? formatUsualIso(instant.millis, zone) : undefined) ?? element.print(momentOf(instant, zone));
    },
  };
}

function patternAlternative(pattern: string, locale: string): Alternative {
  const element = wrapErrors(
    () => compilePattern(pattern, locale),
    (cause) => illegalArgument(`Invalid format: [${pattern}]: ${cause.reason}`, cause),
  );
  const weeks = (): WeekRules => weekRulesOf(locale);
  return {
    parse(text, options) {
      const fields: ParsedFields = {};
      const end = element.parse(text, 0, fields);
      if (end < 0) return textFailure(text, ` at index ${~end}`);
      if (end < text.length) return textFailure(text, `, unparsed text found at index ${end}`);
      const result = tryResolve(fields, { weeks, overflow: options.roundUp ? 'clamp' : 'reject' }, options);
      if (!(result instanceof EngineError)) return result;
      // Java leaves a `yyyy` date unresolved, so its faults surface only after this alternative has been chosen.
      const isLate = fields.yearOfEra !== undefined && /Invalid date|Month|DayOfYear/.test(result.reason);
      return isLate ? { error: () => result, isFinal: true } : textFailure(text, `: ${result.reason}`, result);
    },
    format: (instant, zone) => element.print(momentOf(instant, zone)),
  };
}

function tryResolve(fields: ParsedFields, rules: ResolveRules, options: ParseOptions): Instant | EngineError {
  try {
    return resolve(fields, rules, options);
  } catch (error) {
    return asUserError(error);
  }
}

function textFailure(text: string, problem: string, cause?: EngineError): Failure {
  const shown = text.length > 64 ? `${text.slice(0, 64)}...` : text;
  return { error: () => parseError(`Text '${shown}' could not be parsed${problem}`, cause) };
}

function parseError(reason: string, cause?: EngineError): EngineError {
  return badRequest('date_time_parse_exception', reason, cause);
}
