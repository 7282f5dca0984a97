/** A matrix over a finite field, as SageMath, GAP, NumPy, MATLAB or a spreadsheet prints it. */
import { fieldFromSpec, type FieldSpec, type FiniteField, type Integer } from '@rs/field';
import { withoutLabels } from './labels.js';
import { lineAt, quoted, within } from './messages.js';
import { parseFieldSpec, parseInteger, specInteger } from './numbers.js';
import { readRows, type Row } from './rows.js';
import { HEXADECIMAL, isAlgebraic, readSymbol } from './symbols.js';
import { decodeText } from './text.js';

/** What programs print in place of a large matrix, and the way to get all of it. */
const ABRIDGED: [RegExp, string][] = [
  [/\.\.\.|…/, 'in NumPy, use savetxt, or tolist()'],
  [/\d+ x \d+ (?:dense|sparse) matrix/, 'in SageMath, use print(G.str())'],
  [/< ?(?:an? |mutable |immutable )/, 'in GAP, use Print(G) or Display(G)'],
];

/** The text with one plain notation for each program's own. Every line stays on its line. */
function plainText(text: string): string {
  const [heading, root] = /^ *z = (Z\([\d^]+\)) *$/m.exec(text) ?? [];
  if (heading) text = text.replace(heading, '').replace(/\bz\^/g, `${root}^`);
  text = text
    // GAP breaks long lines with a backslash, and has a notation of its own for large primes.
    .replace(/\\\n(?:.*\\\n)*.*/g, (found) => found.replaceAll('\\\n', '') + found.replace(/[^\n]/g, ''))
    .replace(/ZmodpZObj\(\s*(\d+),\s*\d+\s*\)/g, (found, value) => value + found.replace(/[^\n]/g, ''))
    .replace(/^(?:modulo \d+|Out ?\[\d+\]:|In \[\d+\]:.*)/gm, '')
    // SageMath's lines between blocks.
    .replace(/^ *\[-[-+]*\] *$/gm, '')
    .replaceAll('|', ' ')
    .replaceAll('−', '-');
  const [, before, inside, after] = /^([^[\]]*)\[([^[\]()]*)\]([^[\]]*)$/.exec(text) ?? [];
  // In MATLAB's single pair of brackets, a semicolon or a line end parts the rows.
  if (inside) return `${before}${inside.replace(/[^;\n]*[^;\s][^;\n]*/g, '[$&]')}${after}`;
  // Between semicolons or tabs, a comma is a decimal one.
  return /[[(]/.test(text)
    ? text
    : text.replace(/^.*\d"?[;\t]"?-?\d.*$/gm, (line) => line.replace(/(?<=\d),(?=\d)/g, '.'));
}

/** The order of the field that the text names, as in `order=9`, `GF(9)` or `Z(3^2)`; the largest, if there are several. */
function namedOrder(text: string): string | undefined {
  const names = text.matchAll(
    /(?:\border=|\b(?:GF|FiniteField|Z)\(|^modulo |ZmodpZObj\(\s*\d+,\s*)(\d+(?:(?:\^|\*\*)\d+)?)/gm,
  );
  const orders = [...new Set(Array.from(names, ([, order]) => order))].map((order) => parseInteger(order, 'the order'));
  return orders.length > 0 ? String(orders.reduce((a, b) => (a > b ? a : b))) : undefined;
}

const isEntry = (cell: string): boolean => /^(?:[.a]$|True$|False$|-?\d|Z<)/.test(cell) || isAlgebraic(cell);

function readEntry(field: FiniteField, cell: string, label: string): Integer {
  if (cell === '.' || cell === 'False') return field.zero;
  if (cell === 'True') return field.one;
  if (cell === '') throw new SyntaxError(`${label} is empty; write 0`);
  if (HEXADECIMAL.test(cell) && !/^(?:\d+|a)$/.test(cell)) {
    throw new SyntaxError(`${label} is ${quoted(cell)}; if that is hexadecimal, put 0x before every entry`);
  }
  if (cell === 'a' && field.degree === 1) throw new RangeError(`${label} is "a", which is not in ${field.name}`);
  const [, minus, size] = /^(-?)(.+?)\.?$/s.exec(cell)!;
  // In GF(p^m), an integer is an element's integer form, whose negative nobody writes.
  const signed = minus && (field.degree === 1 || /^1(?:\.0*(?:e\+00)?)?$/.test(size));
  return signed ? field.neg(readSymbol(field, size, false, label)) : readSymbol(field, minus + size, false, label);
}

/**
 * The rows of a matrix, with entries as a spec holds them. The field is the one that is given, or else the one that
 * the text names, or else GF(2).
 */
export function parseMatrix(
  input: string | Uint8Array,
  source: string,
  given: { readonly field?: string; readonly modulus?: string } = {},
): { field: FieldSpec; rows: (number | string)[][] } {
  const original = decodeText(input, source);
  const printed = original.replace(/(?:#|\/\/|^ *%).*/gm, '');
  for (const [pattern, advice] of ABRIDGED) {
    const at = printed.search(pattern);
    if (at >= 0) throw new RangeError(`${source}, line ${lineAt(printed, at)}: entries are left out here; ${advice}`);
  }
  const order = given.field ?? namedOrder(printed);
  const spec = parseFieldSpec(order ?? '2', given.modulus);
  const field = fieldFromSpec(spec);

  const text = plainText(original);
  const table = readRows(text, source, isEntry);
  if (table.length === 0) throw new RangeError(`${source} holds no matrix`);
  const rows = table[0].bracketed ? table : withoutLabels(table, text.split('\n'), BigInt(field.order), source);
  const { length } = rows[0].cells;
  const entries = ({ cells }: Row): (number | string)[] => {
    const values = cells.map((cell, i) => readEntry(field, cell, `entry ${i + 1}`));
    if (cells.length === length) return values.map((value) => specInteger(BigInt(value), BigInt(field.order)));
    throw new RangeError(`the row has ${cells.length} entries, but that on line ${rows[0].line} has ${length}`);
  };
  try {
    return { field: spec, rows: rows.map((row) => within(`${source}, line ${row.line}`, () => entries(row))) };
  } catch (error) {
    const fromField = order === undefined && /GF\(2\)|"[^"]*[azα][^"]*", which/.test((error as Error).message);
    throw new RangeError(
      `${(error as Error).message}${fromField ? '; for another field, add one such as field=4' : ''}`,
    );
  }
}
