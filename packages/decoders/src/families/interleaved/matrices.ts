// All rows of a woven word at once. The word is a matrix with one column for each row, so a linear map of the rows is one
// matrix product. The maps are those of the row code's systematic form: its check symbols are P times its information symbols.
import type { Integer } from '@rs/field';
import { type Address, type Kernel, load, type Saved } from '@rs/field/kernel';
import { makeSystematic, rowSpace } from '../../algebra/echelon.js';
import { unerased } from '../../decoding/positions.js';
import type { Found } from '../../decoding/received.js';
import type { StructuredCode } from '../../decoding/structure.js';
import { PROBED_ROWS, STRIP_ROWS } from '../../thresholds.js';

/** The matrices act on columns. */
interface Form {
  /** Where the k information symbols and the r check symbols stand in a row, ascending. */
  readonly information: readonly number[];
  readonly checks: readonly number[];
  /** P, which has r rows of k. */
  readonly parity: Saved;
  /** From a message to its information symbols and back, unless they are the same. */
  readonly toInformation?: Saved;
  readonly toMessage?: Saved;
}

/** The equations for some unknown symbols. `lost` counts among the information symbols; `known` and `pivots` among the checks. */
interface System {
  readonly lost: readonly number[];
  readonly known: readonly number[];
  /** Adding x to the lost symbols adds this matrix times x to the syndromes. */
  readonly effect: Address;
  /** This matrix times the syndromes at the pivots is the x that clears them. */
  readonly solver: Address;
  readonly pivots: readonly number[];
}

/** A checked word in the workspace. It lasts as long as the scope of the kernel. */
export interface WovenWord<E> {
  /** Undefined unless it is a codeword. */
  message(): E[] | undefined;
  /** Whether the other symbols of a row fix these, which ascend. */
  fixes(unknown: readonly number[]): boolean;
  /** The codeword that agrees with the word outside these fixed symbols of each row, or else the first row that has none. */
  filled(unknown: readonly number[]): Found<E> | number;
}

/** A copy of these rows of a matrix. */
function gathered<E>(K: Kernel<E>, at: Address, rows: readonly number[], width: number): Address {
  const out = K.allocate(rows.length * width);
  rows.forEach((row, i) => K.copy(out + i * width, at + row * width, width));
  return out;
}

function transposed<E>(K: Kernel<E>, at: Address, step: number, rows: number, columns: number): Address {
  const out = K.allocate(rows * columns);
  K.transpose(out, rows, at, step, rows, columns);
  return out;
}

function product<E>(K: Kernel<E>, a: Address, b: Address, rows: number, inner: number, columns: number): Address {
  const out = K.zeros(rows * columns);
  const strip = K.allocate(inner * Math.min(columns, STRIP_ROWS));
  for (let from = 0; from < columns; from += STRIP_ROWS) {
    const width = Math.min(STRIP_ROWS, columns - from);
    K.copyRows(strip, width, b + from, columns, inner, width);
    K.addProduct(out + from, columns, a, inner, strip, width, rows, inner, width);
  }
  K.release(strip);
  return out;
}

/** Whether a code's symbols can be turned into elements in which it is linear. */
export const hasMatrices = ({ structure }: StructuredCode): boolean => !structure.hasOwnBasis || 'load' in structure;

const forms = /* @__PURE__ */ new WeakMap<object, Form>();

/** `depth` rows of a code that `hasMatrices`. They are built on first use, and last as long as the row code. */
export class WovenRows<E extends Integer> {
  /** The symbols in a row. */
  private readonly length: number;

  constructor(
    private readonly row: StructuredCode<E>,
    private readonly depth: number,
  ) {
    this.length = row.n * row.width;
  }

  encode(K: Kernel<E>, message: readonly E[]): E[] {
    const { row, depth, length } = this;
    const { information, checks, parity, toInformation } = this.form(K);
    const known = this.mapped(K, toInformation, this.load(K, message));
    const sums = product(K, K.restore(parity), known, checks.length, row.k, depth);
    const word = K.allocate(length * depth);
    information.forEach((symbol, i) => K.copy(word + symbol * depth, known + i * depth, depth));
    checks.forEach((symbol, i) => K.copy(word + symbol * depth, sums + i * depth, depth));
    return this.read(K, word, length * depth);
  }

