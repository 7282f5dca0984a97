/** Sizes, roots, residues and digits of bigints. */

/** The number of binary digits of n >= 0; none for 0. */
export function bitLength(n: bigint): number {
  if (n <= 0xffffffffn) return 32 - Math.clz32(Number(n));
  const hex = n.toString(16);
  return 4 * hex.length + 28 - Math.clz32(parseInt(hex[0], 16));
}

export function abs(n: bigint): bigint {
  return n < 0n ? -n : n;
}

/** The residue of n in [0, modulus). */
export function mod(n: bigint, modulus: bigint): bigint {
  const remainder = n % modulus;
  return remainder < 0n ? remainder + modulus : remainder;
}

/** base^exponent modulo `modulus`, for base, exponent >= 0. */
export function powMod(base: bigint, exponent: bigint, modulus: bigint): bigint {
  let result = 1n;
  for (const bit of exponent.toString(2)) {
    result = (result * result) % modulus;
    if (bit === '1') result = (result * base) % modulus;
  }
  return result;
}

/** The largest r with r^k <= n, for n >= 1, by Newton's iteration from above. */
export function integerRoot(n: bigint, k: number): bigint {
  const degree = BigInt(k);
  let root = 1n << BigInt(Math.ceil(bitLength(n) / k));
  for (;;) {
    const next = ((degree - 1n) * root + n / root ** (degree - 1n)) / degree;
    if (next >= root) return root;
    root = next;
  }
}

/** The lowest `count` digits of n >= 0, least significant first. */
export function toDigits(n: bigint, base: bigint, count: number): bigint[] {
  const digits: bigint[] = [];
  for (let i = 0; i < count; i++) {
    digits.push(n % base);
    n /= base;
  }
  return digits;
}

/** Undoes `toDigits`. */
export function fromDigits(digits: readonly bigint[], base: bigint): bigint {
  let n = 0n;
  for (let i = digits.length - 1; i >= 0; i--) n = n * base + digits[i];
  return n;
}
