// The nominal costs of a field, from which default radii follow. They depend on the field alone, and not on its backend.
//
// Stored experiments rely on default radii, so nothing here may ever change. It is a model of one set of SIMD kernels, and
// does not follow today's. Times are nanoseconds.
import type { FiniteField } from '@rs/field';
import type { KernelCosts } from '@rs/field/kernel';

/** What the estimates need to know of a field's arithmetic. */
export interface FieldCosts extends Required<KernelCosts> {
  /** Nanoseconds for each coefficient of a factor, in a polynomial product of length 1,024. */
  readonly long: number;
  /** In a product of polynomial matrices of length 64: nanoseconds for each term and point, and for each entry and point. */
  readonly term: number;
  readonly entry: number;
  /** The points at which such a product can be evaluated, past which it is cut into chunks. */
  readonly points: number;
  readonly order: number;
}

/** The costs of a field, from those of its kernel, of one long product, and of a product of two m by m matrices. */
export function fieldCosts(
  { product, pointwise, lanes, bytes, scalar = Math.max(5, pointwise) }: KernelCosts,
  order: number,
  longProduct: number,
  matrixProduct: (m: number) => number,
): FieldCosts {
  const [small, large] = [16, 64].map((m) => matrixProduct(m) / (128 * m * m));
  const term = Math.max((large - small) / 48, large / 256);
  const entry = Math.max(0, large - 64 * term) / 3;
  return { product, pointwise, lanes, bytes, scalar, long: longProduct / 1024, term, entry, points: Infinity, order };
}

interface Model extends KernelCosts {
  /** For sums of `terms` products of two polynomials of this length. */
  transform(length: number, terms: number): Transform;
}

/** The size of an image, the time to make one, and that to multiply two, singly or within matrices. */
interface Transform {
  readonly size: number;
  readonly making: number;
  readonly single: number;
  readonly inMatrix?: number;
}

function productTime(model: Model, n: number): number {
  const { product, lanes } = model;
  const schoolbook = (n: number, count: number): number =>
    48 + n * (Math.min(count, n + Math.min(n, 4 * lanes)) + lanes - 1) * product;
  const karatsuba = (n: number): number =>
    n < 16 * lanes ? schoolbook(n, 2 * n) : 3 * karatsuba(Math.ceil(n / 2)) + 120 + 2 * n * product;
  const { making, single } = model.transform(n, 1);
  return Math.min(schoolbook(n, 2 * n - 1), karatsuba(n), 3 * making + single);
}

function matrixTime(model: Model, order: number, m: number): number {
  const { product, pointwise, lanes } = model;
  const { making, single, inMatrix = Infinity } = model.transform(64, m);
  const entries = 255 * m * m;
  const evaluation = 127 * (96 + 127 * (4 * pointwise + 2)) + 0.6 * entries;
  return Math.min(
    m * m * (12 + m * 66 * (126 + lanes) * product),
    order < 127 ? Infinity : evaluation + 127 * (entries + m * m * (m + lanes)) * product,
    m ** 3 * (24 + productTime(model, 64)),
    3 * m * m * making + m ** 3 * Math.min(single, inMatrix * (1 + 2 / m + 2 / Math.min(m, 24))),
  );
}

/** The size of a number-theoretic transform, and how many of its points are needed. */
function transformSize(length: number): [size: number, points: number] {
  const size = Math.max(16, 2 ** Math.ceil(Math.log2(2 * length - 1)));
  const grain = Math.max(16, size / 16);
  const points = Math.ceil((2 * length - 1) / grain) * grain;
  return [size, points > 0.9 * size ? size : points];
}

/** Modulo p itself if that has the roots of unity, and otherwise modulo several other primes. */
function modular(p: number, length: number, terms: number): Transform {
  const [size, points] = transformSize(length);
  const ranges = [0, 2.01e9, 3.64e18, 1.71e27, 3.62e36, Infinity];
  const moduli =
    p < 2 ** 31 && (p - 1) % size === 0 ? 0 : ranges.findIndex((top) => length * terms * (p - 1) ** 2 < top);
  const blocks = Math.max(1, moduli);
  return {
    size: blocks * size + 16,
    making: blocks * (40 + 0.2 * points * (Math.log2(size) + 1 + moduli)),
    single: blocks * points * 0.3,
    inMatrix: blocks * points * (0.16 + 1.3 / terms),
  };
}

