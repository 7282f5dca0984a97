// Three ways to price the same work: as it runs here, as it runs for an observer, and nominally.
import type { FiniteField } from '@rs/field';
import { matrixProductCost, productCost } from '@rs/field/kernel';
import { type FieldCosts, fieldCosts, nominalFieldCosts, unnamedFieldCosts } from './nominal.js';
import { NOMINAL_RATES, RATES, type Rates } from './rates.js';

/** All that an estimate depends on, apart from the sizes of its work. */
export interface Costs extends FieldCosts {
  readonly rates: Rates;
  /** The bytes of each coefficient of a long product while it is transformed. Nominal costs leave that out. */
  readonly image?: number;
  /** Whether an observer asks for the interpolant or its roots, which rules out re-encoding. */
  readonly isWatched?: boolean;
  /** Whether a default radius follows from them. A bound that stored experiments rely on then stays as it was. */
  readonly isNominal?: boolean;
}

export type Pricing = (field: FiniteField) => Costs;

const measured = /* @__PURE__ */ new WeakMap<object, Costs>();
const nominal = /* @__PURE__ */ new WeakMap<object, Costs>();

const LONG = { left: 1024, right: 1024, from: 0, to: 2047, terms: 1 };

function kernelCosts(field: FiniteField): Omit<Costs, 'rates'> {
  // An order just below 2^1024 rounds to Infinity.
  const order = Math.min(Number(field.order), Number.MAX_VALUE);
  return field.withKernel((K) => ({
    ...fieldCosts(K.costs, order, productCost(K, 1024, 1024), (m) =>
      matrixProductCost(K, { rows: m, terms: m, columns: m, left: 64, right: 64, from: 0, to: 127 }),
    ),
    image: K.costs.bytes * Math.max(1, (K.transform(LONG)?.size ?? 0) / LONG.to),
    points: 2 ** (K.rowFourier?.levels ?? Infinity),
  }));
}

/** The costs on the field's own backend. They choose between methods, and decide refusals. */
export function measuredCosts(field: FiniteField): Costs {
  if (!measured.has(field)) measured.set(field, { ...kernelCosts(field), rates: RATES });
  return measured.get(field)!;
}

export function watchedCosts(field: FiniteField): Costs {
  return { ...measuredCosts(field), isWatched: true };
}

/** The costs from which a default radius follows. They are frozen, and the same on every backend. */
export function nominalCosts(field: FiniteField): Costs {
  if (!nominal.has(field)) nominal.set(field, { ...nominalFieldCosts(field), rates: NOMINAL_RATES, isNominal: true });
  return nominal.get(field)!;
}

/** A field that is just large enough for a code of length n. It has an order and can be priced, but has no arithmetic. */
export function unnamedField(n: number): FiniteField {
  const field = { order: n + 1 } as FiniteField;
  measured.set(field, { ...unnamedFieldCosts(n), rates: RATES });
  nominal.set(field, { ...unnamedFieldCosts(n), rates: NOMINAL_RATES, isNominal: true });
  return field;
}
