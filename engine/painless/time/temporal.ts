// The dates and times of java.time as one class, on the engine's calendar and zones.
import { unsupported } from '../../common';
import { addLocal, civilDateOf, DAY, floorMod, instantOfLocal, offsetId, offsetZone, type Zone } from '../../time';
import { javaError } from '../errors';
import { JavaObject, type Value } from '../values/value';

/** A `TemporalAccessor` is what a formatter parsed, which may have any of the parts. */
export type TemporalKind =
  | 'Instant'
  | 'LocalDate'
  | 'LocalTime'
  | 'LocalDateTime'
  | 'ZonedDateTime'
  | 'OffsetDateTime'
  | 'YearMonth'
  | 'TemporalAccessor';

export const NANOS_PER_MILLI = 1_000_000n;
const FURTHEST = 8e15;

export class Temporal extends JavaObject {
  declare readonly className: TemporalKind;
  /** The wall-clock time as milliseconds from 1970. */
  declare readonly local: number;
  /** Within the millisecond. */
  declare readonly nanos: number;
  declare readonly zone: Zone | undefined;
  declare readonly offset: number;

  // Assigned, not declared as fields: a search makes one for each document.
  constructor(className: TemporalKind, local: number, nanos = 0, zone?: Zone, offset = 0) {
    super();
    if (!(Math.abs(local) <= FURTHEST)) throw unsupported('a date more than 250,000 years away in a script');
    this.className = className;
    this.local = local;
    this.nanos = nanos;
    this.zone = zone;
    this.offset = offset;
  }

  static at(kind: TemporalKind, millis: number, nanos: number, zone: Zone): Temporal {
    const offset = zone.offsetAt(millis);
    return new Temporal(kind, millis + offset, nanos, zone, offset);
  }

  static instant(epochNanos: bigint): Temporal {
    return new Temporal('Instant', ...splitNanos(epochNanos));
  }

  get hasDate(): boolean {
    return this.className !== 'Instant' && this.className !== 'LocalTime';
  }

  get hasTime(): boolean {
    return this.className !== 'Instant' && this.className !== 'LocalDate' && this.className !== 'YearMonth';
  }

  get hasInstant(): boolean {
    return this.className === 'Instant' || (this.zone !== undefined && this.hasDate && this.hasTime);
  }

  get millis(): number {
    return this.local - this.offset;
  }

  get epochDay(): number {
    return Math.floor(this.local / DAY);
  }

  get nanoOfDay(): number {
    return floorMod(this.local, DAY) * 1e6 + this.nanos;
  }

  get epochNanos(): bigint {
    return BigInt(this.millis) * NANOS_PER_MILLI + BigInt(this.nanos);
  }

  /** The same kind and zone at another wall-clock time. */
  withLocal(local: number, nanos = this.nanos): Temporal {
    const { className, zone } = this;
    if (!zone) return new Temporal(className, className === 'LocalTime' ? floorMod(local, DAY) : local, nanos);
    return Temporal.at(className, instantOfLocal(zone, new Temporal(className, local).local, this.offset), nanos, zone);
  }

  withDay(epochDay: number): Temporal {
    return this.withLocal(this.local + (epochDay - this.epochDay) * DAY);
  }

  withTime(nanoOfDay: number): Temporal {
    return this.withLocal(this.epochDay * DAY + Math.floor(nanoOfDay / 1e6), nanoOfDay % 1e6);
  }

  plusMonths(months: number): Temporal {
    return this.withLocal(addLocal(this.local, months, 'month'));
  }

  /** Along the time line, so that a change of the clocks shows. */
  plusNanos(amount: bigint): Temporal {
    const [millis, nanos] = splitNanos(this.epochNanos + amount);
    return this.zone ? Temporal.at(this.className, millis, nanos, this.zone) : this.withLocal(millis, nanos);
  }

  /** Java's `from`: the parts of it that another kind needs. */
  as(kind: TemporalKind): Temporal {
    const converted = this.convert(kind);
    if (converted) return converted;
    throw javaError('DateTimeException', `Unable to obtain ${kind} from TemporalAccessor: ${this.toString()}`);
  }

