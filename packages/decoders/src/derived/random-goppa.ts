// A Goppa code drawn from a seed. Users store seeds, so the generator and the order of the draws must never change.
import { fieldFromSpec, type FieldSpec, type FiniteField, type Integer } from '@rs/field';
import { checkInteger, checkKeys, isIrreducible, load } from '@rs/field/kernel';
import { MAX_LENGTH, specElement } from '../decoding/words.js';
import { checkMatrixSize } from '../families/binary/parity-checks.js';
import type { GoppaSpec } from '../families/binary/spec.js';
import { alphabetIn } from '../families/cyclic/subfield.js';

/** The options of `randomGoppaSpec`. */
export interface RandomGoppaOptions {
  /** GF(q^m), for the alphabet q. */
  readonly field: FieldSpec;
  /** More than m times the degree, so that the code has a message symbol whatever is drawn. */
  readonly n: number;
  /** The degree of the polynomial. For a binary code it is the number of errors below half the designed distance. */
  readonly degree: number;
  readonly seed: string;
  /** Default: 2. */
  readonly alphabet?: number;
}

/**
 * The spec of a Goppa code with a random monic irreducible polynomial and a random support. The same options give the
 * same spec on every machine and in every version. The generator is not cryptographic, so this makes no secret keys.
 *
 * @example
 * codeFromSpec(randomGoppaSpec({ field: { order: 4096 }, n: 3488, degree: 64, seed: 'demo' })).k; // 2720
 */
export function randomGoppaSpec(options: RandomGoppaOptions): GoppaSpec {
  checkKeys(options, 'the options of randomGoppaSpec', ['field', 'n', 'degree', 'seed', 'alphabet']);
  const field = fieldFromSpec(options.field);
  const alphabet = checkInteger(options.alphabet ?? 2, 'alphabet', 2, 2 ** 32);
  const { n, degree } = checkedSize(field, alphabetIn(field, alphabet), options);
  if (typeof options.seed !== 'string') throw new TypeError('seed must be a string, such as "demo"');
  const next = splitMix(options.seed);
  const order = BigInt(field.order);

  let g: Integer[];
  do g = [...Array.from({ length: degree }, () => field.element(next() % order)), field.one];
  while (!field.withKernel((K) => isIrreducible(K, load(K, g), order)));

  // The shuffle of Fisher and Yates on the whole field, storing only the entries that have moved.
  const moved = new Map<bigint, bigint>();
  const support: Integer[] = [];
  for (let i = 0n; support.length < n; i++) {
    const j = i + (next() % (order - i));
    const a = field.element(moved.get(j) ?? j);
    moved.set(j, moved.get(i) ?? i);
    if (degree > 1 || a !== field.neg(g[0])) support.push(a);
  }
  const [storedSupport, polynomial] = [support, g].map((values) => values.map((value) => specElement(field, value)));
  return { type: 'goppa', field: field.spec, support: storedSupport, polynomial, ...(alphabet !== 2 && { alphabet }) };
}

function checkedSize(
  field: FiniteField,
  symbols: FiniteField,
  options: RandomGoppaOptions,
): { n: number; degree: number } {
  const n = checkInteger(options.n, 'n', 1);
  const degree = checkInteger(options.degree, 'degree', 1);
  const most = BigInt(field.order) - (degree === 1 ? 1n : 0n);
  if (n > most) throw new RangeError(`n is ${n}, but ${field.name} allows at most ${most} at degree ${degree}`);
  if (n > MAX_LENGTH) throw new RangeError(`n is ${n}, past the limit of ${MAX_LENGTH}`);
  // The search tests about `degree` polynomials, and fields past GF(2^16) have no SIMD kernel.
  const limit = field.order <= 2 ** 16 ? 512 : 32;
  if (degree > limit) throw new RangeError(`degree is ${degree}, past the limit of ${limit} over ${field.name}`);
  const checks = (field.degree / symbols.degree) * degree;
  const unit = symbols.order === 2 ? 'bits' : 'symbols';
  if (n <= checks)
    throw new RangeError(
      `n is ${n}, but must exceed the ${checks} check ${unit} of degree ${degree} over ${field.name}`,
    );
  checkMatrixSize(checks, n);
  return { n, degree };
}

/** SplitMix64 (Steele, Lea and Flood), started from the 64-bit FNV-1a hash of the seed's UTF-16 code units. */
function splitMix(seed: string): () => bigint {
  const wrap = (value: bigint): bigint => BigInt.asUintN(64, value);
  let state = 0xcbf29ce484222325n;
  for (let i = 0; i < seed.length; i++) state = wrap((state ^ BigInt(seed.charCodeAt(i))) * 0x100000001b3n);
  return () => {
    let z = (state = wrap(state + 0x9e3779b97f4a7c15n));
    z = wrap((z ^ (z >> 30n)) * 0xbf58476d1ce4e5b9n);
    z = wrap((z ^ (z >> 27n)) * 0x94d049bb133111ebn);
    return z ^ (z >> 31n);
  };
}
