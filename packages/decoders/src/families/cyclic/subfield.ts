// A finite field inside a larger one.
import { type FiniteField, GF, type Integer, polynomials } from '@rs/field';
import { bitField, checkLocatorField } from '../binary/structure.js';

export interface Embedding<S extends Integer, E extends Integer> {
  readonly field: FiniteField<E>;
  up(symbol: S): E;
  /** Undefined for an element outside the subfield. */
  down(element: E): S | undefined;
}

/** The subfield of this order, with the default modulus. Throws if there is none. */
export function alphabetIn(field: FiniteField, order: number): FiniteField<number> {
  const orders = Array.from({ length: field.degree }, (_, i) => i + 1)
    .filter((degree) => field.degree % degree === 0)
    .map((degree) => Number(field.characteristic) ** degree);
  if (!orders.includes(order)) {
    const subject = order === 2 ? 'the locators of a binary code lie in a field of order 2^m' : `alphabet is ${order}`;
    throw new RangeError(`${subject}, but the field is ${field.name}; its alphabet can be ${orders.join(', ')}`);
  }
  if (order !== 2) return GF(order);
  checkLocatorField(field);
  return bitField();
}

/** Subfields up to this order are looked up. */
const TABLE_ORDER = 2 ** 16;

/** The base-p digits of an integer form, lowest first. */
function digitsOf(value: Integer, p: bigint): bigint[] {
  const digits: bigint[] = [];
  for (let rest = BigInt(value); rest > 0n; rest /= p) digits.push(rest % p);
  return digits;
}

/** The root of the subfield's modulus goes where Conway moduli put it, if that is a root, and else to its least root. */
function imageOfRoot<E extends Integer>(subfield: FiniteField, field: FiniteField<E>): E {
  const ring = polynomials(field);
  const modulus = digitsOf(subfield.modulus!, BigInt(field.characteristic)).map((digit) => field.element(digit));
  const usual = field.rootOfUnity(BigInt(subfield.order) - 1n);
  if (ring.evaluate(modulus, usual) === field.zero) return usual;
  return ring
    .roots(modulus)
    .map(({ root }) => root)
    .reduce((a, b) => (a < b ? a : b));
}

function remembered<A, B>(compute: (key: A) => B): (key: A) => B {
  const known = new Map<A, B>();
  return (key) => {
    const value = known.get(key) ?? compute(key);
    if (value !== undefined) known.set(key, value);
    return value;
  };
}

export function embedding<S extends Integer, E extends Integer>(
  subfield: FiniteField<S>,
  field: FiniteField<E>,
): Embedding<S, E> {
  const { order, degree } = subfield;
  if (degree === 1 || subfield.modulus === (field.modulus as Integer)) {
    return {
      field,
      up: (a) => field.element(a),
      down: (a) => (a < (order as Integer) ? subfield.element(a) : undefined),
    };
  }
  const p = BigInt(field.characteristic);
  const root = imageOfRoot(subfield, field);
  const up = (symbol: S): E =>
    digitsOf(symbol, p).reduceRight((sum, digit) => field.add(field.mul(sum, root), field.element(digit)), field.zero);

  // The way down is Gaussian elimination over GF(p), on a basis whose images have their leading digits in distinct places.
  const basis = new Map<number, { image: E; symbol: S; lead: bigint }>();
  const reduced = (image: E): { rest: E; taken: S; digits: bigint[] } => {
    for (let rest = image, taken = subfield.zero; ;) {
      const digits = digitsOf(rest, p);
      const pivot = basis.get(digits.length);
      if (!pivot) return { rest, taken, digits };
      const factor = field.div(field.element(digits.at(-1)!), field.element(pivot.lead));
      rest = field.sub(rest, field.mul(factor, pivot.image));
      taken = subfield.add(taken, subfield.mul(subfield.element(factor), pivot.symbol));
    }
  };
  for (let i = 0n; i < degree; i++) {
    const power = subfield.element(p ** i);
    const { rest, taken, digits } = reduced(up(power));
    basis.set(digits.length, { image: rest, symbol: subfield.sub(power, taken), lead: digits.at(-1)! });
  }
  const down = (element: E): S | undefined => {
    const { rest, taken } = reduced(element);
    return rest === field.zero ? taken : undefined;
  };
  return order > TABLE_ORDER ? { field, up, down } : { field, up: remembered(up), down: remembered(down) };
}
