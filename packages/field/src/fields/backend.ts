/** Which kernel a finite field runs on. */
import type { Integer } from '../arguments.js';
import type { KernelSource } from '../bulk/kernel.js';
import { portableSource } from '../portable/source.js';
import type { FiniteScalars } from '../scalars/base.js';
import type { OddTables } from '../scalars/tables.js';
import { binarySource, extensionSource, GOLDILOCKS_PRIME, goldilocksSource, primeSource } from '../simd/index.js';

/** The fastest kernel that the field has on this platform. */
export function fastestSource<E extends Integer>(scalars: FiniteScalars<E>): KernelSource<E> {
  return (simdSource(scalars) as KernelSource<E> | undefined) ?? portableSource(scalars);
}

function simdSource(field: FiniteScalars<Integer>): KernelSource<number> | KernelSource<bigint> | undefined {
  const { characteristic, order, degree } = field;
  if (typeof field.zero === 'bigint') return order === GOLDILOCKS_PRIME ? goldilocksSource() : undefined;
  const scalars = field as FiniteScalars<number>;
  if (characteristic === 2n) return degree <= 16 ? binarySource(scalars, degree) : undefined;
  if (degree === 1) return order < 2 ** 31 ? primeSource(scalars) : undefined;
  return order <= 2 ** 16 ? extensionSource(scalars as OddTables) : undefined;
}
