// An add-on to the prime kernel, for primes between 2^64 and 2^1024. Their size is set at run time.
import { setLayout } from './elements';
import { setTables } from './products';
import { setSpare } from './rows';
import { setSums } from './tiles';

export { add, clear, copy, copyRows, isZero, reverse, subtract, transpose, trimmed, valuation } from './elements';
export { invert, OPERANDS } from './inverse';
export { fromResidues, setModuli, toResidues } from './residues';
export { addDot, addProduct, axpy, bidiagonal, eliminate, longDivide, pointwise, scale } from './rows';

/**
 * The prime is at the address `p`, and `powers` points to the table of 1 of products.ts. Takes its room from the
 * address `free` on, and returns the first that it leaves.
 */
export function setPrime(p: usize, bits: usize, powers: usize, free: usize): usize {
  setLayout(p, bits);
  return setTables(powers, setSpare(setSums(<i32>bits, free)));
}
