/** Greatest common divisors and modular inverses, by Euclid's algorithm with Lehmer's speed-up. */
import { abs, bitLength } from './arithmetic.js';

/** Below this, Euclid's algorithm runs exactly on doubles. */
const DOUBLE_LIMIT = 1n << 52n;
/** Leading bits on which one of Lehmer's steps works: sums of two such numbers, and their quotients, stay exact. */
const LEADING_BITS = 50;

/** The map (a, b) -> (m[0] a + m[1] b, m[2] a + m[3] b). */
type Step = readonly [bigint, bigint, bigint, bigint];

/**
 * One or more steps of Euclid's algorithm on a >= b > 0, read off their leading bits (Knuth's Algorithm 4.5.2 L).
 * `shift` is the number of bits of `a` beyond LEADING_BITS.
 */
function lehmerStep(a: bigint, b: bigint, shift: bigint): Step {
  let x = Number(a >> shift);
  let y = Number(b >> shift);
  let [A, B, C, D] = [1, 0, 0, 1];
  while (y + C > 0 && y + D > 0) {
    const quotient = Math.floor((x + A) / (y + C));
    if (quotient !== Math.floor((x + B) / (y + D))) break;
    const nextC = A - quotient * C;
    const nextD = B - quotient * D;
    const nextY = x - quotient * y;
    A = C;
    B = D;
    x = y;
    C = nextC;
    D = nextD;
    y = nextY;
  }
  return B === 0 ? [0n, 1n, 1n, -(a / b)] : [BigInt(A), BigInt(B), BigInt(C), BigInt(D)];
}

/** The bits of `a` beyond LEADING_BITS, given a bound on them. Looks only at the top of `a` when the bound is close. */
function excessBits(a: bigint, bound: bigint): bigint {
  const top = Number(a >> bound);
  const high = Math.floor(top / 2 ** 32);
  if (top === 0) return BigInt(Math.max(0, bitLength(a) - LEADING_BITS));
  const excess = bound + BigInt((high > 0 ? 64 - Math.clz32(high) : 32 - Math.clz32(top)) - LEADING_BITS);
  return excess > 0n ? excess : 0n;
}

/** The nonnegative greatest common divisor. */
export function gcd(first: bigint, second: bigint): bigint {
  let a = abs(first);
  let b = abs(second);
  if (a === 1n || b === 1n) return 1n;
  if (a < b) [a, b] = [b, a];
  if (b >= DOUBLE_LIMIT && (BigInt.asUintN(64, a) === 0n || BigInt.asUintN(64, b) === 0n)) {
    // The denominators of a series are often powers of 2, on which Euclid's steps would be wasted.
    const [i, j] = [a, b].map((n) => BigInt(bitLength(n & -n) - 1));
    return gcd(a >> i, b >> j) << (i < j ? i : j);
  }
  if (b >= DOUBLE_LIMIT) [a, b] = [b, a % b];
  if (b >= DOUBLE_LIMIT) {
    let shift = BigInt(bitLength(a) - LEADING_BITS);
    while (b >= DOUBLE_LIMIT) {
      shift = excessBits(a, shift);
      const [A, B, C, D] = lehmerStep(a, b, shift);
      [a, b] = [A * a + B * b, C * a + D * b];
    }
  }
  if (b === 0n) return a;
  let x = Number(b);
  let y = Number(a % b);
  while (y > 0) {
    const remainder = x % y;
    x = y;
    y = remainder;
  }
  return BigInt(x);
}

/** The inverse of 0 < value < modulus < 2^52, which are coprime. */
export function smallInverse(value: number, modulus: number): number {
  let a = modulus;
  let b = value;
  let u = 0;
  let v = 1;
  while (b > 1) {
    const quotient = Math.floor(a / b);
    const remainder = a - quotient * b;
    const cofactor = u - quotient * v;
    a = b;
    b = remainder;
    u = v;
    v = cofactor;
  }
  return v < 0 ? v + modulus : v;
}

/** The inverse of 0 < value < modulus, which are coprime. */
export function inverseMod(value: bigint, modulus: bigint): bigint {
  if (modulus < DOUBLE_LIMIT) return BigInt(smallInverse(Number(value), Number(modulus)));
  // a = u value and b = v value, modulo the modulus.
  let [a, b, u, v] = [modulus, value, 0n, 1n];
  let shift = BigInt(bitLength(a) - LEADING_BITS);
  while (b > 1n) {
    shift = excessBits(a, shift);
    const [A, B, C, D] = lehmerStep(a, b, shift);
    [a, b, u, v] = [A * a + B * b, C * a + D * b, A * u + B * v, C * u + D * v];
  }
  const inverse = b === 1n ? v : u;
  return inverse < 0n ? inverse + modulus : inverse;
}

/** The least common multiple of two positive integers. */
export function lcm(a: bigint, b: bigint): bigint {
  return a === b || b === 1n ? a : a * (b / gcd(a, b));
}
