/** Words that are functions just outside a code: monomials and simple fractions on its points. These have the longest known lists. */
import { type AgCode, type Code, type CurveCode, curveCode, type InterleavedCode } from '@rs/decoders';
import { evaluationOf } from '@rs/decoders/internal';
import type { FiniteField, Integer } from '@rs/field';
import type { Random } from '../channels/random.js';
import { inEveryRow } from './interleavings.js';

/** A code of polynomials of degree below k, as the words of (x - centre)^exponent. A pole at a point gives 0 there. */
interface Functions {
  readonly points: readonly Integer[];
  power(centre: Integer, exponent: number): Integer[];
}

const powerOf = (field: FiniteField, x: Integer, exponent: number): Integer =>
  x === field.zero && exponent < 0 ? x : field.pow(x, exponent);

function functionsOf(code: Code): Functions | undefined {
  const { field, n, k, width } = code;
  const evaluation = k < n * width ? evaluationOf(code) : undefined;
  if (!evaluation) return undefined;
  const { points, multipliers, order } = evaluation;
  const p = BigInt(field.characteristic);
  const power: Functions['power'] = (centre, exponent) => {
    // The jth Hasse derivative of t^e is C(e, j) t^(e - j), for a negative e too.
    let binomial = 1n;
    const factors = Array.from({ length: order }, (_, j) => {
      if (j > 0) binomial = (binomial * BigInt(exponent - j + 1)) / BigInt(j);
      return field.element(((binomial % p) + p) % p);
    });
    return points.flatMap((x, i) =>
      factors.map((c, j) =>
        field.mul(field.mul(multipliers[i], c), powerOf(field, field.sub(x, centre), exponent - j)),
      ),
    );
  };
  return { points, power };
}

/** The likeliest first: next to the code, and those that are constant on the cosets of a subgroup or additive. */
function exponentsOf({ field, n, k, width }: Code): number[] {
  const length = n * width;
  const all = Array.from({ length: length - k }, (_, i) => k + i);
  const divisors = Array.from({ length: length + 1 }, (_, d) => d + 2).filter((d) =>
    [length, length - 1].some((size) => size % d === 0),
  );
  const p = Number(field.characteristic);
  const additive = all.filter((e) => p ** Math.round(Math.log(e) / Math.log(p)) === e);
  const periodic = divisors
    .flatMap((d) => [0, 1].map((more) => d * (Math.ceil(k / d) + more)))
    .filter((e) => e < length);
  return [...new Set([k, -1, k + 1, -2, ...additive, ...periodic, ...all])];
}

function* fractions(code: Code, { points, power }: Functions, random: Random, monomials: number): Generator<Integer[]> {
  const { field, k } = code;
  const exponents = exponentsOf(code).slice(0, monomials);
  for (const exponent of exponents) yield power(field.zero, exponent);
  const pick = <T>(items: readonly T[]): T => random.pick(items)!;
  // Products and sums of points are what the coefficients of a long list share, and in a subgroup they are points again.
  const constant = (): Integer => pick([pick(points), field.neg(pick(points)), random.nonzero(field)]);
  const term = (): Integer[] =>
    pick([
      () => power(field.zero, pick([k, k + 1, -1, -2])),
      () => power(field.zero, pick(exponents)),
      () => power(pick([field.zero, random.element(field)]), pick([-1, -1, -2])),
    ])();
  for (let turn = 0; ; turn++) {
    // x^k + c / x meets a codeword at any k + 1 points whose product is ±c.
    const [a, b] = turn % 3 === 0 ? [power(field.zero, k), power(field.zero, -1)] : [term(), term()];
    const c = constant();
    yield a.map((value, i) => field.add(value, field.mul(c, b[i])));
  }
}

/** The monomials of the next pole orders, and then 1 / (x - c) times one of the code's. */
function* onCurve({ field, curve, m, points, n }: AgCode, random: Random, monomials: number): Generator<Integer[]> {
  const basis = curve.riemannRochBasis(m + Math.min(n, monomials));
  const values = ([i, j]: [number, number]): Integer[] =>
    points.map(([x, y]) => field.mul(field.pow(x, i), field.pow(y, j)));
  yield* basis.slice(curve.dimension(m)).map(values);
  for (;;) {
    const c = random.element(field);
    yield values(random.pick(basis) ?? [0, 0]).map((value, i) =>
      field.mul(value, powerOf(field, field.sub(points[i][0], c), -1)),
    );
  }
}

/** The most times that a place is added to the divisor of a code on any curve, or taken from it. */
const FURTHER_POLES = 8;

/** Words of the codes that allow a few more poles at one place, and then those over x - c. */
function* ofLargerCodes(code: CurveCode, random: Random, monomials: number): Generator<Integer[]> {
  const { field, curve, divisor, places, differential } = code;
  const larger: Code[] = [code];
  for (let more = 1; divisor.length > 0 && more <= FURTHER_POLES && larger.at(-1)!.k < code.n - 1; more++) {
    const [[place, times], ...others] = divisor;
    larger.push(
      curveCode(curve, { divisor: [[place, times + (differential ? -more : more)], ...others], places, differential }),
    );
  }
  const wordOf = (from: Code): Integer[] => from.encode(random.elements(field, from.k));
  const outside = larger.filter(({ k }) => k > code.k);
  for (let i = 0; outside.length > 0 && i < monomials; i++) yield wordOf(outside[i % outside.length]);
  for (;;) {
    const c = random.element(field);
    yield wordOf(random.pick(larger)!).map((value, i) => {
      const { name } = places[i];
      return Array.isArray(name) ? field.mul(value, powerOf(field, field.sub(name[0], c), -1)) : field.zero;
    });
  }
}

/** `count` words, of which up to half are monomials. There are none for a code that does not evaluate functions. */
export function* structuredWords(code: Code, count: number, random: Random): Generator<Integer[]> {
  if (code.type === 'interleaved') {
    const { row, depth } = code as InterleavedCode;
    for (const word of structuredWords(row, count, random)) yield inEveryRow(word, depth);
    return;
  }
  const monomials = Math.ceil(count / 2);
  const functions = functionsOf(code);
  const source =
    code.type === 'ag'
      ? onCurve(code as AgCode, random, monomials)
      : code.type === 'curve'
        ? ofLargerCodes(code as CurveCode, random, monomials)
        : functions && fractions(code, functions, random, monomials);
  for (let i = 0; source && i < count; i++) yield source.next().value;
}
