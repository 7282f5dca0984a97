// GF(2^m) over GF(2^16), which need not be a subfield. The digits are 16 bits each of the integer form.
//
// A product of two elements, before it is reduced, is a polynomial over GF(2) of degree below 2m - 1. Its value at a point
// of degree 16 is its residue modulo that point's minimal polynomial. So by the Chinese remainder theorem the values at
// (2m - 1) / 16 points fix it, if no two are conjugate. The maps to values and back are linear over GF(2).
import type { Integer } from '../arguments.js';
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

/** A field of degree up to 16 is its own base, on numbers. */
export function binaryTower<E extends Integer>(field: FiniteScalars<E>): Tower<E, number> {
  const { degree, order } = field;
  const count = Math.ceil(degree / 16);
  const modulus = count > 1 ? WORD_MODULUS : order + BigInt(field.pow(field.element(2), degree));
  return new Tower(field, new BinaryTables(new Binary32(Math.min(degree, 16), modulus)), words(field, count), count);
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
  const modulus = order + BigInt(tower.pow(tower.element(2), degree));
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
