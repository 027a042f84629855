// The documents in a data file.

export interface Row {
  readonly line: number;
  /** One JSON object on one line. */
  readonly source: string;
  readonly id?: string;
  readonly routing?: string;
}

export interface Rejection {
  readonly line: number;
  readonly reason: string;
}

export interface Rows {
  readonly rows: readonly Row[];
  readonly rejected: readonly Rejection[];
  /** Each choice that reading made for the user. */
  readonly notes: readonly string[];
}

export type DecimalMark = '.' | ',';

/** Of a CSV file, with its empty cells left out. */
export interface Column {
  readonly name: string;
  readonly position: number;
  readonly cells: readonly { readonly line: number; readonly text: string }[];
  /** The decimal marks under which every cell is a number. */
  readonly marks: readonly DecimalMark[];
}

/** The file as a whole cannot be read, so nothing is imported. */
export class DataFileError extends Error {
  override readonly name = 'DataFileError';

  constructor(
    message: string,
    /** The option that would settle it, for a host that can ask. */
    readonly needs?: 'decimalMark',
  ) {
    super(message);
  }
}
