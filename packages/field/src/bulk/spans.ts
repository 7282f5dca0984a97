// Moving spans into a workspace and around its stack.
import type { Vector } from '../arguments.js';
import type { Address, Kernel, Span } from './kernel.js';

/** Copies valid elements into the workspace. */
export function load<E>(K: Kernel<E>, values: Vector<E>): Span {
  const at = K.allocate(values.length);
  K.write(at, values);
  return { at, length: values.length };
}

/** A copy of `source`, cut or filled up with zeros to `length`. */
export function resized<E>(K: Kernel<E>, source: Span, length: number): Span {
  const at = K.allocate(length);
  const used = Math.min(length, source.length);
  K.copy(at, source.at, used);
  if (used < length) K.clear(at + used, length - used);
  return { at, length };
}

/** A copy in reverse order. */
export function reversed<E>(K: Kernel<E>, source: Span): Span {
  const at = K.allocate(source.length);
  K.reverse(at, source.at, source.length);
  return { at, length: source.length };
}

/** Frees everything from `mark` up except `span`, which lies there and moves down. */
export function keep<E>(K: Kernel<E>, mark: Address, span: Span): Span {
  K.release(mark);
  const at = K.allocate(span.length);
  if (at !== span.at) K.copy(at, span.at, span.length);
  return { at, length: span.length };
}
