import fc from 'fast-check';
import { expect, test } from 'vitest';
import { gcd, inverseMod } from '../src/integers/euclid.js';
import { cyclotomicParts, primesWithinReach } from '../src/integers/factor.js';
import { pack, unpack } from '../src/integers/packing.js';
import { isPrime, primePower } from '../src/integers/primes.js';

const natural = fc.nat(700).chain((bits) => fc.bigInt(0n, 2n ** BigInt(bits)));
const slowGcd = (a, b) => (b === 0n ? a : slowGcd(b, a % b));

test("Lehmer's gcd and inverse agree with Euclid's", () => {
  fc.assert(
    fc.property(natural, natural, natural, (a, b, c) => {
      expect(gcd(-a * c, b * c)).toBe(slowGcd(a * c, b * c));
      const modulus = a + b + 2n;
      if (slowGcd(a + 1n, modulus) !== 1n) return;
      const inverse = inverseMod(a + 1n, modulus);
      expect([(inverse * (a + 1n)) % modulus, inverse > 0n && inverse < modulus]).toEqual([1n, true]);
    }),
    { numRuns: 1000 },
  );
});

test('primes agree with a sieve on both sides of the end of trial division', () => {
  const composite = new Uint8Array(90000).fill(1, 0, 2);
  for (let d = 2; d < 300; d++) for (let n = d * d; n < composite.length; n += d) composite[n] = 1;
  expect(composite.findIndex((flag, n) => isPrime(BigInt(n)) === Boolean(flag))).toBe(-1);
});

test('strong pseudoprimes are neither primes nor prime powers', () => {
  for (const n of [1373653n, 25326001n, 3825123056546413051n, 318665857834031151167461n, 2n ** 67n - 1n]) {
    expect([primePower(n), primePower(n ** 3n)]).toEqual([undefined, undefined]);
  }
  expect(primePower(1093n ** 2n)).toEqual({ prime: 1093n, exponent: 2 });
  expect(primePower(257n ** 60n)).toEqual({ prime: 257n, exponent: 60 });
});

test.each([
  [2n, 67],
  [2n, 256],
  [2n, 512],
  [3n, 40],
  [2013265921n, 4],
  [1031n * 1031n * 2n + 1n, 1],
])('%s^%i - 1 is factored completely', (p, m) => {
  let rest = p ** BigInt(m) - 1n;
  for (const prime of primesWithinReach(cyclotomicParts(p, m))) {
    expect([isPrime(prime), rest % prime]).toEqual([true, 0n]);
    while (rest % prime === 0n) rest /= prime;
  }
  expect(rest).toBe(1n);
});

test('any window of signed coefficients survives packing', () => {
  fc.assert(
    fc.property(fc.array(fc.bigInt(-15n, 15n)), fc.nat(12), fc.nat(12), (values, from, count) => {
      const expected = Array.from({ length: count }, (_, i) => values[from + i] ?? 0n);
      expect(unpack(pack(values, 5), 5, from, from + count, true)).toEqual(expected);
    }),
  );
});
