import type { Vector } from '../arguments.js';
import type { Scalars } from '../scalars/arithmetic.js';

/** The place of an element in a kernel's workspace. `address + 1` is the next element. */
export type Address = number;

/** `length` consecutive elements: a vector, or a polynomial with its constant term first. */
export interface Span {
  readonly at: Address;
  readonly length: number;
}

/** Elements copied out of a workspace in its own format, to outlive a scope. */
export interface Saved {
  readonly length: number;
}

/** Sums of `terms` products of `left` by `right` coefficients, of which those in [from, to) are wanted. */
export interface ProductShape {
  readonly left: number;
  readonly right: number;
  readonly from: number;
  readonly to: number;
  readonly terms: number;
}

/** A linear map under which products of one shape are cheap, so that each factor is transformed once. */
export interface Transform {
  /** Elements of workspace that one image takes. */
  readonly size: number;
  /** Estimated nanoseconds for one `forward` or `inverse`. */
  readonly transformCost: number;
  /** Estimated nanoseconds for one term of `multiply`. */
  readonly termCost: number;
  forward(image: Address, source: Address, length: number): void;
  /** Only in the result of `windowTransform`, where it takes the place of `forward` for the right factor. */
  forwardRight?(image: Address, source: Address, length: number): void;
  /** out = sum over i < terms of (image at a + i aStep) (image at b + i bStep). `out` overlaps no factor. */
  multiply(out: Address, a: Address, aStep: number, b: Address, bStep: number, terms: number): void;
  /** Writes the wanted coefficients of an image that came from `multiply`, and destroys the image. */
  inverse(out: Address, image: Address): void;
  /**
   * The Fourier transform of a sequence of `count` consecutive images, in place, where there is one. It turns cyclic
   * convolutions into single products. `count` is a power of two, from 2 to `longest`.
   */
  readonly sequences?: {
    readonly longest: number;
    /** Estimated nanoseconds for one image and layer. */
    readonly layerCost: number;
    evaluate(at: Address, count: number): void;
    interpolate(at: Address, count: number): void;
  };
  /** A faster way to many sums of the same factors, where there is one. */
  readonly matrices?: {
    readonly termCost: number;
    /** Image i columns + j of `out` = the sum over k < terms of (image i terms + k of `a`) (image j terms + k of `b`). */
    multiply(out: Address, a: Address, b: Address, rows: number, terms: number, columns: number): void;
  };
}

/** A planned product of polynomial matrices. */
export interface MatrixProduct {
  /** Estimated nanoseconds. */
  readonly cost: number;
  multiply(out: Address, a: Address, b: Address): void;
}

/** Evaluation at all roots of unity of one order, listed in an order of the kernel's choice. */
export interface Fourier {
  /** Replaces the coefficients of a polynomial by its values. */
  evaluate(at: Address): void;
  /** Undoes `evaluate`. */
  interpolate(at: Address): void;
}

/**
 * Evaluation at 2^levels fixed points of a polynomial whose coefficients are rows of `width` elements, in place. The dual
 * of each map is the transpose of the other. With `points`, only so many rows are coefficients and values: the other
 * rows of the 2^levels are scratch, and cost little.
 */
export interface RowFourier<E> {
  /** The values may lie in an extension of the field. This kernel takes sums and products of them. */
  readonly values: Kernel<E>;
  /** The most that the field has points for. */
  readonly levels: number;
  /** Estimated nanoseconds for one element and level. */
  readonly cost: number;
  /** The elements from `used` on are zero. */
  evaluate(at: Address, levels: number, width: number, used: number, isDual: boolean, points?: number): void;
  interpolate(at: Address, levels: number, width: number, isDual: boolean, points?: number): void;
}

/** Estimated nanoseconds, by which algorithms choose between methods. */
export interface KernelCosts {
  /** One multiply-add inside a long `addProduct`. */
  readonly product: number;
  /** One element of `pointwise`. */
  readonly pointwise: number;
  /** One operation on single elements, where that costs far more than on small numbers. */
  readonly scalar?: number;
  /** Elements that one vector instruction holds; shorter rows cost as much as this many. */
  readonly lanes: number;
  /** Bytes of memory for each element. */
  readonly bytes: number;
}

/**
 * The bulk operations of one field, on a workspace that is allocated like a stack.
 *
 * A kernel is valid only inside `Field.withKernel`, and trusts its caller: nothing is checked. An output may
 * coincide with an input of the same length, but may not overlap it otherwise unless its comment says so.
 */
export interface Kernel<E> {
  readonly scalars: Scalars<E>;
  readonly costs: KernelCosts;

