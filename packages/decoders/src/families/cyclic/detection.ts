// `unique` for a code of designed distance at most 2, such as a long CRC: it corrects no error, but fills one erasure.
import type { FiniteField, Integer } from '@rs/field';
import { load } from '@rs/field/kernel';
import { syndromeCost } from '../../costs/algebra.js';
import type { Pricing } from '../../costs/pricing.js';
import type { Method, Plan } from '../../decoding/method.js';
import type { Multiples } from '../multiples.js';

export function detectionMethod<E extends Integer>(
  field: FiniteField<E>,
  multiples: Multiples<E>,
  messageOf: (word: E[]) => E[] | undefined,
  costsOf: Pricing,
): Method<E> {
  const { n, k } = multiples;
  /** The only symbol at position i that can cancel the word's remainder. */
  const filling = (word: readonly E[], i: number): E =>
    field.withKernel((K) => {
      const unit = K.zeros(n);
      K.set(unit + i, field.one);
      const [own, other] = [load(K, word).at, unit].map((at) => multiples.split(K, at).remainder);
      if (own.length !== other.length) return field.zero;
      return field.neg(field.div(K.get(own.at + own.length - 1), K.get(other.at + own.length - 1)));
    });
  const run: Plan<E>['run'] = ({ word, erasures }) => {
    const codeword = word.map((symbol, i) => (i === erasures[0] ? filling(word, i) : symbol));
    const message = messageOf(codeword);
    return message ? [{ codeword, message }] : [];
  };
  return {
    algorithm: 'unique',
    boundName: 'half the distance',
    bound: (erasures) => Math.floor((Math.min(1, n - k) - erasures) / 2),
    plan: () => ({ ...syndromeCost(costsOf(field), n, n - k), run }),
  };
}