  /** Takes r k products for each row. Filling u symbols then takes (r + u) u more. */
  word(K: Kernel<E>, symbols: readonly E[]): WovenWord<E> {
    const { row, depth, length } = this;
    const { information, checks, parity, toMessage } = this.form(K);
    const [k, r] = [row.k, checks.length];
    const [word, P] = [this.load(K, symbols), K.restore(parity)];
    // What each check symbol lacks, if the information symbols are right.
    const syndromes = product(K, P, gathered(K, word, information, depth), r, k, depth);
    K.subtract(syndromes, syndromes, gathered(K, word, checks, depth), r * depth);
    const messageOf = (codeword: Address): E[] =>
      this.read(K, this.mapped(K, toMessage, gathered(K, codeword, information, depth)), k * depth);

    /** Undefined if they have several solutions. */
    function system(unknown: readonly number[]): System | undefined {
      const isUnknown = new Set(unknown);
      const lost = unerased(k, []).filter((j) => isUnknown.has(information[j]));
      const known = unerased(r, []).filter((i) => !isUnknown.has(checks[i]));
      const [u, width] = [lost.length, known.length + lost.length];
      const effect = K.allocate(r * u);
      lost.forEach((column, j) => K.copyRows(effect + j, u, P + column, k, r, 1));
      const pair = K.zeros(u * width);
      K.transpose(pair, width, gathered(K, effect, known, u), u, known.length, u);
      for (let j = 0; j < u; j++) K.set(pair + j * width + known.length + j, K.scalars.neg(K.scalars.one));
      const pivots = makeSystematic(K, pair, u, width);
      if (pivots.some((pivot) => pivot >= known.length)) return undefined;
      const solver = transposed(K, pair + known.length, width, u, u);
      return { lost, known, effect, solver, pivots: pivots.map((pivot) => known[pivot]) };
    }

    const filled = (unknown: readonly number[]): Found<E> | number => {
      const { lost, known, effect, solver, pivots } = system(unknown)!;
      const u = lost.length;
      const [x, rest] = [K.zeros(u * depth), K.allocate(r * depth)];
      const seen = gathered(K, syndromes, pivots, depth);
      // A wrong guess at the unknown symbols mostly shows in the first few rows.
      for (let from = 0, to = Math.min(depth, PROBED_ROWS); from < depth; from = to, to = depth) {
        K.addProduct(x + from, depth, solver, u, seen + from, depth, u, u, to - from);
        K.copyRows(rest + from, depth, syndromes + from, depth, r, to - from);
        K.addProduct(rest + from, depth, effect, u, x + from, depth, r, u, to - from);
        const fitting = known.reduce((count, i) => K.valuation(rest + i * depth + from, count), to - from);
        if (from + fitting < to) return from + fitting;
      }
      const codeword = K.allocate(length * depth);
      K.copy(codeword, word, length * depth);
      const add = (symbol: number, change: Address): void =>
        K.add(codeword + symbol * depth, codeword + symbol * depth, change, depth);
      lost.forEach((column, j) => add(information[column], x + j * depth));
      unerased(r, known).forEach((i) => add(checks[i], rest + i * depth));
      return { codeword: this.read(K, codeword, length * depth), message: messageOf(codeword) };
    };

    return {
      message: () => (K.trimmed(syndromes, r * depth) === 0 ? messageOf(word) : undefined),
      fixes: (unknown) => system(unknown) !== undefined,
      filled(unknown) {
        const mark = K.mark();
        const result = filled(unknown);
        K.release(mark);
        return result;
      },
    };
  }

  private form(K: Kernel<E>): Form {
    if (!forms.has(this.row)) forms.set(this.row, this.newForm(K));
    return forms.get(this.row)!;
  }

  /** Reduces the generator matrix beside the identity, which so becomes the inverse of its information columns. */
  private newForm(K: Kernel<E>): Form {
    const { row, length } = this;
    const [k, width, mark] = [row.k, length + row.k, K.mark()];
    const pair = K.zeros(k * width);
    for (let i = 0, top = K.mark(); i < k; i++, K.release(top)) {
      const unit = pair + i * width + length;
      K.set(unit + i, K.scalars.one);
      K.copy(pair + i * width, this.load(K, row.encode(this.read(K, unit, k))), length);
    }
    const generator = transposed(K, pair, width, k, width);
    const { at, pivots: information } = rowSpace(K, { at: pair, rows: k }, width);
    const reduced = transposed(K, at, width, k, width);
    const checks = unerased(length, information);
    const [identity, toInformation] = [generator + length * k, gathered(K, generator, information, k)];
    K.subtract(identity, identity, toInformation, k * k);
    const form = {
      information,
      checks,
      parity: K.save(gathered(K, reduced, checks, k), checks.length * k),
      ...(K.trimmed(identity, k * k) > 0 && {
        toInformation: K.save(toInformation, k * k),
        toMessage: K.save(reduced + length * k, k * k),
      }),
    };
    K.release(mark);
    return form;
  }

  private mapped(K: Kernel<E>, matrix: Saved | undefined, at: Address): Address {
    return matrix ? product(K, K.restore(matrix), at, this.row.k, this.row.k, this.depth) : at;
  }

  private load(K: Kernel<E>, symbols: readonly E[]): Address {
    return this.row.structure.load?.(K, symbols) ?? load(K, symbols).at;
  }

  private read(K: Kernel<E>, at: Address, length: number): E[] {
    return this.row.structure.read?.(K, at, length) ?? K.read(at, length);
  }
}
