// Decoding of binary errors and erasures below half the distance.
import type { Integer } from '@rs/field';
import { packedCost, syndromeCost } from '../../costs/algebra.js';
import type { Pricing } from '../../costs/pricing.js';
import type { Method, Plan, Reach } from '../../decoding/method.js';
import { BinaryKeyEquation, fillings } from './key-equation.js';
import { isPackable, packedDecoderOf } from './packed.js';
import type { StructuredBinaryCode } from './structure.js';

export function binaryUniqueReach({ structure }: StructuredBinaryCode<Integer>): Reach {
  return { boundName: 'half the distance', bound: (erasures) => structure.t - Math.ceil(erasures / 2) };
}

export function binaryUniqueMethod<E extends Integer>(code: StructuredBinaryCode<E>, costsOf: Pricing): Method<number> {
  const { n, structure } = code;
  const { field, t } = structure;
  const costs = costsOf(field);
  const { work, memory } = isPackable(code) ? packedCost(costs, field.degree, n, t) : syndromeCost(costs, n, 2 * t);
  const run: Plan<number>['run'] = (received) =>
    fillings(received).flatMap((word) => {
      const packed = packedDecoderOf(code);
      if (packed) {
        const errors = packed.errorsInBits(word);
        received.observer?.stage?.('syndromes');
        return errors ? [structure.flipped(word, errors)] : [];
      }
      return field.withKernel((K) => {
        const equation = new BinaryKeyEquation(K, structure, word);
        received.observer?.stage?.('syndromes');
        return equation.corrected(equation.shortest);
      });
    });
  return {
    algorithm: 'unique',
    ...binaryUniqueReach(code),
    plan: ({ erasures }) => ({ work: erasures > 0 ? 2 * work : work, memory, run }),
  };
}
