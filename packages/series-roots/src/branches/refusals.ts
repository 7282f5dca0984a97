// The two ways in which a root can fail to be a Puiseux series with separable coefficients.
import type { Kernel } from '@rs/field/kernel';

/** `index` is known to divide the ramification index, and is a multiple of the characteristic. */
export function wildRamification<E>({ scalars: F }: Kernel<E>, index: number | bigint): RangeError {
  return new RangeError(
    `the characteristic ${F.characteristic} of ${F.name} divides the ramification index of a branch, which is a ` +
      `multiple of ${index}; such wild ramification may have no Puiseux series`,
  );
}

export function inseparableCoefficient<E>({ scalars: F }: Kernel<E>): RangeError {
  return new RangeError(
    `a branch needs an inseparable extension of ${F.name}, in which some element has no root of order ${F.characteristic}`,
  );
}
