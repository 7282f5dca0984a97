/** A table: rows of cells, and what its reader needs to know of them. Words, ratios, sets and matrices are all tables. */

/** A line of entries, or a bracketed list of them. */
export interface Row {
  readonly line: number;
  readonly cells: string[];
  readonly list?: List;
}

export interface List {
  readonly bracket: string;
  readonly parent?: List;
  /** The number of lists directly inside. */
  children: number;
  /** Whether it is written `[ 1 a ]`, with spaces at both ends and no commas. */
  spaced?: boolean;
}

/** A line outside brackets. Its fields may be empty, and may hold several cells or a name with spaces. */
export interface Line {
  readonly line: number;
  readonly fields: string[];
  readonly delimiter?: 'comma' | 'tab';
}

export interface Table {
  readonly rows: Row[];
  /** The names of the columns of data, if a header has one for each. Then an empty cell is a missing entry. */
  readonly header?: { readonly line: number; readonly names: string[] };
  /** The columns that were dropped. */
  readonly index?: {
    readonly names: string[];
    readonly labels: string[];
    /** After how many rows the last of them starts again. */
    readonly period?: number;
    /** The first line whose numbers are out of order. */
    readonly strayLine?: number;
  };
  readonly guesses: Guess[];
}

/** What a table is expected to hold. */
export interface Contents {
  /** Whether a cell could be an entry in some notation and field. */
  isEntry(cell: string): boolean;
  /** Whether all of these cells are entries of this field, in one notation. */
  reads(rows: readonly Row[]): boolean;
  /** Whether the rows have a possible shape. */
  fits(rows: readonly Row[]): boolean;
  /** Whether `1,0` is one number, given the numbers of each line if it is. */
  hasDecimalCommas(lines: readonly string[][]): boolean;
  /** The entries are said to be hexadecimal, so `c0 c1 c2` is likelier data than names. */
  readonly isHex?: boolean;
  /** The entries are real numbers, which never count up by chance. */
  readonly isMeasured?: boolean;
  /** The place of an entry in its row means nothing. `|` ends a row, and empty cells are left out. */
  readonly isUnordered?: boolean;
}

/** A line or column that could be either a label or data. */
export interface Guess {
  readonly line: number;
  readonly about: 'title' | 'numbering' | 'index' | 'remarks';
  readonly skipped: boolean;
}

/** The options that all readers of tables share. */
export interface TableOptions {
  /** Whether the first line names the columns. Default: decided from the text. */
  readonly header?: boolean;
  /** Whether the first column numbers or names the rows. Default: decided from the text. */
  readonly index?: boolean;
  /** What messages call the input. */
  readonly source?: string;
  /** Told of each guess, such as a line that was skipped but could be data. Default: `process.emitWarning`. */
  readonly onWarning?: (message: string) => void;
}

export type SourceOptions = TableOptions & { readonly source: string };
export type Reporting = Required<Pick<TableOptions, 'source' | 'onWarning'>>;
