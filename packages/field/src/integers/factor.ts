/**
 * Prime factors within a fixed amount of work, so that the outcome is the same on every machine. Whether order - 1 is
 * factored decides which roots of unity a field gives, so a search that reaches further would change results.
 */
import { bitLength } from './arithmetic.js';
import { gcd } from './euclid.js';
import { isPrime, primePower } from './primes.js';

const TRIAL_LIMIT = 1024n;
/** Steps of Pollard's rho on numbers of up to 128 bits; longer numbers pay more for a step. */
const BUDGET = 1.5e6;
/** Steps that each composite gets even when the budget is spent, so that a hard one hides no small factor of another. */
const RESERVE = 2e4;
/** Steps between two gcds. */
const BATCH = 128;

/** Factors out of the search's reach that the groups of well-known fields have. Each is checked before it is used. */
const KNOWN_FACTORS = [
  // The scalar field of BN254.
  1670836401704629n,
  // 2^128 + 1, for GF(2^256).
  59649589127497217n,
  // 2^256 + 1, for GF(2^512).
  1238926361552897n,
];

/** A proper factor of a composite, by Brent's form of Pollard's rho; undefined once the budget is spent. */
function rho(n: bigint, budget: { steps: number }): bigint | undefined {
  const price = Math.max(1, bitLength(n) / 128) ** 1.5;
  for (let c = 1n; ; c++) {
    let y = 2n;
    let divisor = 1n;
    for (let span = 1; divisor === 1n; span *= 2) {
      const x = y;
      for (let done = 0; done < span && divisor === 1n; done += BATCH) {
        const steps = Math.min(BATCH, span - done);
        if ((budget.steps -= steps * price) < 0) return undefined;
        const start = y;
        let product = 1n;
        for (let i = 0; i < steps; i++) {
          y = (y * y + c) % n;
          product = (product * (x - y)) % n;
        }
        divisor = gcd(product, n);
        if (divisor !== n) continue;
        // The batch met every factor at once: repeat it a step at a time.
        y = start;
        do y = (y * y + c) % n;
        while ((divisor = gcd(x - y, n)) === 1n);
      }
    }
    if (divisor !== n) return divisor;
  }
}

/** The values at p of the cyclotomic polynomials whose index divides m. Their product is p^m - 1. */
export function cyclotomicParts(p: bigint, m: number): bigint[] {
  const parts = new Map<number, bigint>();
  for (let d = 1; d <= m; d++) {
    if (m % d !== 0) continue;
    let value = p ** BigInt(d) - 1n;
    for (const [index, part] of parts) if (d % index === 0) value /= part;
    parts.set(d, value);
  }
  return [...parts.values()];
}

/** Those of the distinct prime factors of these positive integers that are within reach. */
export function primesWithinReach(parts: readonly bigint[]): bigint[] {
  const primes = new Set<bigint>();
  const budget = { steps: BUDGET };
  const pending = parts.map((part) => {
    for (let d = 2n; d < TRIAL_LIMIT && d * d <= part; d++) for (; part % d === 0n; part /= d) primes.add(d);
    return part;
  });
  for (let n = pending.pop(); n !== undefined; n = pending.pop()) {
    if (n === 1n) continue;
    const composite = n;
    const prime = primePower(n)?.prime;
    if (prime !== undefined) {
      primes.add(prime);
      continue;
    }
    budget.steps = Math.max(budget.steps, RESERVE);
    const divisor = KNOWN_FACTORS.find((known) => composite % known === 0n && isPrime(known)) ?? rho(n, budget);
    if (divisor !== undefined) pending.push(divisor, n / divisor);
  }
  return [...primes];
}

/** What is left of n > 0 when these primes are divided out. */
export function withoutPrimes(n: bigint, primes: readonly bigint[]): bigint {
  for (const prime of primes) while (n % prime === 0n) n /= prime;
  return n;
}
