/** The elements that programs give a name. SageMath's `z8` and GAP's `Z(2^8)` are roots of a Conway polynomial. */
import { fieldFromSpec, type FiniteField, type Integer } from '@rs/field';
import { quoted } from '../messages.js';
import { parseInteger } from '../numbers.js';
import { type Warn, warn } from '../warnings.js';

/** The usual names for the root of an extension field's modulus. */
export const GENERATOR = /^(?:a|alpha|α|z\d*)$/;

/** Whether the default modulus of GF(p^m) is the Conway polynomial. */
const isTabled = (p: bigint, m: number): boolean => (p === 2n ? m <= 64 : p ** BigInt(m) <= 2n ** 20n);

const withDefaultModulus = (p: bigint, m: number): FiniteField => fieldFromSpec({ order: String(p ** BigInt(m)) });

/** The root of the modulus, to the power that lies in the subfield of this order. */
const normOfRoot = (field: FiniteField, order: bigint): Integer =>
  field.pow(field.characteristic, (BigInt(field.order) - 1n) / (order - 1n));

/** Whether the modulus agrees with the Conway polynomial of this subfield, as a Conway polynomial does. */
function agreesWithSubfield(field: FiniteField, degree: number): boolean {
  const p = BigInt(field.characteristic);
  const { modulus, primitiveElement } = withDefaultModulus(p, degree);
  const norm = normOfRoot(field, p ** BigInt(degree));
  if (modulus === undefined) return BigInt(norm) === BigInt(primitiveElement);
  let value = field.zero;
  for (let place = p ** BigInt(degree); place > 0n; place /= p) {
    value = field.add(field.mul(value, norm), field.element((BigInt(modulus) / place) % p));
  }
  return value === field.zero;
}

interface Standing {
  readonly isDefault: boolean;
  /** Past our table the subfields can refute it, but not prove it. */
  readonly isConway: boolean | undefined;
}

const standings = new WeakMap<FiniteField, Standing>();

function standingOf(field: FiniteField): Standing {
  if (!standings.has(field)) {
    const [p, m] = [BigInt(field.characteristic), field.degree];
    const isDefault = m === 1 || BigInt(field.modulus!) === BigInt(withDefaultModulus(p, m).modulus!);
    const degrees = Array.from({ length: m - 1 }, (_, i) => i + 1).filter(
      (d) => m % d === 0 && (d === 1 || isTabled(p, d)),
    );
    const isConway =
      m === 1 || isTabled(p, m) ? isDefault : degrees.every((d) => agreesWithSubfield(field, d)) && undefined;
    standings.set(field, { isDefault, isConway });
  }
  return standings.get(field)!;
}

/** Warns where `writer`, which defaults to the Conway polynomial, meets a default modulus that may be another. */
export function doubtDefaultModulus(field: FiniteField, writer: string, onWarning: Warn): void {
  const { isDefault, isConway } = standingOf(field);
  if (!isDefault || isConway) return;
  onWarning(
    `${writer} the Conway polynomial, which the default modulus of ${field.name} ` +
      `${isConway === false ? 'is not' : 'may not be'}; give the writer's modulus`,
  );
}

export const hasOtherModulus = (field: FiniteField): boolean => standingOf(field).isConway === false;

function requireConway(field: FiniteField, name: string, advice: string, onWarning: Warn): void {
  if (!hasOtherModulus(field)) return doubtDefaultModulus(field, `${name} means`, onWarning);
  throw new RangeError(
    `${name} means the Conway polynomial, which is not the modulus of this ${field.name}; give the writer's modulus, or ${advice}`,
  );
}

/** GAP's Z(r) is the root of the Conway polynomial of GF(r), and so a power of that of any larger field. */
export function gapGenerator(field: FiniteField, orderText: string, onWarning: Warn): Integer {
  const order = parseInteger(orderText, 'the order');
  const p = BigInt(field.characteristic);
  let [rest, degree] = [order, 0];
  for (; rest > 1n && rest % p === 0n; rest /= p) degree++;
  if (rest !== 1n || field.degree % degree !== 0) throw new RangeError(`Z(${orderText}) is not in ${field.name}`);
  if (degree === 1) return field.element((field.degree === 1 ? field : withDefaultModulus(p, 1)).primitiveElement);
  requireConway(field, "GAP's Z(q)", 'use integers', onWarning);
  return normOfRoot(field, order);
}

/** The root of the modulus, by one of the names of `GENERATOR`. */
export function modulusRoot(field: FiniteField, name: string, onWarning: Warn = warn): Integer {
  if (!/\d/.test(name)) return field.characteristic;
  if (name !== `z${field.degree}`) {
    const advice = field.order > 2 ** 16 ? "; if it is GAP's short form of a power, use Print there" : '';
    throw new RangeError(`${quoted(name)} is not the generator of ${field.name}, which is z${field.degree}${advice}`);
  }
  requireConway(field, `SageMath's ${name}`, 'write a for the root of this one', onWarning);
  return field.characteristic;
}
