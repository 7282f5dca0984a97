// Functions as power series in a local parameter t at a rational place.
//
// With X = x - x0 vanishing to order e, the series t^r X^i with r < e have every order r + e i once. In this "fibre
// basis" multiplication by X moves coefficients up by e places, as it does for e = 1 in the basis of powers of t.
import {
  type Address,
  type Kernel,
  load,
  multiplyMatrices,
  type PolynomialMatrix,
  productInto,
  resized,
  seriesDivide,
  taylorShift,
  trim,
} from '@rs/field/kernel';

export interface Expansion {
  readonly x: Address;
  /** The series of a module's basis, one after the other. */
  readonly basis: Address;
  readonly precision: number;
  /** e. If it is 1 then t = X. */
  readonly ramification: number;
}

/** The first `terms` coefficients of each entry in powers of X. */
export function recentred<E>(K: Kernel<E>, M: PolynomialMatrix, x0: E, terms = M.length): PolynomialMatrix {
  const count = M.rows * M.columns;
  const at = K.zeros(count * terms);
  const mark = K.mark();
  const used = Math.min(terms, M.length);
  if (x0 === K.scalars.zero) {
    K.copyRows(at, terms, M.at, M.length, count, used);
  } else if (used <= count) {
    // Synthetic divisions, on all entries at once.
    const slabs = K.allocate(count * M.length);
    K.transpose(slabs, count, M.at, M.length, count, M.length);
    for (let done = 0; done < used; done++)
      for (let i = M.length - 2; i >= done; i--) K.axpy(slabs + i * count, slabs + (i + 1) * count, x0, count);
    K.transpose(at, terms, slabs, count, used, count);
  } else {
    for (let i = 0; i < count; i++) {
      const shifted = taylorShift(K, trim(K, { at: M.at + i * M.length, length: M.length }), x0);
      K.copy(at + i * terms, shifted.at, Math.min(terms, shifted.length));
      K.release(mark);
    }
  }
  K.release(mark);
  return { ...M, at, length: terms };
}

/** The series of the functions whose recentred coordinates are the rows of M, one after the other. */
export function seriesOf<E>(K: Kernel<E>, M: PolynomialMatrix, expansion: Expansion): Address {
  const { basis, precision } = expansion;
  const column = { at: basis, rows: M.columns, columns: 1, length: precision };
  return multiplyMatrices(K, inLocalParameter(K, M, expansion), column, 0, precision).at;
}

function inLocalParameter<E>(K: Kernel<E>, M: PolynomialMatrix, expansion: Expansion): PolynomialMatrix {
  const { x, precision, ramification: e } = expansion;
  const count = M.rows * M.columns;
  const used = Math.min(M.length, Math.ceil(precision / e));
  const length = e === 1 ? used : precision;
  const at = K.zeros(count * length);
  if (e === 1) {
    K.copyRows(at, length, M.at, M.length, count, length);
    return { ...M, at, length };
  }
  const [power, next] = [K.zeros(precision), K.zeros(precision)];
  K.set(power, K.scalars.one);
  for (let i = 0; i < used; i++) {
    // X^i is t^(e i) times `power`.
    const rest = precision - e * i;
    K.addProduct(at + e * i, length, M.at + i, M.length, power, 0, count, 1, rest);
    if (rest <= e) break;
    productInto(K, next, power, rest - e, x + e, rest - e, 0, rest - e);
    K.copy(power, next, rest - e);
  }
  return { ...M, at, length };
}

/** Rewrites `count` consecutive series in the fibre basis, in place. */
export function toFibreBasis<E>(K: Kernel<E>, expansion: Expansion, at: Address, count: number): void {
  const { x, precision, ramification: e } = expansion;
  if (e === 1 || precision <= e) return;
  // Each pass keeps e coefficients and divides what is left by X = t^e unit.
  const mark = K.mark();
  const unit = { at: x + e, length: precision - e };
  const inverse = seriesDivide(K, load(K, [K.scalars.one]), unit, unit.length);
  for (let row = at; row < at + count * precision; row += precision) {
    for (let done = e; done < precision; done += e) {
      const rest = resized(K, { at: row + done, length: precision - done }, precision - done);
      productInto(K, row + done, rest.at, rest.length, inverse.at, inverse.length, 0, rest.length);
      K.release(rest.at);
    }
  }
  K.release(mark);
}
