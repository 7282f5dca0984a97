// Measured costs, in nanoseconds, and crossovers. They decide which method runs, never what it returns.
import type { KernelCosts } from './bulk/kernel.js';

export const PRIME_COSTS = {
  kernel: { product: 0.25, pointwise: 0.8, lanes: 4, bytes: 4 },
  /** One element through one layer of a transform. */
  layer: 0.2,
  /** What a transform past the table of twiddles costs more, in layers. */
  twistLayers: 4,
  /** One element of a product of images. */
  term: 0.3,
  /** The same in a product of matrices of images, and what each sum there costs beside its terms. */
  blockTerm: 0.16,
  blockSum: 1.3,
  call: 40,
} as const;

export const BYTE_COSTS = {
  kernel: { product: 0.045, pointwise: 0.35, lanes: 16, bytes: 1 },
  /** One coefficient through one layer of the additive transform. */
  layer: 0.15,
  /** The same where rows are long. */
  longLayer: 0.08,
  /** The factor on both in a field without Cantor's basis. */
  scaling: 1.3,
  /** In a product of two rows: the overhead for each coefficient, and one multiply-add. */
  call: 1,
  rowProduct: 0.025,
  /** The row width of the additive transform, while the field has enough points. */
  width: 64,
  /** Longer rows are multiplied by a transform of their own. */
  longestRow: 256,
} as const;

export const WORD_COSTS = {
  kernel: { product: 0.24, pointwise: 1.2, lanes: 16, bytes: 2 },
  layer: 0.22,
  longLayer: 0.15,
  scaling: 1.5,
  call: 3,
  rowProduct: 0.1,
  width: 32,
  longestRow: 128,
} as const;

/** Products of 16-bit rows at points. */
export const SLICE_COSTS = {
  /** Turning one element into bit slices or back, and one multiply-add there. */
  slice: 0.12,
  term: 0.3,
  /** Products of up to this length have rows of 16 coefficients. */
  narrow: 1024,
} as const;
/** What each row adds to the three additive transforms of a matrix product, however short it is. */
export function rowCost({ bytes }: KernelCosts): number {
  return bytes === 1 ? 60 : 160;
}
/** An additive transform of single elements costs this many times as much as one of long rows. */
export const SINGLE_FACTOR = 10;

export const GOLDILOCKS_COSTS = {
  kernel: { product: 1.1, pointwise: 2.7, scalar: 40, lanes: 2, bytes: 8 },
  layer: 1.2,
  term: 1.5,
  call: 30,
} as const;

/** The other primes of up to 32 and 64 bits. */
export const WIDE_COSTS = {
  half: { product: 1, pointwise: 2, lanes: 2, bytes: 4 },
  whole: { product: 2.2, pointwise: 6, scalar: 40, lanes: 2, bytes: 8 },
} as const;

/** Primes above 2^64, of so many bits. */
export function bigPrimeCosts(bits: number): KernelCosts {
  const [digits, width] = [Math.ceil(bits / 16), 4 * Math.ceil(bits / 128)];
  const product = 3 + 0.8 * width + 0.1 * digits * width;
  return { product, pointwise: 3 * product, scalar: 100 + bits, lanes: 4, bytes: 4 * width };
}
/** Between such an element and one of its residues: a fixed part, and one for each word of the element. */
export const RESIDUE_COSTS = { residue: 0.8, word: 0.2 } as const;

/** A prime below 2^13 under planes. */
export const NARROW_COSTS = { product: 0.06, pointwise: 0.1, lanes: 4, bytes: 4 } as const;

/** An extension of degree m, as planes in a kernel with these costs. */
export function planeCosts({ product, pointwise, lanes, bytes }: KernelCosts, m: number): KernelCosts {
  const each = m * m * (pointwise + 1.5 * product);
  const scalar = 60 + 5 * Math.max(each, m * m);
  return { product: m * (m * product + 0.1), pointwise: each, scalar, lanes, bytes: m * bytes };
}
/** GF(2^m) on planes of 16 bits: one plane of an element through a linear map to one plane, and a call of such a map. */
export const LINEAR_COSTS = { plane: 0.25, call: 50 } as const;
/** Such a field's kernel, with m planes, and products at so many points. */
export function binaryPlaneCosts(m: number, points: number): KernelCosts {
  // Between a linear map for each weight and a product at each point, as `addProduct` does either.
  const product = 0.5 * m * (m + 2) * LINEAR_COSTS.plane;
  const pointwise = points * (3 * m * LINEAR_COSTS.plane + WORD_COSTS.kernel.pointwise);
  return { product, pointwise, scalar: 40 * m, lanes: 16, bytes: 2 * m };
}
/** With more planes than this, the portable kernel is as fast. */
export const MOST_PLANES = 32;
/** Elements with this many digits in all are multiplied faster as a vector than one by one. */
export const VECTOR_DIGITS = 16;
/** Planes are multiplied in strips of this length, which stay in the cache. */
export const PLANE_STRIP = 512;

/** The kernel of GF(p^m) for odd p: small quadratic fields, those that vectors reach, and the rest. */
export function extensionCosts(p: number, m: number): KernelCosts {
  if (m === 2 && p <= 13) return { product: 0.15, pointwise: 1, lanes: 8, bytes: 4 };
  if (m > 2 && p ** m <= 256) return { product: 0.6, pointwise: 1, lanes: 8, bytes: 4 };
  if (m > 2 && (2 * p - 1) ** m <= 2 ** 18) return { product: 1.3, pointwise: 1.5, lanes: 8, bytes: 4 };
  if (m > 5) return { product: 2.2, pointwise: 2, lanes: 8, bytes: 4 };
  if (p > 127) return { product: 3, pointwise: 1.5, lanes: 1, bytes: 4 };
  return { product: 0.15 * m + 0.04 * m * m, pointwise: 1.5, lanes: 16, bytes: 4 };
}
/** Spreading or gathering one digit of such a field's element. */
export const DIGIT_COST = 1;

/** Columns of a matrix that are transformed at a time, where a kernel multiplies whole matrices of images. */
export const COLUMN_BLOCK = 24;
/** Moving one element to its place in a transposed matrix. */
export const TRANSPOSE_COST = 0.6;
/** One call into a kernel. */
export const CALL_COST = 12;
/** A product that costs less than this by the schoolbook method is not worth planning. */
export const UNPLANNED_COST = 400;
/** Karatsuba's method takes over from the schoolbook at this many vectors of coefficients. */
export const KARATSUBA_VECTORS = 16;
/** Euclid's algorithm runs step by step while the degree has to drop by no more than this many vectors. */
export const EUCLID_VECTORS = 32;
/** Points under one leaf of a subproduct tree. */
export const TREE_LEAF = 32;
/** Taylor shifts up to this length use Horner's rule. */
export const TAYLOR_LEAF = 64;
/** The most entries in a cached table of powers of points. */
export const DENSE_TABLE = 2 ** 20;
/** The most powers in such a table where it does not cover a whole polynomial. */
export const DENSE_BLOCK = 64;
/** Roots are found by evaluation at every element when the field has at most this many, or this many per degree. */
export const SCAN = { order: 256, perDegree: 64 } as const;
/** The most that the table of powers of a modular composition holds. */
export const COMPOSITION_TABLE = { elements: 2 ** 22, bytes: 2 ** 27 } as const;
