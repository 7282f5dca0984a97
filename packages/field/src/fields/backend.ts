/** Which kernel a finite field runs on. */
import type { KernelSource } from '../bulk/types.js';
import { portableSource } from '../portable/source.js';
import { binarySource, primeSource } from '../simd/index.js';
import type { FiniteScalars } from './scalars/base.js';
import type { Integer } from './types.js';

/** The fastest kernel that the field has on this platform. */
export function fastestSource<E extends Integer>(scalars: FiniteScalars<E>): KernelSource<E> {
  const simd = typeof scalars.zero === 'number' ? numberSource(scalars as FiniteScalars<number>) : undefined;
  return (simd as KernelSource<E> | undefined) ?? portableSource(scalars);
}

function numberSource(scalars: FiniteScalars<number>): KernelSource<number> | undefined {
  const { characteristic, order } = scalars;
  if (characteristic === 2n && order <= 2 ** 16) return binarySource(scalars, 31 - Math.clz32(Number(order)));
  return characteristic === order && order < 2 ** 31 ? primeSource(scalars) : undefined;
}
