// The pieces that a date format is made of. Each reads and prints as its counterpart in java.time does.
import { ISO_WEEKS, type WeekRules } from './calendar';
import { type Field, FIELDS, type Moment, type ParsedFields } from './fields';

export interface Element {
  /** Gives the position after what it read, or the bitwise complement of the position of the mistake. */
  parse(text: string, position: number, fields: ParsedFields): number;
  print(moment: Moment): string;
  /** Set for an element that reads nothing but digits. */
  readonly width?: { readonly minimum: number; readonly maximum: number };
  /** A copy that leaves that many digits to the elements after it, as `yyyyMMdd` needs. */
  leaving?(digits: number): Element;
}

export interface NumberOptions {
  /** `whenWide` asks for a plus on numbers wider than the minimum. */
  readonly sign?: 'never' | 'whenNegative' | 'whenWide';
  readonly weeks?: WeekRules;
  /** For two-digit years. */
  readonly base?: number;
  readonly reserved?: number;
}

export function literal(expected: string): Element {
  return {
    parse: (text, position) => (text.startsWith(expected, position) ? position + expected.length : ~position),
    print: () => expected,
  };
}

export function numeric(field: Field, minimum: number, maximum = minimum, options: NumberOptions = {}): Element {
  const { sign = 'never', weeks = ISO_WEEKS, base, reserved = 0 } = options;
  return {
    width: { minimum, maximum },
    leaving: (digits) => numeric(field, minimum, maximum, { ...options, reserved: digits }),
    parse(text, position, fields) {
      const [plus, minus] = [text[position] === '+', text[position] === '-'];
      if ((plus && sign !== 'whenWide') || (minus && sign === 'never')) return ~position;
      const start = plus || minus ? position + 1 : position;
      const available = countDigits(text, start, maximum + reserved);
      if (available < minimum) return ~start;
      const length = Math.max(minimum, available - reserved);
      const size = Number(text.slice(start, start + length));
      if (minus ? size === 0 : sign === 'whenWide' && plus !== length > minimum) return ~position;
      return assign(fields, field, minus ? -size : size + (base ?? 0)) ? start + length : ~start;
    },
    print(moment) {
      const value = FIELDS[field].of(moment, weeks);
      const digits = String(base === undefined ? Math.abs(value) : Math.abs(value) % 100).padStart(minimum, '0');
      if (value < 0 && base === undefined) return `-${digits}`;
      return sign === 'whenWide' && digits.length > minimum ? `+${digits}` : digits;
    },
  };
}

/** The digits after a second's decimal point. */
export function fraction(minimum: number, maximum: number): Element {
  return {
    width: { minimum, maximum },
    parse(text, position, fields) {
      const length = countDigits(text, position, maximum);
      if (length < minimum) return ~position;
      const nano = Number(text.slice(position, position + length)) * 10 ** (9 - length);
      return assign(fields, 'nano', nano) ? position + length : ~position;
    },
    print(moment) {
      const digits = String(FIELDS.nano.of(moment, ISO_WEEKS)).padStart(9, '0');
      return digits.replace(/0+$/, '').padEnd(minimum, '0').slice(0, maximum);
    },
  };
}

export function named(field: Field, names: readonly string[]): Element {
  const first = FIELDS[field].range[0];
  const longestFirst = names.toSorted((left, right) => right.length - left.length);
  return {
    parse(text, position, fields) {
      const name = longestFirst.find((candidate) => text.startsWith(candidate, position));
      if (name === undefined) return ~position;
      return assign(fields, field, names.lastIndexOf(name) + first) ? position + name.length : ~position;
    },
    print: (moment) => names[FIELDS[field].of(moment, ISO_WEEKS) - first],
  };
}

export function sequence(...parts: (Element | string)[]): Element {
  const elements = shareAdjacentDigits(parts.map((part) => (typeof part === 'string' ? literal(part) : part)));
  return {
    parse(text, start, fields) {
      let position = start;
      for (let at = 0; at < elements.length && position >= 0; at++)
        position = elements[at].parse(text, position, fields);
      return position;
    },
    print: (moment) => elements.reduce((text, element) => text + element.print(moment), ''),
  };
}

export function optional(...parts: (Element | string)[]): Element {
  const inner = sequence(...parts);
  return {
    parse(text, position, fields) {
      const attempt = { ...fields };
      const end = inner.parse(text, position, attempt);
      if (end < 0) return position;
      Object.assign(fields, attempt);
      return end;
    },
    print: inner.print,
  };
}

/** Reads as `parser` does and prints as `printer` does. */
export function asymmetric(parser: Element, printer: Element): Element {
  return { parse: parser.parse, print: printer.print };
}

export function padded(inner: Element, width: number): Element {
  return {
    parse(text, position, fields) {
      const end = position + width;
      if (end > text.length) return ~position;
      let start = position;
      while (start < end && text[start] === ' ') start++;
      return inner.parse(text.slice(0, end), start, fields) === end ? end : ~position;
    },
    print: (moment) => inner.print(moment).padStart(width),
  };
}

function shareAdjacentDigits(elements: Element[]): Element[] {
  return elements.map((element, at) => {
    if (!element.leaving || element.width?.minimum === element.width?.maximum) return element;
    let reserved = 0;
    for (const { width } of elements.slice(at + 1)) {
      if (!width || width.minimum !== width.maximum) break;
      reserved += width.minimum;
    }
    return reserved > 0 ? element.leaving(reserved) : element;
  });
}

function countDigits(text: string, start: number, limit: number): number {
  let count = 0;
  while (count < limit && text.charCodeAt(start + count) >= 48 && text.charCodeAt(start + count) <= 57) count++;
  return count;
}

/** A field may be given twice only with the same value. */
function assign(fields: ParsedFields, field: Field, value: number): boolean {
  if ((fields[field] ?? value) !== value) return false;
  fields[field] = value;
  return true;
}
