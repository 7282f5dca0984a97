// The kernel for GF(2^m): compiled with one byte to an element for m <= 8, and with two for m <= 16.
import { forgetBasis } from './basis';
import { MULTIPLES_END } from './blocks';
import { buildTables } from './tables';

export { clear, copy, copyRows, reverse, transpose, trimmed, valuation } from '../moves';
export { keepRepeated } from '../repeats';
export { pack, unpack } from './packing';
export { addPointMultiples, evaluateRows, interpolateRows } from './additive';
export { addRowProducts } from './blocks';
export { multiplyVectors } from './slices';
export {
  add,
  add as subtract,
  addProduct,
  axpy,
  bidiagonal,
  dot,
  eliminate,
  longDivide,
  pointwise,
  scale,
} from './rows';

/** Bytes that the tables take. */
export function reserved(): usize {
  return MULTIPLES_END;
}

export function setField(modulus: u32): void {
  buildTables(31 - clz(modulus), modulus);
  forgetBasis();
}
