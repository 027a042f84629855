import { asUserError, type EngineError, illegalArgument } from '../../common';
import { dateFormat, type Instant, parseZone, type Zone } from '../../time';
import type { IngestDocument } from '../document';
import type { ProcessorOptions } from '../options';
import type { ProcessorFactory } from '../processor';

const OUTPUT_FORMAT = "yyyy-MM-dd'T'HH:mm:ss.SSSXXX";
const INDEX_INPUT_FORMAT = "yyyy-MM-dd'T'HH:mm:ss.SSSXX";

interface Reading {
  readonly zone: Zone;
  readonly locale: string | undefined;
  readonly now: number;
}

function parseAs(format: string, text: string, { zone, locale, now }: Reading): Instant {
  if (format === 'ISO8601') return dateFormat('iso8601').parse(text, { zone });
  if (format === 'UNIX_MS' || format === 'UNIX') {
    if (!(format === 'UNIX' ? /^-?\d+(\.\d*)?$/ : /^-?\d+$/).test(text))
      throw illegalArgument(`For input string: "${text}"`);
    return { millis: Math.trunc(Number(text) * (format === 'UNIX' ? 1000 : 1)), nanos: 0 };
  }
  if (format === 'TAI64N') {
    const [, seconds, nanos] = /^@?4([\da-f]{15})([\da-f]{8})$/i.exec(text) ?? [];
    if (seconds === undefined) throw illegalArgument(`[${text}] is not a TAI64N time`);
    return { millis: parseInt(seconds, 16) * 1000 - 10_000 + Math.floor(parseInt(nanos, 16) / 1e6), nanos: 0 };
  }
  // A date without a year, as in a syslog line, is taken to be of this year.
  const lacksYear = !format.includes('_') && /[MdH]/.test(format) && !/[yuY]/.test(format.replace(/'[^']*'/g, ''));
  if (!lacksYear) return dateFormat(format, locale).parse(text, { zone });
  return dateFormat(`uuuu ${format}`, locale).parse(`${new Date(now).getUTCFullYear()} ${text}`, { zone });
}

/** Reads `field` by the first of the formats that fits. */
function dateReader(
  options: ProcessorOptions,
  formats: readonly string[],
): (document: IngestDocument) => [Instant, Zone] {
  const field = options.string('field');
  const [zone, locale] = [options.template('timezone', 'UTC'), options.template('locale', '')];
  return (document) => {
    const text = String(document.get(field));
    const reading = {
      zone: parseZone(zone(document)),
      locale: locale(document) || undefined,
      now: options.cluster.now(),
    };
    let failure: EngineError | undefined;
    for (const format of formats) {
      try {
        return [parseAs(format, text, reading), reading.zone];
      } catch (error) {
        failure = asUserError(error);
      }
    }
    throw illegalArgument(`unable to parse date [${text}]`, failure);
  };
}

export const date: ProcessorFactory = (options) => {
  const read = dateReader(options, options.requiredStrings('formats'));
  const target = options.string('target_field', '@timestamp');
  const output = dateFormat(options.string('output_format', OUTPUT_FORMAT));
  return (document) => document.set(target, output.format(...read(document)));
};

/** Aims the document at a name with date math in it, which the write then resolves. */
export const dateIndexName: ProcessorFactory = (options) => {
  const read = dateReader(options, options.strings('date_formats') ?? [INDEX_INPUT_FORMAT]);
  const [prefix, rounding] = [options.template('index_name_prefix', ''), options.template('date_rounding')];
  const nameFormat = options.template('index_name_format', 'yyyy-MM-dd');
  const zoneName = options.template('timezone', 'UTC');
  return (document) => {
    const format = nameFormat(document);
    const day = dateFormat(format).format(...read(document));
    document.set('_index', `<${prefix(document)}{${day}||/${rounding(document)}{${format}|${zoneName(document)}}}>`);
  };
};
