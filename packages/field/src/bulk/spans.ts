// Moving spans into a workspace and around its stack.
import type { Field, Vector } from '../fields/types.js';
import { checkArray } from './arguments.js';
import type { Address, Kernel, Span } from './types.js';

/** Copies valid elements into the workspace. */
export function load<E>(K: Kernel<E>, values: Vector<E>): Span {
  const at = K.allocate(values.length);
  K.write(at, values);
  return { at, length: values.length };
}

/** Copies a user's array into the workspace. An error names the array by `label`, and a bad entry by `entry`. */
export function loadChecked<E>(
  K: Kernel<E>,
  field: Field<E>,
  values: unknown,
  label: string,
  entry: (index: number) => string = (index) => `${label}[${index}]`,
): Span {
  checkArray(values, label);
  const at = K.allocate(values.length);
  const bad = K.writeChecked(at, values);
  if (bad >= 0) field.check(values[bad], entry(bad));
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
