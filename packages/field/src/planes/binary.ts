// GF(2^m) over GF(2^16), which need not be a subfield. The digits are 16 bits each of the integer form.
//
// A product of two elements, before it is reduced, is a polynomial over GF(2) of degree below 2m - 1. Its value at a point
// of degree 16 is its residue modulo that point's minimal polynomial. So by the Chinese remainder theorem the values at
// (2m - 1) / 16 points fix it, if no two are conjugate. The maps to values and back are linear over GF(2).
import type { Integer } from '../arguments.js';
import { toDigits } from '../integers/arithmetic.js';
import type { FiniteScalars } from '../scalars/base.js';
import { Binary32 } from '../scalars/binary.js';
import { BinaryTables } from '../scalars/tables.js';
import { Limbs } from './limbs.js';
import { type Coordinates, Tower } from './tower.js';

/** x generates its group. The odd powers of x below 256 have degree 16, and no two are conjugate. */
const WORD_MODULUS = 0x1002dn;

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

/** f += x^shift g, over the words of g up to `last`. f has a word to spare. */
function addShifted(f: Int32Array, g: Int32Array, shift: number, last: number): void {
  const [offset, bits] = [shift >> 5, shift & 31];
  let carry = 0;
  for (let i = 0; i <= last; i++) {
    f[offset + i] ^= (g[i] << bits) | carry;
    carry = (g[i] >>> 1) >>> (31 - bits);
  }
  f[offset + last + 1] ^= carry;
}

/** The degree of a polynomial whose degree is at most `bound`. That of 0 is -1. */
function degreeOf(f: Int32Array, bound: number): number {
  let i = bound >> 5;
  while (i > 0 && f[i] === 0) i--;
  return 32 * i + 31 - Math.clz32(f[i]);
}

/** A field on bigints. Each step of an elimination takes an inverse, which is ten times as fast on words. */
class WordTower<E extends Integer> extends Tower<E, number> {
  private readonly modulus = Int32Array.from(toDigits(modulusOf(this), 2n ** 32n, (this.degree >> 5) + 2), Number);
  private readonly room = [0, 1, 2, 3].map(() => this.modulus.slice());

  override inv(a: E): E {
    return this.coordinates.join(this.inverse(this.coordinates.split(a)));
  }
  /** Euclid's algorithm, with r = u a and s = v a. The degrees of r and s are i and j, and that of v is at most m - i. */
  override inverse(a: readonly number[]): number[] {
    const { degree } = this;
    let [r, s, u, v] = this.room;
    r.set(this.modulus);
    for (let k = 0; k < s.length; k++) s[k] = u[k] = v[k] = 0;
    for (let k = 0; k < a.length; k++) s[k >> 1] |= a[k] << (16 * (k & 1));
    v[0] = 1;
    for (let i = degree, j = degreeOf(s, degree); j > 0; [r, s, u, v, i, j] = [s, r, v, u, j, i]) {
      for (const last = (degree - i) >> 5; i >= j; i = degreeOf(r, i)) {
        addShifted(r, s, i - j, j >> 5);
        addShifted(u, v, i - j, last);
      }
    }
    return a.map((_, k) => (v[k >> 1] >>> (16 * (k & 1))) & 0xffff);
  }
}

function modulusOf<E extends Integer>(field: FiniteScalars<E>): bigint {
  return field.order + BigInt(field.pow(field.element(2), field.degree));
}

/** A field of degree up to 16 is its own base, on numbers. */
export function binaryTower<E extends Integer>(field: FiniteScalars<E>): Tower<E, number> {
  const { degree } = field;
  const count = Math.ceil(degree / 16);
  const base = new BinaryTables(count > 1 ? new Binary32(16, WORD_MODULUS) : new Binary32(degree, modulusOf(field)));
  return new (count > 2 ? WordTower : Tower)(field, base, words(field, count), count);
}

/** For each unit vector, the sum of the tags of the vectors that add up to it. The vectors are a basis. */
function solved(vectors: bigint[], tags: bigint[]): bigint[] {
  const n = vectors.length;
  const rows = vectors.map((vector, i) => (tags[i] << BigInt(n)) | vector);
  for (let i = 0, bit = 1n; i < n; i++, bit <<= 1n) {
    const pivot = rows.findIndex((row, k) => k >= i && row & bit);
    [rows[i], rows[pivot]] = [rows[pivot], rows[i]];
    for (let k = 0; k < n; k++) if (k !== i && rows[k] & bit) rows[k] ^= rows[i];
  }
  return rows.map((row) => row >> BigInt(n));
}

/** The table of assembly/linear for the map that takes bit i to images[i], cut to `planes` planes. */
function nibbleTable(images: readonly bigint[], planes: number): Uint16Array {
  const limbs = new Limbs(16 * planes);
  const nibbles = images.length / 4;
  const table = new Uint8Array(32 * nibbles * planes);
  images.forEach((image, bit) => {
    limbs.write(image);
    const step = 1 << (bit & 3);
    for (let i = 0; i < 2 * planes; i++) {
      const start = 32 * ((i >> 1) * nibbles + (bit >> 2)) + 16 * (i & 1);
      for (let k = start; k < start + step; k++) table[k + step] = table[k] ^ limbs.bytes[i];
    }
  });
  return new Uint16Array(table.buffer);
}

/** The tables of a field's fixed linear maps. */
export interface BinaryMaps {
  readonly points: number;
  /** From an element to its values at the points. */
  readonly evaluation: Uint16Array;
  /** From the values of a sum of products to the element that it is. */
  readonly interpolation: Uint16Array;
  /** From a nibble t to t x^m plus its remainder. */
  readonly overflow: Uint16Array;
}

export function binaryMaps<E extends Integer>(tower: Tower<E, number>): BinaryMaps {
  const { base, degree, m, order } = tower;
  const points = Math.ceil((2 * degree - 1) / 16);
  const modulus = modulusOf(tower);
  const limbs = new Limbs(16 * points);
  // Those of x^i.
  const values: bigint[] = [];
  const remainders: bigint[] = [];
  for (let i = 0, power = 1n; i < 16 * points; i++, power <<= 1n) {
    if (power >= order) power ^= modulus;
    remainders.push(power);
    for (let k = 0; k < points; k++) limbs.halves[k] = base.pow(2, i * (2 * k + 1));
    values.push(limbs.read(0n));
  }
  const multiples = [0, 1, 2, 3].map((i) => (order << BigInt(i)) ^ remainders[degree + i]);
  return {
    points,
    evaluation: nibbleTable(values.slice(0, 16 * m), points),
    interpolation: nibbleTable(solved(values, remainders), m),
    overflow: nibbleTable(multiples, m),
  };
}
