/** The defining polynomial of GF(p^m), in integer form: the default one, and the test of a user's. */
import { checkArray, checkExactInteger, describe, type Vector } from '../arguments.js';
import { fromDigits, toDigits } from '../integers/arithmetic.js';
import { BigBinary } from '../scalars/binary.js';
import { BigExtension } from '../scalars/extension.js';
import { conwayPolynomial } from './conway.js';

/** Ben-Or's test: the modulus is coprime to x^(p^i) - x for every i <= m / 2. Most reducible ones fail early. */
function isIrreducible(p: bigint, m: number, modulus: bigint): boolean {
  if (modulus % p === 0n) return false;
  const ring = p === 2n ? new BigBinary(m, modulus) : new BigExtension(p, m, modulus);
  const x = p;
  let power = x;
  for (let i = 1; 2 * i <= m; i++) {
    power = ring.pow(power, p);
    if (ring.inv(ring.sub(power, x)) === 0n) return false;
  }
  return true;
}

/**
 * The Conway polynomial where the table has it. Otherwise, among the irreducible polynomials whose largest
 * coefficient is smallest, the least in integer form. About one candidate in m is irreducible, whereas a search
 * in integer order alone could meet p reducible binomials first.
 */
export function defaultModulus(p: bigint, m: number): bigint {
  const conway = conwayPolynomial(p, m);
  if (conway !== undefined) return conway;
  for (let largest = 1n; ; largest++) {
    const count = (largest + 1n) ** BigInt(m);
    for (let index = 1n; index < count; index++) {
      const digits = toDigits(index, largest + 1n, m);
      if (!digits.includes(largest)) continue;
      const modulus = fromDigits([...digits, 1n], p);
      if (isIrreducible(p, m, modulus)) return modulus;
    }
  }
}

function refuse(subject: string, cause: string): never {
  throw new RangeError(`${subject} ${cause}, or leave it out for the default`);
}

/** The integer form of coefficients that must be those of a monic polynomial of degree m. */
function fromCoefficients(p: bigint, m: number, coefficients: Vector<unknown>): bigint {
  const digits = Array.from(coefficients, (value, i) => {
    const digit = BigInt(checkExactInteger(value, `modulus[${i}]`));
    if (digit >= 0n && digit < p) return digit;
    throw new RangeError(`modulus[${i}] is ${describe(value)}, but GF(${p}) holds 0 to ${p - 1n}`);
  });
  while (digits.at(-1) === 0n) digits.pop();
  const form = `give ${m + 1} coefficients, constant term first and ending in 1`;
  if (digits.length !== m + 1) refuse('the modulus', `does not have degree ${m}; ${form}`);
  if (digits[m] !== 1n) refuse('the modulus', `is not monic; ${form}`);
  return fromDigits(digits, p);
}

/** The integer form of a user's modulus. Throws unless that is monic, of degree m and irreducible over GF(p). */
export function readModulus(p: bigint, m: number, given: unknown): bigint {
  const isList = typeof given === 'object' && given !== null;
  if (isList) checkArray(given, 'a modulus that is no integer');
  const modulus = isList
    ? fromCoefficients(p, m, given as Vector<unknown>)
    : BigInt(checkExactInteger(given, 'the modulus'));
  const order = p ** BigInt(m);
  const range = `from ${order} to ${2n * order - 1n}`;
  const shown = !isList && modulus < order * order * p && modulus > -order ? `modulus ${modulus}` : 'the modulus';
  if (modulus < order || modulus >= order * p) {
    refuse(shown, `does not have degree ${m}; give the integer ${range} whose base-${p} digits are its coefficients`);
  }
  if (modulus >= 2n * order)
    refuse(shown, `is not monic: its leading base-${p} digit must be 1; give an integer ${range}`);
  if (m > 1 && modulus !== conwayPolynomial(p, m) && !isIrreducible(p, m, modulus)) {
    refuse(shown, `is reducible over GF(${p}), so it defines no field; choose an irreducible one`);
  }
  return modulus;
}
