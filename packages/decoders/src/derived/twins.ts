// The codes of known families that constructions lead to. Only their words count, and not their messages.
import type { FiniteField, Integer } from '@rs/field';
import {
  addMultiple,
  fromRoots,
  invertAll,
  load,
  multiply,
  powerModulo,
  reversed,
  divide,
  trim,
} from '@rs/field/kernel';
import type { Presentation } from '../curves/presentation/presentation.js';
import { restricted } from '../curves/presentation/restriction.js';
import { dualPresentation } from '../curves/tables/dual.js';
import { unerased } from '../decoding/positions.js';
import { structured, type StructuredCode } from '../decoding/structure.js';
import { codeOn, VotingStructure } from '../families/ag/code.js';
import { systematicMessages } from '../families/ag/messages.js';
import type { StructuredAgCode } from '../families/ag/structure.js';
import { cyclicCode } from '../families/cyclic/codes.js';
import { largestDegree } from '../families/cyclic/zeros.js';
import { buildLinear, checkMatrixSize } from '../families/linear/codes.js';
import { siblingOf } from '../families/reed-solomon/codes.js';
import type { GrsCode } from '../families/reed-solomon/structure.js';

/** The linear code of a matrix with `height` rows, whose distance is what can be proved quickly. */
export function linearTwin<E extends Integer>(
  field: FiniteField<E>,
  key: 'generator' | 'parityCheck',
  [height, n]: readonly [number, number],
  rows: () => E[][],
): StructuredCode<E> {
  checkMatrixSize(field, Math.max(height, key === 'generator' ? 0 : n - height), n);
  return buildLinear(field, { [key]: rows() }, true);
}

export const multipliersOf = <E extends Integer>(
  { field, n, structure }: GrsCode<E, unknown>,
  kind: 'evaluation' | 'check',
): E[] => field.withKernel((K) => K.read(structure.multipliers(K, kind), n));

export function dualReedSolomon<E extends Integer>(code: GrsCode<E, unknown>): StructuredCode<E> {
  const { n, k, structure } = code;
  return siblingOf(code, structure.nodes.points, n - k, multipliersOf(code, 'check'));
}

/** The polynomials that vanish at the points which go are the multiples of one. */
export function shortenedReedSolomon<E extends Integer>(
  code: GrsCode<E>,
  positions: readonly number[],
): StructuredCode<E> {
  const { field, n, k, structure } = code;
  const { points } = structure.nodes;
  const scaled = field.withKernel((K) => {
    const values = structure.nodes.evaluate(
      K,
      fromRoots(
        K,
        positions.map((i) => points[i]),
      ),
    );
    K.pointwise(values, values, structure.multipliers(K, 'evaluation'), n);
    return K.read(values, n);
  });
  const kept = unerased(n, positions);
  return siblingOf(
    code,
    kept.map((i) => points[i]),
    k - positions.length,
    kept.map((i) => scaled[i]),
  );
}

/**
 * The extension, where that is a Reed-Solomon code again, as for the narrow sense. With r checks u_i a_i^j, the sum must be one
 * more check of that kind: for a new point b, some g of degree up to r has g(a_i) = (a_i - b) / u_i, and g(b) is not 0. Where b
 * is infinite, 1 / u_i = g(a_i), and a Moebius map makes it finite.
 */
export function extendedReedSolomon<E extends Integer>(code: GrsCode<E>): StructuredCode<E> | undefined {
  const { field, n, k, structure } = code;
  const { nodes } = structure;
  const { points } = nodes;
  const r = n - k;
  const checks = multipliersOf(code, 'check');
  const withChecks = (own: E[], weights: E[]): StructuredCode<E> =>
    dualReedSolomon(siblingOf(code, own, r + 1, weights));
  if (n >= field.order) return undefined;
  const found = field.withKernel((K) => {
    const values = load(K, checks).at;
    invertAll(K, values, n);
    const w = nodes.interpolate(K, values);
    if (w.length <= r + 1) return w.length === r + 1 ? { b: undefined, value: K.get(w.at + r) } : undefined;
    if (w.length < n) return undefined;
    // (x - b) w less a multiple of the vanishing polynomial must be short.
    const V = nodes.vanishing(K);
    const lead = K.get(w.at + n - 1);
    const b = field.sub(field.div(K.get(w.at + n - 2), lead), K.get(V.at + n - 1));
    const g = addMultiple(K, multiply(K, w, fromRoots(K, [b])), V, field.neg(lead));
    const value = K.read(g.at, g.length).reduceRight((sum, c) => field.add(field.mul(sum, b), c), field.zero);
    return g.length <= r + 1 && value !== field.zero ? { b, value } : undefined;
  });
  if (!found) return undefined;
  const last = field.inv(found.value);
  if (found.b !== undefined)
    return withChecks(
      [...points, found.b],
      [...checks.map((u, i) => field.div(u, field.sub(points[i], found.b!))), last],
    );
  const used = new Set(points);
  let spare = 0;
  while (used.has(field.element(spare))) spare++;
  const gaps = points.map((a) => field.sub(a, field.element(spare)));
  return withChecks(
    [...gaps.map((gap) => field.inv(gap)), field.zero],
    [...checks.map((u, i) => field.mul(u, field.pow(gaps[i], r))), last],
  );
}

function onCurve<E extends Integer>(presentation: Presentation<E>, m: number): StructuredCode<E> {
  return codeOn(new VotingStructure(presentation, m, systematicMessages), 'AG', { type: 'curve', spec: undefined });
}

export function dualOnCurve<E extends Integer>({ n, structure }: StructuredAgCode<E>): StructuredCode<E> {
  const { presentation, orders, m } = structure;
  return onCurve(dualPresentation(presentation, m), n + 2 * orders.genus - 2 - m);
}

/** To shorten is to puncture the dual. Undefined if the degree of the divisor becomes negative. */
export function shortenedOnCurve<E extends Integer>(
  { n, structure }: StructuredAgCode<E>,
  positions: readonly number[],
): StructuredCode<E> | undefined {
  const { presentation, orders, m } = structure;
  if (m < positions.length) return undefined;
  const punctured = restricted(dualPresentation(presentation, m), unerased(n, positions));
  return onCurve(dualPresentation(punctured, n + 2 * orders.genus - 2 - m), m - positions.length);
}

/**
 * The dual of the cyclic code of least length that has this generator and n or more positions. Undefined if its own generator
 * would be past the limit.
 */
export function dualOfCyclic<E extends Integer>(
  field: FiniteField<E>,
  generator: readonly E[],
  n: number,
): StructuredCode<E> | undefined {
  const degree = generator.length - 1;
  const found = field.withKernel((K) => {
    const [g, x] = [load(K, generator), load(K, [field.zero, field.one])];
    let power = powerModulo(K, x, BigInt(n), g);
    for (let length = n; length - degree <= largestDegree(field.order); length++) {
      if (power.length === 1 && K.get(power.at) === field.one) {
        const whole = { at: K.zeros(length + 1), length: length + 1 };
        K.set(whole.at + length, field.one);
        const h = reversed(K, trim(K, divide(K, whole, g).quotient));
        return { n: length, generator: K.read(h.at, h.length) };
      }
      power = divide(K, multiply(K, power, x), g).remainder;
    }
    return undefined;
  });
  return found && structured(cyclicCode(field, found));
}
