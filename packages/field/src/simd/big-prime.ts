// Primes between 2^64 and 2^1024. See assembly/big.
import type { Address, Kernel, KernelCosts } from '../bulk/kernel.js';
import { bitLength, mod } from '../integers/arithmetic.js';
import { readLimbs, writeLimbs } from '../planes/limbs.js';
import type { Scalars } from '../scalars/arithmetic.js';
import { BigPrime } from '../scalars/prime.js';
import { bigPrimeCosts } from '../thresholds.js';
import { BIG_PRIME, PRIME } from './binaries.generated.js';
import { LongWords } from './long-words.js';
import { multimodular, placeTable, type ResidueExports } from './multimodular.js';
import { Pool, type Recipe } from './pool.js';
import type { ModuleExports, Workspace } from './workspace.js';

// prettier-ignore
type Plain =
  | 'clear' | 'copy' | 'copyRows' | 'transpose' | 'reverse' | 'trimmed' | 'valuation' | 'add' | 'subtract' | 'pointwise'
  | 'addProduct';

/** A single element is passed by its address. */
interface BigExports
  extends ModuleExports, ResidueExports, Pick<Kernel<Address>, Plain | 'scale' | 'axpy' | 'bidiagonal' | 'longDivide'> {
  setPrime(p: Address, bits: number, powers: number, free: Address): Address;
  readonly OPERANDS: WebAssembly.Global;
  invert(longs: number): number;
  isZero(at: Address): number;
  addDot(out: Address, a: Address, b: Address, step: number, length: number): void;
  eliminate(at: Address, step: number, rows: number, pivot: number, length: number, factor: Address): void;
}

type Space = Workspace<BigExports, BigUint64Array>;

/** Scalars that invert in WebAssembly. See assembly/big/inverse.ts. */
class LongScalars extends BigPrime {
  private readonly longs = Math.ceil((bitLength(this.order) + 8) / 64);
  private readonly operands: number;

  constructor(
    p: bigint,
    private readonly workspace: Space,
  ) {
    super(p, 1);
    this.operands = workspace.exports.OPERANDS.value / 8;
  }
  override inv(a: bigint): bigint {
    if (a === 1n) return a;
    const { longs, operands, order } = this;
    const { view, exports } = this.workspace;
    writeLimbs(view, operands, longs, order);
    writeLimbs(view, operands + longs, longs, a);
    const isNegated = exports.invert(longs);
    const result = BigInt.asIntN(64 * longs, readLimbs(view, operands + longs, longs));
    return mod(isNegated ? -result : result, order);
  }
}

class BigPrimeKernel extends LongWords<BigExports> implements Kernel<bigint> {
  private readonly wasm = this.workspace.exports;
  readonly scalars: Scalars<bigint>;
  readonly costs: KernelCosts;
  readonly transform: Kernel<bigint>['transform'];
  /** Room for the single element that an operation takes or gives. */
  private readonly single: Address;

  readonly clear = this.wasm.clear;
  readonly copy = this.wasm.copy;
  readonly copyRows = this.wasm.copyRows;
  readonly transpose = this.wasm.transpose;
  readonly reverse = this.wasm.reverse;
  readonly trimmed = this.wasm.trimmed;
  readonly valuation = this.wasm.valuation;
  readonly add = this.wasm.add;
  readonly subtract = this.wasm.subtract;
  readonly pointwise = this.wasm.pointwise;
  readonly addProduct = this.wasm.addProduct;

  constructor(workspace: Space, p: bigint) {
    const bits = bitLength(p);
    super(workspace, 2 * Math.ceil(bits / 128), p);
    this.scalars = new LongScalars(p, workspace);
    this.costs = bigPrimeCosts(bits);
    this.transform = multimodular(this, this.wasm, p);
    const powers = Array.from({ length: 2 * Math.ceil(bits / 16) + 4 }, (_, t) => (1n << BigInt(16 * t)) % p);
    const table = placeTable(this, this.wasm, powers);
    this.single = this.allocate(2);
    this.set(this.single + 1, p);
    this.allocate(this.wasm.setPrime(this.single + 1, bits, table, this.mark()) - this.mark());
  }

  private passed(value: bigint): Address {
    this.set(this.single, value);
    return this.single;
  }

  zeros(length: number): Address {
    const at = this.allocate(length);
    this.clear(at, length);
    return at;
  }
  isZero(at: Address): boolean {
    return this.wasm.isZero(at) !== 0;
  }
  zeroIndices(at: Address, length: number): number[] {
    const indices: number[] = [];
    for (let i = 0; i < length; i++) if (this.isZero(at + i)) indices.push(i);
    return indices;
  }

  scale(out: Address, source: Address, factor: bigint, length: number): void {
    this.wasm.scale(out, source, this.passed(factor), length);
  }
  axpy(out: Address, source: Address, factor: bigint, length: number): void {
    this.wasm.axpy(out, source, this.passed(factor), length);
  }
  dot(a: Address, b: Address, length: number): bigint {
    this.clear(this.single, 1);
    this.wasm.addDot(this.single, a, b, 1, length);
    return this.get(this.single);
  }
  eliminate(at: Address, step: number, rows: number, pivot: number, length: number): void {
    const factor = this.scalars.neg(this.scalars.inv(this.get(at + pivot * step)));
    this.wasm.eliminate(at, step, rows, pivot, length, this.passed(factor));
  }
  bidiagonal(row: Address, diagonal: Address, links: Address, shift: bigint, length: number): void {
    this.wasm.bidiagonal(row, diagonal, links, this.passed(shift), length);
  }
  longDivide(at: Address, length: number, divisor: Address, divisorLength: number, leadInverse: bigint): void {
    this.wasm.longDivide(at, length, divisor, divisorLength, leadInverse === 1n ? 0 : this.passed(leadInverse));
  }
  fourier(): undefined {
    return undefined;
  }
}

const pool = /* @__PURE__ */ new Pool<BigExports, BigUint64Array>([PRIME, BIG_PRIME], BigUint64Array);

export function bigPrimeRecipe(p: bigint): Recipe<bigint> {
  return pool.recipe(String(p), (workspace) => new BigPrimeKernel(workspace, p));
}
