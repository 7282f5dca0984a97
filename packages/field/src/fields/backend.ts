/** Which kernel a finite field runs on. */
import type { KernelSource } from '../bulk/types.js';
import { portableSource } from '../portable/source.js';
import type { FiniteScalars } from './scalars/base.js';
import type { Integer } from './types.js';

/** The fastest kernel that the field has on this platform. */
export function fastestSource<E extends Integer>(scalars: FiniteScalars<E>): KernelSource<E> {
  return portableSource(scalars);
}
