// Cancelling a root finder. Every step of every algorithm takes a mark on its kernel, so the signal is read there.
import { type Address, type CancelSignal, checkSignal, type Kernel } from '@rs/field/kernel';

/** K, except that `mark` throws once the signal is aborted. */
export function stoppable<E>(K: Kernel<E>, signal: CancelSignal | undefined): Kernel<E> {
  if (signal === undefined) return K;
  // Bound methods are called several times as fast as those of a Proxy.
  const members: Record<string, unknown> = {};
  for (let owner = K; owner !== Object.prototype; owner = Object.getPrototypeOf(owner)) {
    for (const key of Object.getOwnPropertyNames(owner)) {
      const member: unknown = Reflect.get(K, key);
      members[key] = typeof member === 'function' ? member.bind(K) : member;
    }
  }
  const mark = (): Address => {
    checkSignal(signal, 'root finding');
    return K.mark();
  };
  mark();
  return { ...(members as unknown as Kernel<E>), mark };
}

/** A place to stop, in a loop that does not use the workspace. */
export function allowStop<E>(K: Kernel<E>): void {
  K.mark();
}
