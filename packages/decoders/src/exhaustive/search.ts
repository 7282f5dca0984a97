// A search is a method of `exhaustive`: it finds the complete list at any radius where it has a plan.
import type { Integer } from '@rs/field';
import type { Method } from '../decoding/method.js';

/** Each plan has a `search`, and counts at most its `steps` on the word's `progress`. */
export function searchMethod<E extends Integer>({ n }: { readonly n: number }, plan: Method<E>['plan']): Method<E> {
  return { algorithm: 'exhaustive', boundName: 'the length', bound: (erasures) => n - erasures, plan };
}
