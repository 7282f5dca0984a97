// A product in GF(2^m) as a few products in a base field GF(2^d), d <= 16. The elements are polynomials in x, over GF(2) or
// over a subfield. Their product, before it is reduced, is fixed by its values at some points of the base, and the maps to
// those values and back are linear over GF(2).
//
// Over GF(2) the value at a point of degree 16 is the residue modulo the point's minimal polynomial. So by the Chinese
// remainder theorem (2m - 1) / 16 points suffice, rounded up, if no two are conjugate. Where d divides m, the subfield
// GF(2^d) needs 2m / d - 1 points, which may be one fewer.
import type { Integer } from '../arguments.js';
import type { FiniteScalars } from '../scalars/base.js';
import { Binary32 } from '../scalars/binary.js';
import { BinaryTables } from '../scalars/tables.js';
import { Limbs } from './limbs.js';
import type { Tower } from './tower.js';
import { modulusOf, wordTower } from './words.js';

/** x generates its group. The odd powers of x below 256 have degree 16, and no two are conjugate. */
const WORD_MODULUS = 0x1002dn;

/** Polynomials whose coefficients lie in the span of some powers of g, and the points at which they are evaluated. */
interface Evaluation<E> {
  readonly base: FiniteScalars<number>;
  /** 1, g, g^2 and so on. In the base, g is x. */
  readonly powers: readonly E[];
  readonly points: readonly number[];
}

function overBits<E extends Integer>({ degree, one }: FiniteScalars<E>): Evaluation<E> {
  const base = new BinaryTables(new Binary32(16, WORD_MODULUS));
  const points = Array.from({ length: Math.ceil((2 * degree - 1) / 16) }, (_, k) => base.pow(2, 2 * k + 1));
  return { base, powers: [one], points };
}

function overSubfield<E extends Integer>(field: FiniteScalars<E>, d: number): Evaluation<E> {
  for (let candidate = 2; ; candidate++) {
    // A norm lies in the subfield, and generates it if it has d conjugates. They are the roots of the base's modulus.
    const g = field.pow(field.element(candidate), (field.order - 1n) / (2n ** BigInt(d) - 1n));
    const conjugates = Array.from({ length: d }, (_, i) => field.pow(g, 2 ** i));
    if (conjugates.includes(g, 1)) continue;
    const minimal = conjugates.reduce(
      (f, root) => [...f, field.zero].map((c, i) => field.add(field.mul(c, root), f[i - 1] ?? field.zero)),
      [field.one],
    );
    return {
      base: new BinaryTables(
        new Binary32(
          d,
          minimal.reduceRight((sum, c) => 2n * sum + BigInt(c), 0n),
        ),
      ),
      powers: conjugates.map((_, i) => field.pow(g, i)),
      points: Array.from({ length: (2 * field.degree) / d - 1 }, (_, k) => k),
    };
  }
}

function withFewestPoints<E extends Integer>(field: FiniteScalars<E>): Evaluation<E> {
  const { degree } = field;
  let d = 16;
  while (degree % d !== 0) d--;
  const isFewer = (2 * degree) / d - 1 < Math.ceil((2 * degree - 1) / 16);
  return isFewer ? overSubfield(field, d) : overBits(field);
}

/** The images of the first `count` bits under a linear map that takes these independent vectors to `images`. */
function solved(vectors: readonly bigint[], images: readonly bigint[], count: number): bigint[] {
  const rest = vectors.map((vector, i) => (images[i] << BigInt(count)) | vector);
  const rows: bigint[] = [];
  for (let bit = 1n; rows.length < count; bit <<= 1n) {
    const index = rest.findIndex((row) => row & bit);
    // A bit that no vector has goes to 0.
    const pivot = index < 0 ? 0n : rest.splice(index, 1)[0];
    for (const list of [rest, rows]) for (let k = 0; k < list.length; k++) if (list[k] & bit) list[k] ^= pivot;
    rows.push(pivot);
  }
  return rows.map((row) => row >> BigInt(count));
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

/** A field over its base, with the tables of its fixed linear maps. */
export interface BinaryMaps<E extends Integer> {
  readonly tower: Tower<E, number>;
  readonly points: number;
  /** From an element to its values at the points. */
  readonly evaluation: Uint16Array;
  /** From the values of a sum of products to the element that it is. */
  readonly interpolation: Uint16Array;
  /** From a nibble t to t x^m plus its remainder. */
  readonly overflow: Uint16Array;
}

/** For a degree above 16. */
export function binaryMaps<E extends Integer>(field: FiniteScalars<E>): BinaryMaps<E> {
  const { base, powers, points } = withFewestPoints(field);
  const tower = wordTower(field, base);
  const { degree, m, order } = tower;
  // The terms g^i x^j, reduced and at the points. The first `degree` are a basis of the field.
  const elements: bigint[] = [];
  const values: bigint[] = [];
  const limbs = new Limbs(16 * points.length);
  const x = field.element(2);
  for (let j = 0, terms = powers; values.length < base.degree * points.length; j++) {
    terms.forEach((term, i) => {
      points.forEach((point, k) => (limbs.halves[k] = base.mul(1 << i, base.pow(point, j))));
      values.push(limbs.read(0n));
      elements.push(BigInt(term));
    });
    terms = terms.map((term) => field.mul(term, x));
  }
  const multiples = [0, 1, 2, 3].map((i) => (order << BigInt(i)) ^ BigInt(field.pow(x, degree + i)));
  return {
    tower,
    points: points.length,
    evaluation: nibbleTable(solved(elements.slice(0, degree), values, 16 * m), points.length),
    interpolation: nibbleTable(solved(values, elements, 16 * points.length), m),
    overflow: nibbleTable(multiples, m),
  };
}

/** A field of degree up to 16 on bigints, as one plane of the same field on numbers. */
export function singlePlane<E extends Integer>(field: FiniteScalars<E>): Tower<E, number> {
  return wordTower(field, new BinaryTables(new Binary32(field.degree, modulusOf(field))));
}
