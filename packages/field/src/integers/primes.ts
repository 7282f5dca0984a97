/** Recognition of primes and prime powers. */
import { bitLength, integerRoot, mod, powMod } from './arithmetic.js';

/** Trial division goes this far. */
const TRIAL_LIMIT = 256;

/** The least prime factor of n > 1, if it is below TRIAL_LIMIT. */
function smallFactor(n: bigint): bigint | undefined {
  for (let d = 2n; d < TRIAL_LIMIT; d += d === 2n ? 1n : 2n) if (n % d === 0n) return d;
  return undefined;
}

/** The Miller-Rabin test to base 2, for odd n. */
function isStrongProbablePrime(n: bigint): boolean {
  const twos = bitLength((n - 1n) & (1n - n)) - 1;
  let power = powMod(2n, (n - 1n) >> BigInt(twos), n);
  if (power === 1n) return true;
  for (let i = 0; i < twos; i++, power = (power * power) % n) if (power === n - 1n) return true;
  return false;
}

/** The Jacobi symbol (top / n), for odd n > 0. */
function jacobi(top: bigint, n: bigint): number {
  let a = mod(top, n);
  let sign = 1;
  while (a !== 0n) {
    for (; a % 2n === 0n; a /= 2n) if (n % 8n === 3n || n % 8n === 5n) sign = -sign;
    if (a % 4n === 3n && n % 4n === 3n) sign = -sign;
    [a, n] = [n % a, a];
  }
  return n === 1n ? sign : 0;
}

/** The extra strong Lucas test with Q = 1 and the least P that suits, for odd n that is no square. */
function isLucasProbablePrime(n: bigint): boolean {
  let P = 3n;
  while (jacobi(P * P - 4n, n) !== -1) P++;
  const twos = bitLength((n + 1n) & -(n + 1n)) - 1;
  // (v, w) = (V_k, V_(k + 1)), as k runs through the prefixes of the odd part of n + 1.
  let [v, w] = [2n, P];
  for (const bit of ((n + 1n) >> BigInt(twos)).toString(2)) {
    const middle = mod(v * w - P, n);
    [v, w] = bit === '1' ? [middle, mod(w * w - 2n, n)] : [mod(v * v - 2n, n), middle];
  }
  if ((v === 2n || v === n - 2n) && (P * v - 2n * w) % n === 0n) return true;
  for (let i = 1; i < twos; i++, v = mod(v * v - 2n, n)) if (v === 0n) return true;
  return false;
}

/** The Baillie-PSW test: proven below 2^64, and with no known exception above. */
export function isPrime(n: bigint): boolean {
  if (n < 2n) return false;
  const factor = smallFactor(n);
  if (factor !== undefined) return factor === n;
  if (n < TRIAL_LIMIT ** 2) return true;
  return isStrongProbablePrime(n) && integerRoot(n, 2) ** 2n !== n && isLucasProbablePrime(n);
}

/** n as prime^exponent, if it is one. */
export function primePower(n: bigint): { prime: bigint; exponent: number } | undefined {
  if (n < 2n) return undefined;
  const prime = smallFactor(n);
  if (prime !== undefined) {
    let exponent = 0;
    for (; n % prime === 0n; n /= prime) exponent++;
    return n === 1n ? { prime, exponent } : undefined;
  }
  if (isPrime(n)) return { prime: n, exponent: 1 };
  for (let exponent = Math.floor(bitLength(n) / Math.log2(TRIAL_LIMIT)); exponent > 1; exponent--) {
    const root = integerRoot(n, exponent);
    if (root ** BigInt(exponent) === n) return isPrime(root) ? { prime: root, exponent } : undefined;
  }
  return undefined;
}
