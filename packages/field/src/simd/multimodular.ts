// Products of polynomials modulo a prime above 2^64, as products over the integers. The prime kernel transforms them
// modulo as many primes below 2^31 as the coefficients need. See assembly/big/residues.ts for the tables.
import type { Address, Kernel, ProductShape, Transform } from '../bulk/kernel.js';
import { bitLength } from '../integers/arithmetic.js';
import { inverseMod } from '../integers/euclid.js';
import { isPrime } from '../integers/primes.js';
import { writeLimbs } from '../planes/limbs.js';
import { PRIME_COSTS, RESIDUE_COSTS } from '../thresholds.js';
import { onImages, type Stack, type TransformExports, transformSize } from './prime.js';

/** Addresses of images count 32-bit words, and pointers to tables count bytes. */
// prettier-ignore
export interface ResidueExports extends TransformExports {
  readonly memory: WebAssembly.Memory;
  tablesEnd(slots: number): number;
  setModulus(slot: number, q: number): void;
  setModuli(list: number, count: number): void;
  forwardBlocks(image: Address, step: number, length: number, size: number, points: number, moduli: number): void;
  backwardBlocks(image: Address, step: number, size: number, points: number, moduli: number): void;
  toResidues(image: Address, step: number, source: Address, length: number, table: number, moduli: number): void;
  fromResidues(
    out: Address, image: Address, step: number, count: number, size: number, weights: number, table: number, moduli: number,
  ): void;
}

/** The largest transform. Enough primes have roots of unity of this order to serve fields of 1,024 bits. */
const LARGEST = 2 ** 21;
/** The most products in one coefficient. */
const MOST_TERMS = 2n ** 30n;

/** The primes that are 1 modulo LARGEST, from 2^31 down, as far as they have been needed. */
const found: bigint[] = [];

function modulus(index: number): bigint {
  const step = BigInt(LARGEST);
  for (let q = (found.at(-1) ?? 2n ** 31n + 1n) - step; found.length <= index; q -= step) if (isPrime(q)) found.push(q);
  return found[index];
}

/** Copies numbers to the stack, and returns a pointer to them. */
function place(K: Stack, wasm: ResidueExports, values: Float64Array | Uint32Array): number {
  const pointer = K.costs.bytes * K.allocate(Math.ceil(values.byteLength / K.costs.bytes));
  new Uint8Array(wasm.memory.buffer, pointer).set(new Uint8Array(values.buffer));
  return pointer;
}

/** Puts a table of elements on the stack, with a double for each 32-bit word, and returns a pointer to it. */
export function placeTable(K: Stack, wasm: ResidueExports, elements: readonly bigint[]): number {
  const longs = K.costs.bytes / 8;
  const limbs = new BigUint64Array(elements.length * longs);
  elements.forEach((element, i) => writeLimbs(limbs, i * longs, longs, element));
  return place(K, wasm, new Float64Array(new Uint32Array(limbs.buffer)));
}

/** The first `moduli` primes, which serve sums of up to `terms` products, and the pointers to their tables. */
interface Basis {
  readonly moduli: number;
  readonly terms: number;
  readonly powers: number;
  readonly weights: number;
  readonly cofactors: number;
}

function basisOf(K: Stack, wasm: ResidueExports, p: bigint, primes: readonly bigint[]): Basis {
  const Q = primes.reduce((product, q) => product * q);
  const columns = 4 * Math.ceil(primes.length / 4);
  const powers = new Float64Array(Math.ceil(bitLength(p) / 16) * columns);
  primes.map(Number).forEach((q, k) => {
    for (let power = 2 ** 32 % q; k < powers.length; k += columns, power = (power * 2 ** 16) % q) powers[k] = power;
  });
  const weights = Float64Array.from(primes, (q) => Number((inverseMod((Q / q) % q, q) << 64n) % q));
  const cofactors = [...primes.flatMap((q) => [(Q / q) % p, ((Q / q) << 16n) % p]), p - (Q % p)];
  return {
    moduli: primes.length,
    terms: Number(Q / (2n * p * p)),
    powers: place(K, wasm, powers),
    weights: place(K, wasm, weights),
    cofactors: placeTable(K, wasm, cofactors),
  };
}

/** The transforms of GF(p). Their tables take the bottom of the stack, which must be empty. */
export function multimodular(K: Stack, wasm: ResidueExports, p: bigint): Kernel<bigint>['transform'] {
  const primes: bigint[] = [];
  let fewest = 0;
  for (let Q = 1n; Q < 2n * p * p * MOST_TERMS; Q *= primes[primes.length - 1]) {
    if (Q < 2n * p * p) fewest++;
    primes.push(modulus(primes.length));
  }
  K.allocate(Math.ceil(wasm.tablesEnd(primes.length + 1) / K.costs.bytes) - K.mark());
  primes.forEach((q, k) => wasm.setModulus(k + 1, Number(q)));
  wasm.setModuli(place(K, wasm, new Uint32Array(primes.flatMap((q) => [Number(q), 0, 0, 0]))), primes.length);
  const bases = primes.slice(fewest - 1).map((_, more) => basisOf(K, wasm, p, primes.slice(0, fewest + more)));
  return (shape) => {
    const basis = bases.find(({ terms }) => Math.min(shape.left, shape.right) * shape.terms <= terms);
    return basis && transformOn(K, wasm, basis, shape);
  };
}

function transformOn(K: Stack, wasm: ResidueExports, basis: Basis, shape: ProductShape): Transform | undefined {
  const { size, points } = transformSize(shape);
  if (size > LARGEST) return undefined;
  const { moduli, powers, weights, cofactors } = basis;
  const { left, right, from, to } = shape;
  const width = K.costs.bytes / 4;
  // One line of padding keeps the blocks in different cache sets.
  const step = size + 16;
  const conversion = ((left + right + to - from) / 3) * (RESIDUE_COSTS.residue + RESIDUE_COSTS.word * width);
  return {
    ...onImages(K, wasm, { words: moduli * step, block: step, points, moduli }, shape.terms, LARGEST),
    transformCost: moduli * (PRIME_COSTS.call + PRIME_COSTS.layer * points * Math.log2(size) + conversion),
    forward(image, source, length): void {
      wasm.toResidues(width * image, step, source, length, powers, moduli);
      wasm.forwardBlocks(width * image, step, length, size, points, moduli);
    },
    inverse(out, image): void {
      wasm.backwardBlocks(width * image, step, size, points, moduli);
      wasm.fromResidues(out, width * image + from, step, to - from, size, weights, cofactors, moduli);
    },
  };
}
