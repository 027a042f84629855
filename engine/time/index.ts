export * from './calendar';
export { type DateFormat, dateFormat, DEFAULT_DATE_PATTERN } from './date-format';
export { addInZone, type DateMathOptions, parseDateMath, truncateInZone } from './date-math';
export { resolveDateMathName } from './date-math-name';
export type { ParseOptions } from './resolve';
export { instantOfLocal, offsetId, offsetZone, parseZone, UTC, validOffsets, type Zone } from './zone';
export { createRounding, type Interval, type Rounding } from './rounding';
export { hasFourDigitYear } from './named-formats';
