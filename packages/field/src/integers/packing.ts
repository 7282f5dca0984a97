/** Kronecker substitution: an integer polynomial as its value at 2^bits, and back. Both ways halve recursively. */

/** The sum of coefficients[i] 2^(bits i), for coefficients of either sign. */
export function pack(coefficients: readonly bigint[], bits: number): bigint {
  const join = (from: number, count: number): bigint => {
    if (count === 1) return coefficients[from];
    const half = count >> 1;
    return join(from, half) + (join(from + half, count - half) << BigInt(bits * half));
  };
  return coefficients.length === 0 ? 0n : join(0, coefficients.length);
}

/**
 * Coefficients `from` to `to` - 1 of a packed polynomial. All of its coefficients lie in [0, 2^bits), or if it is
 * `signed`, strictly between -2^(bits - 1) and 2^(bits - 1).
 */
export function unpack(packed: bigint, bits: number, from: number, to: number, signed: boolean): bigint[] {
  const coefficients: bigint[] = [];
  const lowPart = signed ? BigInt.asIntN : BigInt.asUintN;
  // A negative low part has borrowed 1 from the high part.
  const highPart = (n: bigint, size: number, low: bigint): bigint =>
    low < 0n ? (n >> BigInt(size)) + 1n : n >> BigInt(size);
  const split = (n: bigint, count: number): void => {
    if (count === 1) return void coefficients.push(n);
    const half = count >> 1;
    const low = lowPart(bits * half, n);
    split(low, half);
    split(highPart(n, bits * half, low), count - half);
  };
  if (to > from) {
    const wanted = highPart(packed, bits * from, lowPart(bits * from, packed));
    split(lowPart(bits * (to - from), wanted), to - from);
  }
  return coefficients;
}
