// Re-encoding (Koetter and Vardy), on whole fibres. A codeword takes the given symbols on some fibres; with it
// subtracted, multiplicity s there says just that G^(s - l) divides the coefficient of z^l, where G(x) vanishes on
// those fibres. So their conditions go, and the engine seeks the quotients.
import type { Integer } from '@rs/field';
import { type Address, type Kernel, multiply, multiplyMatrices, resized, type Span } from '@rs/field/kernel';
import type { Bivariate } from '@rs/series-roots/kernel';
import { repeated } from '../../curves/equations/substitution.js';
import type { InterpolationPoint } from '../../decoding/soft.js';
import { taylorTables } from '../../interpolation/hasse.js';
import type { Conditions } from '../../interpolation/problem.js';
import type { AgStructure } from './structure.js';

/** The most fibres on which any values belong to a codeword that is 0 at P. Interpolation on d adds rank (d - 1) to an order. */
function freeFibres<E extends Integer>({ presentation, orders: { rank, least }, m }: AgStructure<E>): number {
  return Math.max(0, Math.floor((m - least[rank - 1] - Number(presentation.pole !== undefined)) / rank) + 1);
}

/** The unerased positions that re-encoding leaves, at worst. */
export function positionsLeft<E extends Integer>(structure: AgStructure<E>, erasures: number): number {
  const { orders, fibres, n } = structure;
  const whole = Math.max(0, (fibres.positions.length - fibres.stragglers) / orders.rank - erasures);
  return n - erasures - orders.rank * Math.min(whole, freeFibres(structure));
}

/** Valid within one kernel scope. */
export class Reencoding<E extends Integer> {
  /** The function to subtract. */
  readonly offset: Span;
  /** The symbols that still need conditions. */
  readonly symbols: readonly InterpolationPoint<E>[];
  private readonly G: Span;

  /** Uses whole fibres in which each position has a symbol of the greatest multiplicity, and no other. */
  static of<E extends Integer>(
    K: Kernel<E>,
    structure: AgStructure<E>,
    symbols: readonly InterpolationPoint<E>[],
  ): Reencoding<E> | undefined {
    const s = symbols.reduce((most, { multiplicity }) => Math.max(most, multiplicity), 1);
    const word = new Array<E>(structure.n);
    const marks = new Int32Array(structure.n);
    for (const { position, symbol, multiplicity } of symbols) {
      if (multiplicity === 0) continue;
      marks[position] += multiplicity === s ? 1 : 2;
      word[position] = symbol;
    }
    const positions = structure.fibres.wholeFibres(freeFibres(structure), (position) => marks[position] === 1);
    return positions.length > 0 ? new Reencoding(K, structure, s, positions, word, symbols) : undefined;
  }

  private constructor(
    private readonly K: Kernel<E>,
    private readonly structure: AgStructure<E>,
    private readonly s: number,
    positions: readonly number[],
    word: readonly E[],
    symbols: readonly InterpolationPoint<E>[],
  ) {
    const part = structure.fibres.restrictedTo(positions);
    this.G = part.nodes.vanishing(K);
    this.offset = part.interpolate(K, word);
    const settled = new Uint8Array(structure.n);
    for (const position of positions) settled[position] = 1;
    this.symbols = symbols.filter(({ position }) => !settled[position]);
  }

  /** The pole order of the factor that is taken out of the coefficient of z^l. */
  weight(l: number): number {
    return this.structure.orders.rank * (this.G.length - 1) * Math.max(0, this.s - l);
  }

  /** Turns conditions on Q into conditions on the quotients, in place. */
  absorb(conditions: readonly Conditions[], listSize: number): void {
    const { K, s } = this;
    const { nodes } = this.structure.fibres;
    const { size } = nodes;
    const mark = K.mark();
    const G = taylorTables(K, nodes, [this.G], s);
    const power = resized(K, { at: repeated(K, K.scalars.one, size), length: size }, s * size).at;
    const powerTerms = G.map((_, i) => power + i * size);
    for (let l = s - 1; l >= 0; l--) {
      timesSeries(K, powerTerms, G, 1, size);
      if (l > listSize) continue;
      for (const { taylor, width } of conditions) {
        const rows = this.structure.orders.rank * width;
        const block = taylor.map((at) => at + l * rows * size);
        timesSeries(K, block, powerTerms, rows, size);
      }
    }
    K.release(mark);
  }

  /** Q from the quotients. */
  restore(quotients: Bivariate): Bivariate {
    const { K, s, G } = this;
    const { rank: a } = this.structure.orders;
    const { rows } = quotients;
    const precision = quotients.precision + s * (G.length - 1);
    const at = K.zeros(rows * precision);
    const mark = K.mark();
    K.copyRows(at, precision, quotients.at, quotients.step, rows, quotients.precision);
    for (let l = s - 1, power = G; l >= 0; l--) {
      if (l * a < rows) {
        const block = { at: K.allocate(a * quotients.precision), rows: a, columns: 1, length: quotients.precision };
        K.copyRows(block.at, block.length, at + l * a * precision, precision, a, block.length);
        const product = multiplyMatrices(K, block, { ...power, rows: 1, columns: 1 });
        K.copyRows(at + l * a * precision, precision, product.at, product.length, a, product.length);
        K.release(block.at);
      }
      if (l > 0) power = multiply(K, power, G);
    }
    K.release(mark);
    return { at, rows, step: precision, precision };
  }
}

/** Multiplies `rows` series at each of `size` nodes by that node's factor, in place. Term i of each is at entry i. */
// prettier-ignore
function timesSeries<E>(
  K: Kernel<E>, series: readonly Address[], factor: readonly Address[], rows: number, size: number,
): void {
  const length = rows * size;
  const term = K.allocate(length);
  for (let r = series.length - 1; r >= 0; r--) {
    for (let i = 0; i <= r; i++) {
      K.copyRows(term, size, factor[i], 0, rows, size);
      K.pointwise(i === 0 ? series[r] : term, term, series[r - i], length);
      if (i > 0) K.add(series[r], series[r], term, length);
    }
  }
  K.release(term);
}
