/**
 * The rational roots of an integer polynomial, by Loos's method: find its roots modulo a small prime, lift them
 * p-adically, and test the one fraction that each can stand for. No integer is factored.
 */
import { mod } from './arithmetic.js';
import { gcd, inverseMod } from './euclid.js';
import { coefficientBits, derivative, exactQuotient, primitivePart, squareFreePart } from './polynomials.js';
import { isPrime } from './primes.js';

/** Primes tried before a repeated root modulo p is blamed on a repeated factor. */
const HOPEFUL_PRIMES = 2;

function valueAt(f: readonly bigint[], x: bigint, modulus: bigint): bigint {
  let value = 0n;
  for (let i = f.length - 1; i >= 0; i--) value = (value * x + f[i]) % modulus;
  return mod(value, modulus);
}

/** The roots of f modulo p < 2^26, or undefined if one is repeated or the degree drops. */
function simpleRoots(f: readonly bigint[], p: number): bigint[] | undefined {
  const residues = f.map((coefficient) => Number(mod(coefficient, BigInt(p))));
  if (residues.at(-1) === 0) return undefined;
  const roots: bigint[] = [];
  for (let x = 0; x < p; x++) {
    let value = 0;
    for (let i = residues.length - 1; i >= 0; i--) {
      value = value * x + residues[i];
      value -= Math.floor(value / p) * p;
    }
    if (value === 0) roots.push(BigInt(x));
  }
  const slope = derivative(f);
  return roots.some((root) => valueAt(slope, root, BigInt(p)) === 0n) ? undefined : roots;
}

/** The fractions, in lowest terms, that are roots of f and lie over these simple roots modulo p. */
function liftRoots(f: readonly bigint[], residues: bigint[], p: number): [bigint, bigint][] {
  const lead = f[f.length - 1];
  const slope = derivative(f);
  // For a rational root r, lead r is an integer, and by Cauchy's bound at most twice the largest coefficient.
  const moduli: bigint[] = [];
  let digits = Math.ceil((coefficientBits(f) + 3) / Math.log2(p));
  for (; digits > 1; digits = Math.ceil(digits / 2)) moduli.unshift(BigInt(p) ** BigInt(digits));
  return residues.flatMap((root) => {
    let modulus = BigInt(p);
    for (const next of moduli) {
      root = mod(root - valueAt(f, root, next) * inverseMod(valueAt(slope, root, modulus), modulus), next);
      modulus = next;
    }
    const scaled = mod(lead * root + modulus / 2n, modulus) - modulus / 2n;
    const common = lead < 0n ? -gcd(scaled, lead) : gcd(scaled, lead);
    const [numerator, denominator] = [scaled / common, lead / common];
    // A root's numerator divides the constant term, which rules most impostors out at once.
    if (numerator !== 0n && f[0] % numerator !== 0n) return [];
    return exactQuotient(f, [-numerator, denominator]) ? [[numerator, denominator] as [bigint, bigint]] : [];
  });
}

/** The distinct rational roots of a nonzero polynomial, each as a numerator and a positive denominator. */
export function rationalRoots(coefficients: readonly bigint[]): [bigint, bigint][] {
  let f = primitivePart(coefficients);
  if (f.length < 2) return [];
  // Only the primes that divide the leading coefficient or the discriminant of a square-free f fail. The steps grow
  // because d roots are apt to collide modulo any prime below d^2.
  for (let attempt = 1, p = 32; ; attempt++) {
    p += attempt * f.length;
    while (!isPrime(BigInt(p))) p++;
    if (p >= 2 ** 26) throw new RangeError('no prime below the limit of 2^26 separates the roots of this polynomial');
    const residues = simpleRoots(f, p);
    if (residues) return liftRoots(f, residues, p);
    if (attempt === HOPEFUL_PRIMES) f = squareFreePart(f);
  }
}