  /** Room for `length` elements with arbitrary contents. Throws a RangeError when memory runs out. */
  allocate(length: number): Address;
  /** Room for `length` elements, all zero. */
  zeros(length: number): Address;
  /** The top of the stack, for `release`. */
  mark(): Address;
  /** Frees everything from `mark` up. */
  release(mark: Address): void;

  get(at: Address): E;
  set(at: Address, value: E): void;
  isZero(at: Address): boolean;
  /** Copies valid elements in. */
  write(at: Address, values: Vector<E>): void;
  /** Copies values in up to the first that is no element, and returns its index, or -1. */
  writeChecked(at: Address, values: Vector<unknown>): number;
  read(at: Address, length: number): E[];
  save(at: Address, length: number): Saved;
  /** Allocates a copy of saved elements. */
  restore(saved: Saved): Address;

  clear(at: Address, length: number): void;
  /** Any overlap is allowed. */
  copy(out: Address, source: Address, length: number): void;
  /** Copies `rows` runs of `length` elements, first row first. */
  copyRows(out: Address, outStep: number, source: Address, sourceStep: number, rows: number, length: number): void;
  /** out[j outStep + i] = source[i sourceStep + j]; no overlap. */
  transpose(out: Address, outStep: number, source: Address, sourceStep: number, rows: number, columns: number): void;
  /** out[i] = source[length - 1 - i]; no overlap. */
  reverse(out: Address, source: Address, length: number): void;
  /** The length without trailing zeros. */
  trimmed(at: Address, length: number): number;
  /** The index of the first nonzero element, or `length`. */
  valuation(at: Address, length: number): number;
  /** The indices of the zero elements. */
  zeroIndices(at: Address, length: number): number[];
  /**
   * Moves one copy of each value that occurs at least `threshold` times to the front, and returns their number. The
   * other elements become arbitrary. Only the WebAssembly kernels have it.
   */
  keepRepeated?(at: Address, length: number, threshold: number): number;

  add(out: Address, a: Address, b: Address, length: number): void;
  subtract(out: Address, a: Address, b: Address, length: number): void;
  /** out = factor source. */
  scale(out: Address, source: Address, factor: E, length: number): void;
  /** out += factor source. `out` may overlap `source` from below. */
  axpy(out: Address, source: Address, factor: E, length: number): void;
  /** out[i] = a[i] b[i]. */
  pointwise(out: Address, a: Address, b: Address, length: number): void;
  /** The sum of a[i] b[i]. */
  dot(a: Address, b: Address, length: number): E;

  /**
   * The matrix product out[i outStep + j] += sum over k < inner of a[i aStep + k] b[k bStep + j], for i < rows
   * and j < columns. Rows of `b` may overlap each other: a step of 1 or -1 gives a correlation or a convolution.
   */
  addProduct(
    out: Address,
    outStep: number,
    a: Address,
    aStep: number,
    b: Address,
    bStep: number,
    rows: number,
    inner: number,
    columns: number,
  ): void;
  /**
   * Subtracts from every other row the multiple of row `pivot` that cancels its first element, over `length`
   * elements. Row i starts at `at + i step`, and the pivot's first element is nonzero.
   */
  eliminate(at: Address, step: number, rows: number, pivot: number, length: number): void;
  /** row[i] = (diagonal[i] - shift) row[i] + links[i] row[i - 1], all at once. Links are 0 or 1; row[-1] exists. */
  bidiagonal(row: Address, diagonal: Address, links: Address, shift: E, length: number): void;
  /**
   * Long division in place by a divisor whose leading coefficient has the inverse `leadInverse`. Leaves the
   * remainder in the first divisorLength - 1 elements of `at`, and the quotient after it.
   */
  longDivide(at: Address, length: number, divisor: Address, divisorLength: number, leadInverse: E): void;

  /** The field's fast transform for products of this shape, if it has one. */
  transform(shape: ProductShape): Transform | undefined;
  /** A transposed transform, whose size is that of the left factor and the window. Kernels that wrap around need none. */
  windowTransform?(shape: ProductShape): Transform | undefined;
  /** The discrete Fourier transform of this size, if the kernel has it. */
  fourier(size: number): Fourier | undefined;
  /** Only the WebAssembly kernels of characteristic 2 have it. */
  readonly rowFourier?: RowFourier<E>;
  /** The monic gcd of two trimmed, nonzero polynomials, where the field has a better way than Euclid's. */
  gcd?(a: Span, b: Span): Span;
  /** The kernel's own way to a product of polynomial matrices, whose entries lie end to end. */
  matrixProduct?(shape: ProductShape & { readonly rows: number; readonly columns: number }): MatrixProduct;
}

/** Lends out the kernel of one field. */
export interface KernelSource<E> {
  readonly backend: 'simd' | 'portable';
  withKernel<T>(work: (kernel: Kernel<E>) => T): T;
}
