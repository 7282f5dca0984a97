/** Lends out a portable kernel. Scopes nest, and the outermost gives all memory back when it ends. */
import type { Kernel, KernelSource } from '../bulk/kernel.js';
import type { Scalars } from '../scalars/arithmetic.js';
import { integersBelow } from '../scalars/integer-form.js';
import { BigPrimeKernel, FiniteKernel } from './finite.js';
import type { PortableKernel } from './kernel.js';

export function lend<E>(kernel: PortableKernel<E>): KernelSource<E> {
  let depth = 0;
  return {
    backend: 'portable',
    withKernel<T>(work: (kernel: Kernel<E>) => T): T {
      const mark = kernel.mark();
      depth++;
      try {
        return work(kernel);
      } finally {
        kernel.release(mark);
        if (--depth === 0) kernel.discard();
      }
    },
  };
}

/** The portable kernel of a finite field whose elements are integer forms. */
export function portableSource<E>(scalars: Scalars<E>): KernelSource<E> {
  const { order = 0n, zero, name } = scalars;
  const Family = typeof zero === 'bigint' && order === scalars.characteristic ? BigPrimeKernel : FiniteKernel;
  return lend(new (Family as typeof FiniteKernel)(scalars, integersBelow(order, zero, name).isElement));
}
