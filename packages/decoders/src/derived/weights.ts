// The weight distribution of a code, by the quickest route that there is.
import type { Integer } from '@rs/field';
import { countedWeights, countingWork, dualWeights, separableWeights } from '../algebra/weights.js';
import type { StructuredCode } from '../decoding/structure.js';
import { distanceOf } from './derivation.js';
import { generatorRows, parityChecks } from './forms.js';

/** Estimated nanoseconds, and the bits of all the numbers together. */
const MAX_WORK = 6e10;
const MAX_BITS = 2 ** 31;

export function weightsOf<E extends Integer>(code: StructuredCode<E>): bigint[] {
  const { field, n, k, width, name } = code;
  const order = Number(field.order);
  const alphabet = BigInt(field.order) ** BigInt(width);
  const bits = k * Math.log2(order);
  if (n * bits > MAX_BITS)
    throw new RangeError(
      `the weight distribution of ${name} has ${n + 1} numbers of up to ${Math.ceil(bits)} bits, past the limit of 2^31 bits in all`,
    );
  const singleton = n - k / width + 1;
  if (code.designedDistance === singleton || distanceOf(code) === singleton)
    return separableWeights(alphabet, n, singleton);

  const smaller = Math.min(k, n * width - k);
  const words = order ** smaller;
  const transform = smaller < k ? Math.min(n, words) * n * (200 + (n * width * Math.log2(order)) / 8) : 0;
  const work = countingWork(order, smaller, n, width) + transform;
  if (!(work <= MAX_WORK)) {
    throw new RangeError(
      `the weight distribution of ${name} needs an estimated work ${work.toExponential(1)}, past the limit of ${MAX_WORK.toExponential(1)}: ` +
        `the smaller of the code and its dual has ${field.order}^${smaller} words`,
    );
  }
  if (smaller === k) return countedWeights(field, generatorRows(code), n, width);
  return dualWeights(alphabet, countedWeights(field, parityChecks(code), n, width));
}
