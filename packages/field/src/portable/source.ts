/** Lends out a portable kernel. Scopes nest, and each gives its memory back when it ends. */
import type { Kernel, KernelSource } from '../bulk/types.js';
import { integersBelow } from '../fields/integer-form.js';
import type { Scalars } from '../fields/types.js';
import { PortableKernel } from './kernel.js';

/** The portable kernel of a field. One that is not finite says which values are its elements. */
export function portableSource<E>(
  scalars: Scalars<E>,
  isElement: (value: unknown) => value is E = integersBelow(scalars.order ?? 0n, scalars.zero, scalars.name).isElement,
): KernelSource<E> {
  const kernel = new PortableKernel(scalars, isElement);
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