  /** By the time line alone. */
  compareMoment(other: Temporal): number {
    return Math.sign(this.millis - other.millis || this.nanos - other.nanos);
  }

  override compareTo(other: Value): number | undefined {
    if (!(other instanceof Temporal) || other.className !== this.className) return undefined;
    if (this.zone) return this.compareMoment(other) || Math.sign(this.offset - other.offset);
    if (!this.hasDate) return this.compareMoment(other);
    // Java gives the difference of the first part of the date that differs.
    const [left, right] = [civilDateOf(this.epochDay), civilDateOf(other.epochDay)];
    return left.year - right.year || left.month - right.month || left.day - right.day || this.compareMoment(other);
  }

  override key(): string {
    return this.keyFrom(this.toString());
  }

  override toString(): string {
    const { className, zone } = this;
    const date = dateText(this.epochDay);
    if (className === 'Instant') return `${date}T${timeText(this.nanoOfDay, { withSeconds: true })}Z`;
    if (className === 'YearMonth') return date.slice(0, -3);
    const parts = [this.hasDate ? date : '', this.hasTime ? timeText(this.nanoOfDay) : ''].filter(Boolean).join('T');
    if (!zone) return parts;
    return parts + offsetId(this.offset) + (zone.id === offsetId(this.offset) ? '' : `[${zone.id}]`);
  }

  private convert(kind: TemporalKind): Temporal | undefined {
    const { hasDate, hasTime, hasInstant, zone, local, nanos } = this;
    switch (kind) {
      case 'Instant':
        return hasInstant ? new Temporal(kind, this.millis, nanos) : undefined;
      case 'LocalDate':
        return hasDate && this.className !== 'YearMonth' ? new Temporal(kind, this.epochDay * DAY) : undefined;
      case 'YearMonth':
        return hasDate ? new Temporal(kind, (this.epochDay - civilDateOf(this.epochDay).day + 1) * DAY) : undefined;
      case 'LocalTime':
        return hasTime ? new Temporal(kind, floorMod(local, DAY), nanos) : undefined;
      case 'LocalDateTime':
        return hasDate && hasTime ? new Temporal(kind, local, nanos) : undefined;
      default: {
        if (!zone || !hasInstant) return undefined;
        return new Temporal(
          kind,
          local,
          nanos,
          kind === 'OffsetDateTime' ? offsetZone(this.offset) : zone,
          this.offset,
        );
      }
    }
  }
}

export function floorDivide(value: bigint, divisor: bigint): bigint {
  return value / divisor - (value % divisor < 0 ? 1n : 0n);
}

function splitNanos(total: bigint): [millis: number, nanos: number] {
  const millis = floorDivide(total, NANOS_PER_MILLI);
  return [Number(millis), Number(total - millis * NANOS_PER_MILLI)];
}

const twoDigits = (value: number): string => String(value).padStart(2, '0');

export function dateText(epochDay: number): string {
  const { year, month, day } = civilDateOf(epochDay);
  const sign = year < 0 ? '-' : year > 9999 ? '+' : '';
  return `${sign}${String(Math.abs(year)).padStart(4, '0')}-${twoDigits(month)}-${twoDigits(day)}`;
}

/** Java leaves out seconds that are zero, and prints a fraction in groups of three digits. */
export function timeText(nanoOfDay: number, { withSeconds = false } = {}): string {
  const [seconds, nanos] = [Math.floor(nanoOfDay / 1e9), nanoOfDay % 1e9];
  const text = `${twoDigits(Math.floor(seconds / 3600))}:${twoDigits(Math.floor(seconds / 60) % 60)}`;
  if (!withSeconds && seconds % 60 === 0 && nanos === 0) return text;
  const fraction = String(nanos)
    .padStart(9, '0')
    .replace(/(000)+$/, '');
  return `${text}:${twoDigits(seconds % 60)}${fraction && `.${fraction}`}`;
}
