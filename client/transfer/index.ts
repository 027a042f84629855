export { toCurl } from './code/curl';
export { toJavaScript } from './code/javascript';
export { toPython } from './code/python';
export { type ImportOptions, type ImportOutcome, importRows } from './import';
export type { DecimalMark } from './rows/types';