function prime(p: bigint, bytes: number): Model {
  if (bytes === 4 && p < 2 ** 31)
    return { product: 0.25, pointwise: 0.8, lanes: 4, bytes, transform: (...shape) => modular(Number(p), ...shape) };
  const isGoldilocks = p === 2n ** 64n - 2n ** 32n + 1n;
  const [product, pointwise] = isGoldilocks ? [1.1, 2.7] : bytes === 4 ? [1, 2] : [2.2, 6];
  const transform: Model['transform'] = (length, terms) => {
    const [size, points] = transformSize(length);
    if (isGoldilocks) return { size: size + 8, making: 30 + 1.2 * points * Math.log2(size), single: points * 1.5 };
    const inner = modular(Math.max(2 ** 31, Number(p)), length, terms);
    const reduction = (2 * length - 1) * (bytes / 4 + 1) * product;
    return { ...inner, size: inner.size / (bytes / 4), making: inner.making + reduction };
  };
  return { product, pointwise, lanes: 2, bytes, scalar: bytes === 8 ? 40 : undefined, transform };
}

/** The transforms of GF(2^m) have 2^span points. */
const spanOf = (m: number): number => (m > 4 ? m : m * Math.floor(8 / m));

/** GF(2^m), for m up to 16. */
function binary(m: number): Model {
  const [product, pointwise, bytes, layer, call, rowProduct] =
    m <= 8 ? [0.045, 0.35, 1, 0.15, 1, 0.025] : [0.24, 1.2, 2, 0.3, 3, 0.1];
  const additive = (length: number, end: number): Transform => {
    const rowsAt = (width: number): number => Math.max(2 * Math.ceil(length / width) - 1, end / width);
    const levels = Math.min(spanOf(m), Math.ceil(Math.log2(rowsAt(64 / bytes))));
    if (levels < 3) return { size: 0, making: Infinity, single: Infinity };
    const rows = 2 ** levels;
    let width = Math.max(32 / bytes, 16 * Math.floor((2 * length) / (rows + 1) / 16));
    while (rowsAt(width) > rows) width += 16;
    const single = width <= 256 / bytes ? rows * width * (call + width * rowProduct) : rows * productTime(plain, width);
    return { size: 2 * rows * width, making: rows * width * levels * layer, single };
  };
  const plain: Model = { product, pointwise, lanes: 16, bytes, transform: (n) => additive(n, 2 * n - 1) };
  const packed = (length: number): Transform => {
    const inner = additive(Math.ceil((length * m) / 4), Math.ceil(((2 * length - 1) * m) / 4));
    return { ...inner, making: inner.making + 2 * Math.ceil((length * m) / 4) };
  };
  return m > 2 ? plain : { ...plain, transform: packed };
}

/** `term` and `entry` of such a field, whose matrices are multiplied in chunks. */
function chunked(m: number): Pick<FieldCosts, 'term' | 'entry' | 'points'> {
  const points = 2 ** spanOf(m);
  if (points > 256) return { term: 0.20063232421874996, entry: 3.9602734375, points };
  if (points > 64) return { term: 0.025786285400390623, entry: 1.6503222656249996, points };
  if (points > 32) return { term: 0.04273218154907226, entry: 2.7348596191406247, points };
  return { term: 0.05588851928710936, entry: 2.97428466796875, points };
}

/** The length of a polynomial once each coefficient is spread over 2 m - 1 digits. */
const spread = (length: number, m: number): number => length * (2 * m - 1) - m + 1;

/** GF(p^m) for odd p, with at most 2^16 elements. */
function tabulated(p: number, m: number): Model {
  const transform: Model['transform'] = (length, terms) => {
    const inner = modular(p, spread(length, m), terms);
    return { ...inner, making: inner.making + (4 * spread(length, m) - 1) / 3 };
  };
  const model = { pointwise: 1.5, lanes: 8, bytes: 4, transform };
  if (m === 2 && p <= 13) return { ...model, product: 0.15, pointwise: 1 };
  if (m > 2 && p ** m <= 256) return { ...model, product: 0.6, pointwise: 1 };
  if (m > 2 && (2 * p - 1) ** m <= 2 ** 18) return { ...model, product: 1.3 };
  return p > 127 ? { ...model, product: 3, lanes: 1 } : { ...model, product: 0.15 * m + 0.04 * m * m, lanes: 16 };
}

