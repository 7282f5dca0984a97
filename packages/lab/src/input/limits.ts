export { pastLimit } from '@rs/decoders/internal';

/** The sizes past which input is refused. Each is far above real use, and low enough to check within a second. */
export const LIMITS = {
  fileBytes: 2 ** 28,
  /** The bytes that a hex dump stands for. */
  dumpBytes: 2 ** 26,
  nesting: 100,
  /** Codes around a code, in a shorthand. */
  wrappers: 8,
  fieldBits: 1024,
  alphabet: 2 ** 32,
  codeLength: 2 ** 20,
  /** Of the matrices of a code. */
  printedEntries: 2 ** 24,
  listSizeLength: 1024,
  /** The budget of the search for the worst word. */
  searchedWords: 1e6,
  xDegree: 2 ** 20,
  yDegree: 2 ** 12,
  coefficients: 2 ** 22,
  rationalDigits: 20_000,
  /** Field operations spent on multiplying out a polynomial. */
  expansion: 2 ** 21,
  precision: 2 ** 20,
  rationalPrecision: 5000,
  /** The symbols of a word times the order of the field, from a channel module. */
  reliabilities: 2 ** 25,
  noiseLevels: 1000,
  decoders: 32,
  /** In one report. */
  curves: 256,
  trials: 1e15,
  frameErrors: 1e6,
  shards: 10_000,
  workers: 1024,
} as const;
