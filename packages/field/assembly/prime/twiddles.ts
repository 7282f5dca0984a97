// The roots of unity of the number-theoretic transform.
//
// Block i of size n holds a residue modulo x^n - w(i)^2, and splits into blocks 2i and 2i + 1, modulo
// x^(n/2) - w(i) and x^(n/2) + w(i). With w(i) the product, over the bits b of i, of a root of order 2^(b + 2),
// one table serves every size.
import { SLOTS } from './moduli';
import { companion, inverse, power, prime, slot, times } from './modulus';

/** Entries in each table: enough for a transform of twice this size. Larger ones twist their blocks. */
export const TABLE: usize = 1 << 16;
/** Bytes from a twiddle to its Shoup companion. The extra line keeps the two in different cache sets. */
export const COMPANION: usize = TABLE * 4 + 64;
/** Below this lie the static data of this module, and from 2^12 on those of an add-on. */
const TABLES: usize = 1 << 13;
/** After a slot's tables come the roots of order 2^0 to 2^31 for each direction, and the count of filled entries. */
const ROOTS: usize = 4 * COMPANION;
const FILLED: usize = ROOTS + 2 * 128;
/** The first byte that the tables leave free. */
export const TABLES_END: usize = TABLES + SLOTS * (FILLED + 64);

/** The same for another number of slots. */
export function tablesEnd(slots: usize): usize {
  return TABLES + slots * (FILLED + 64);
}

/** The table of w(i), or of 1 / w(i). */
export function twiddles(inverted: bool): usize {
  return tablesEnd(slot) + <usize>inverted * 2 * COMPANION;
}

function rootPointer(logOrder: u32, inverted: bool): usize {
  return tablesEnd(slot) + ROOTS + <usize>inverted * 128 + logOrder * 4;
}

/** w(index) or its inverse, past the end of the table too. */
export function twiddle(index: usize, inverted: bool): u32 {
  let w: u32 = 1;
  for (; index != 0; index &= index - 1) w = times(w, load<u32>(rootPointer(<u32>ctz(index) + 2, inverted)));
  return w;
}

export function forgetTwiddles(): void {
  store<u32>(tablesEnd(slot) + FILLED, 0);
}

function findRoots(): void {
  let nonResidue: u32 = 2;
  while (power(nonResidue, prime >> 1) == 1) nonResidue++;
  const adicity = ctz(prime - 1);
  let root = power(nonResidue, prime >> adicity);
  for (let k = <i32>adicity; k >= 0; k--, root = times(root, root)) {
    store<u32>(rootPointer(k, false), root);
    store<u32>(rootPointer(k, true), inverse(root));
  }
}

function extendTable(inverted: bool, from: usize, to: usize): void {
  const table = twiddles(inverted);
  for (let i = from; i < to; i++) {
    const top = 31 - <u32>clz(i);
    const w = i == 0 ? 1 : times(load<u32>(table + (i - (1 << top)) * 4), load<u32>(rootPointer(top + 2, inverted)));
    store<u32>(table + i * 4, w);
    store<u32>(table + i * 4, companion(w), COMPANION);
  }
}

/** Fills the selected prime's tables as far as a transform of this size reads them. */
export function prepareTwiddles(size: usize): void {
  const filled = <usize>load<u32>(tablesEnd(slot) + FILLED);
  const needed = min(size >> 1, TABLE);
  if (filled >= needed) return;
  if (filled == 0) findRoots();
  extendTable(false, filled, needed);
  extendTable(true, filled, needed);
  store<u32>(tablesEnd(slot) + FILLED, <u32>needed);
}