/** An extension of degree m of a field that has a kernel. */
function extension(base: Model, m: number): Model {
  const [product, pointwise, bytes] = [
    m * m * base.product,
    m * m * (base.pointwise + 1.5 * base.product),
    m * base.bytes,
  ];
  const transform: Model['transform'] = (length, terms) => {
    const inner = base.transform(spread(length, m), terms);
    const size = Math.ceil(inner.size / m);
    const digits = ((6 * length - 2) * m + (2 * length - 1) * product) / 3;
    return { size, making: inner.making + digits, single: inner.single + (size * bytes) / 16 };
  };
  return { product, pointwise, lanes: base.lanes, bytes, scalar: 60 + 5 * pointwise, transform };
}

/** Any other field, whose products are those of large integers. */
function general(p: bigint, m: number, onNumbers: boolean): Model {
  const integerProduct = (bits: number): number => {
    const words = bits / 64 + 1;
    return 30 + words * Math.min(1.5 * words, 7 * words ** 0.585, 45 * Math.log2(2 * words));
  };
  const bits = m * Math.log2(Math.min(Number(p), Number.MAX_VALUE));
  const isBinary = p === 2n && m > 1;
  const product =
    m === 1 ? 15 + integerProduct(bits) : !isBinary ? m * (600 + bits) : onNumbers ? 10 + m : 300 + 10 * m;
  const pointwise = m === 1 ? 3 * product : product;
  const transform: Model['transform'] = (length, terms) => {
    const needed = (BigInt(length * terms * m) * (p - 1n) ** 2n).toString(2).length;
    const packed = (isBinary ? 4 * Math.ceil(needed / 4) : needed) * (2 * m - 1);
    const lift = isBinary ? m * (20 + m / 2) : m === 1 ? 50 : 300 * m;
    const making = ((4 * length - 1) / 3) * (100 + packed / 4 + lift + pointwise / 2);
    return { size: 1, making, single: integerProduct(length * packed) };
  };
  return { product, pointwise, lanes: 1, bytes: onNumbers ? 8 : 32 + 8 * Math.ceil(bits / 64), transform };
}

function modelOf(p: bigint, m: number, onNumbers: boolean): Model {
  if (p === 2n) {
    let d = 16;
    while (m % d !== 0) d--;
    if (onNumbers && d === m) return binary(m);
    return d > 1 && m <= 32 * d ? extension(binary(d), m / d) : general(p, m, onNumbers);
  }
  if (p > 2 ** 64 || m > 32) return general(p, m, onNumbers);
  if (m === 1) return prime(p, onNumbers ? 4 : 8);
  if (onNumbers && Number(p) ** m <= 2 ** 16) return tabulated(Number(p), m);
  return extension(prime(p, p < 2 ** 32 ? 4 : 8), m);
}

export function nominalFieldCosts({ characteristic, degree, order, zero }: FiniteField): FieldCosts {
  const [p, onNumbers] = [BigInt(characteristic), typeof zero === 'number'];
  const model = modelOf(p, degree, onNumbers);
  const costs = fieldCosts(model, Number(order), productTime(model, 1024), (m) => matrixTime(model, Number(order), m));
  return p === 2n && degree <= 16 && onNumbers ? { ...costs, ...chunked(degree) } : costs;
}

/** The costs of an unnamed field that is just large enough for a code of length n. */
export function unnamedFieldCosts(n: number): FieldCosts {
  const [product, pointwise, bytes, long, entry, order] =
    n <= 256 ? [0.045, 0.35, 1, 9, 1, 256] : [0.24, 1.2, 2, 22, 2, 65536];
  return { product, pointwise, lanes: 16, bytes, scalar: 5, long, term: product, entry, points: order, order };
}
