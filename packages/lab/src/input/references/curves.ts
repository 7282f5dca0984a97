/** Error rates from elsewhere, such as a paper's, to draw beside measured ones. */
import { parse } from 'node:path';
import { listed, quoted } from '../messages.js';
import type { TableOptions } from '../tables/types.js';
import { warn } from '../warnings.js';
import { type Column, numberIn, readColumns } from './columns.js';

/** One rate against the noise. */
export interface ReferenceCurve {
  readonly label: string;
  /** The figure that it goes into. */
  readonly quantity: 'frameErrorRate' | 'missRate' | 'symbolErrorRate' | 'bitErrorRate';
  /** What its file calls the noise. */
  readonly noiseName?: string;
  readonly points: readonly { readonly noise: number; readonly rate: number }[];
}

const RATE = '(?:rate|ratio|probability|prob)';
const QUANTITIES: [ReferenceCurve['quantity'], RegExp][] = [
  ['frameErrorRate', new RegExp(String.raw`\b(?:[fwc]er|bler|(?:frame|block|word|codeword) error ${RATE})\b`)],
  ['bitErrorRate', new RegExp(String.raw`\b(?:ber|bit error ${RATE})\b`)],
  ['symbolErrorRate', new RegExp(String.raw`\b(?:ser|symbol error ${RATE})\b`)],
  ['missRate', new RegExp(String.raw`\bmiss(?: ${RATE}\b|$)`)],
];
const NOISE = /^(?:noise|e[bs] ?n[0o]|snr|p|symbol error probability)\b/;
const GROUP = /^(?:label|name|curve|series|decoder|algorithm|code|run)$/;

/** `frameErrorRate` and `Frame_error_rate` as `frame error rate`. */
const wordsOf = (name = ''): string =>
  name
    .replace(/(?<=[a-z]{2})(?=[A-Z])/g, ' ')
    .replace(/[^\p{L}\d]+/gu, ' ')
    .trim()
    .toLowerCase();

const quantityOf = (name?: string): (typeof QUANTITIES)[number] | undefined =>
  QUANTITIES.find(([, pattern]) => pattern.test(wordsOf(name)));

/**
 * The curves in a CSV file. One column holds the noise: the first, unless another has such a name as `noise` or `Eb/N0`. Each
 * column with FER, BER, SER or `miss rate` in its name is a curve; if there is none, all are frame error rates. A column of
 * text named `label` parts the rows into curves.
 *
 * @example
 * parseCurves('Eb/N0,FER\n5,0.1\n6,0.002', { source: 'paper.csv' }); // one curve, labelled paper
 */
export function parseCurves(
  input: string | Uint8Array,
  options: Pick<TableOptions, 'source' | 'onWarning'> = {},
): ReferenceCurve[] {
  const { source = 'reference', onWarning = warn } = options;
  const { lines, columns } = readColumns(input, source, (names) => names.some(quantityOf));
  const numeric = columns.filter(({ cells }) => cells.some((cell) => !Number.isNaN(numberIn(cell))));
  const groups = columns.filter((column) => !numeric.includes(column) && GROUP.test(wordsOf(column.name ?? 'label')));
  const noise = numeric.find(({ name }) => NOISE.test(wordsOf(name))) ?? numeric.find(({ name }) => !quantityOf(name));
  const others = numeric.filter((column) => column !== noise);
  if (!noise || others.length === 0) throw new SyntaxError(`${source} needs a column of noise levels and one of rates`);
  const named = others.filter(({ name }) => quantityOf(name));
  const rates = named.length > 0 ? named : others;
  const unused = columns.filter((column) => ![noise, ...rates, ...groups].includes(column));
  const call = (column: Column): string =>
    column.name ? quoted(column.name) : `column ${columns.indexOf(column) + 1}`;
  if (named.length === 0) {
    onWarning(
      `${source}: ${listed(rates.map(call), 'and')} ${rates.length > 1 ? 'are' : 'is'} drawn as the frame error rate against ` +
        `${call(noise)}; to say which rate it is, put FER, BER or SER in a header`,
    );
  }
  if (unused.length > 0)
    onWarning(`${source}: ${listed(unused.map(call), 'and')} ${unused.length > 1 ? 'are' : 'is'} not drawn`);

  function valueAt(column: Column, i: number): number {
    const cell = column.cells[i];
    const value = numberIn(cell) / (column.name?.includes('%') && !cell.includes('%') ? 100 : 1);
    if (column === noise ? Number.isFinite(value) : value >= 0 && value <= 1) return value;
    const wanted = column === noise ? 'a noise level' : 'a rate from 0 to 1';
    throw new RangeError(
      `${source}, line ${lines[i]}: ${call(column)} is ${cell ? quoted(cell) : 'empty'}, but must be ${wanted}`,
    );
  }
  return rates.flatMap((column) => {
    const [quantity, pattern] = quantityOf(column.name) ?? QUANTITIES[0];
    // A name that says only which rate it is tells no curve from another.
    const own = wordsOf(column.name).replace(pattern, '') === '' ? undefined : column.name;
    const place = column.name === undefined && rates.length > 1 ? call(column) : own;
    const curves = new Map<string, { noise: number; rate: number }[]>();
    column.cells.forEach((cell, i) => {
      if (cell === '') return;
      const label = [parse(source).name, ...groups.map(({ cells }) => cells[i]), place]
        .filter(Boolean)
        .join(', ')
        .replace(/\s+/g, ' ');
      if (!curves.has(label)) curves.set(label, []);
      curves.get(label)!.push({ noise: valueAt(noise, i), rate: valueAt(column, i) });
    });
    return [...curves].map(([label, points]) => ({
      label,
      quantity,
      ...(noise.name && { noiseName: noise.name }),
      points,
    }));
  });
}
