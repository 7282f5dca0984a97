// The scalars of GF(2^m) on digits of 16 bits each of the integer form.
import type { Integer } from '../arguments.js';
import { toDigits } from '../integers/arithmetic.js';
import type { FiniteScalars } from '../scalars/base.js';
import { Limbs } from './limbs.js';
import { type Coordinates, DigitTower, Tower } from './tower.js';

export function modulusOf<E extends Integer>(field: FiniteScalars<E>): bigint {
  return field.order + BigInt(field.pow(field.element(2), field.degree));
}

/** Up to 32 bits, the field's own arithmetic is as fast as that on words. */
export function wordTower<E extends Integer>(field: FiniteScalars<E>, base: FiniteScalars<number>): Tower<E, number> {
  const count = Math.ceil(field.degree / 16);
  const coordinates = words(field, count);
  return count > 2 ? new WordTower(field, base, coordinates, count) : new Tower(field, base, coordinates, count);
}

function words<E extends Integer>({ zero }: FiniteScalars<E>, count: number): Coordinates<E, number> {
  const limbs = new Limbs(16 * count);
  const { halves } = limbs;
  return {
    split(element, digits: number[] = new Array(count)): number[] {
      limbs.write(element);
      for (let j = 0; j < count; j++) digits[j] = halves[j];
      return digits;
    },
    join(digits): E {
      for (let j = 0; j < count; j++) halves[j] = digits[j];
      return limbs.read(zero);
    },
  };
}

function pack(f: Int32Array, digits: readonly number[]): void {
  for (let k = 0; k < f.length; k++) f[k] = 0;
  for (let k = 0; k < digits.length; k++) f[k >> 1] |= digits[k] << (16 * (k & 1));
}

function unpack(f: Int32Array, count: number): number[] {
  const digits = new Array<number>(count);
  for (let k = 0; k < count; k++) digits[k] = (f[k >> 1] >>> (16 * (k & 1))) & 0xffff;
  return digits;
}

/** Writes the products of f with the 16 nibbles end to end. Their degrees must fit the words of f. */
function tabulate(table: Int32Array, f: Int32Array): Int32Array {
  const size = f.length;
  for (let k = 0; k < size; k++) table[size + k] = f[k];
  for (let half = size, at = 2 * size; half < 8 * size; at += size) {
    for (let k = 0, carry = 0; k < size; k++, half++, at++) {
      table[at] = (table[half] << 1) | carry;
      table[at + size] = table[at] ^ f[k];
      carry = table[half] >>> 31;
    }
  }
  return table;
}

/** f += x^shift g, over the words of g up to `last`. f has a word to spare. */
function addShifted(f: Int32Array, g: Int32Array, shift: number, last: number): void {
  const offset = shift >> 5;
  const bits = shift & 31;
  let carry = 0;
  for (let i = 0; i <= last; i++) {
    const word = g[i];
    f[offset + i] ^= (word << bits) | carry;
    carry = (word >>> 1) >>> (31 - bits);
  }
  f[offset + last + 1] ^= carry;
}

/** The degree of a polynomial whose degree is at most `bound`. That of 0 is -1. */
function degreeOf(f: Int32Array, bound: number): number {
  let i = bound >> 5;
  while (i > 0 && f[i] === 0) i--;
  return 32 * i + 31 - Math.clz32(f[i]);
}

function nibbleAt(f: Int32Array, bit: number): number {
  return ((f[bit >> 5] >>> (bit & 31)) | ((f[(bit >> 5) + 1] << 1) << (31 - (bit & 31)))) & 15;
}

/** A field on bigints, which computes several times as fast on words of 32 bits. */
class WordTower<E extends Integer> extends DigitTower<E, number> {
  private readonly modulus: Int32Array;
  /** Entry t is the multiple of the modulus that has the nibble t from x^m up. */
  private readonly overflow: Int32Array;
  private readonly multiples: Int32Array;
  private readonly room: readonly Int32Array[];

  constructor(field: FiniteScalars<E>, base: FiniteScalars<number>, coordinates: Coordinates<E, number>, m: number) {
    super(field, base, coordinates, m);
    const size = (field.degree >> 5) + 2;
    this.modulus = Int32Array.from(toDigits(modulusOf(field), 2n ** 32n, size), Number);
    this.overflow = new Int32Array(16 * size);
    this.multiples = new Int32Array(16 * size);
    this.room = [0, 1, 2, 3].map(() => new Int32Array(size));
    const multiples = tabulate(this.multiples, this.modulus);
    for (let at = 0; at < 16 * size; at += size) {
      const multiple = multiples.subarray(at, at + size);
      this.overflow.set(multiple, size * nibbleAt(multiple, this.degree));
    }
  }

  /** Horner's rule over the nibbles of b. The sum has degree below m + 4 until the next step reduces it. */
  override product(a: readonly number[], b: readonly number[]): number[] {
    const { degree, overflow } = this;
    const sum = this.room[0];
    const size = sum.length;
    pack(sum, a);
    const multiples = tabulate(this.multiples, sum);
    for (let k = 0; k < size; k++) sum[k] = 0;
    const used = (degree + 35) >> 5;
    let top = 0;
    for (let i = (degree - 1) >> 2; i >= 0; i--) {
      const term = size * ((b[i >> 2] >> (4 * (i & 3))) & 15);
      for (let k = 0, carry = 0; k < used; k++) {
        const word = sum[k] ^ overflow[top + k];
        sum[k] = ((word << 4) | carry) ^ multiples[term + k];
        carry = word >>> 28;
      }
      top = size * nibbleAt(sum, degree);
    }
    for (let k = 0; k < used; k++) sum[k] ^= overflow[top + k];
    return unpack(sum, a.length);
  }

  /** Euclid's algorithm, with r = u a and s = v a. The degrees of r and s are i and j, and that of v is at most m - i. */
  override inverse(a: readonly number[]): number[] {
    const { degree } = this;
    let [r, s, u, v] = this.room;
    r.set(this.modulus);
    pack(s, a);
    for (let k = 0; k < u.length; k++) u[k] = v[k] = 0;
    v[0] = 1;
    for (let i = degree, j = degreeOf(s, degree); j > 0; [r, s, u, v, i, j] = [s, r, v, u, j, i]) {
      for (const last = (degree - i) >> 5; i >= j; i = degreeOf(r, i)) {
        addShifted(r, s, i - j, j >> 5);
        addShifted(u, v, i - j, last);
      }
    }
    return unpack(v, a.length);
  }
}
