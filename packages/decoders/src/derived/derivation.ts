// A code that is made from another. It is decoded through a twin, which is a code of a known family with the same words, or else
// through short reductions to its parent.
import type { FiniteField, Integer } from '@rs/field';
import { checkedMethods } from '../decoding/code.js';
import type { Reduction, Structure, StructuredCode } from '../decoding/structure.js';
import { withOrderBound } from '../families/ag/code.js';
import { buildInterleaved } from '../families/interleaved/codes.js';
import { rowsIn } from '../families/weaving.js';

/** The first k symbols that can hold a message, and the codeword that has a message there. */
export interface Form<E> {
  readonly positions: readonly number[];
  encode(message: readonly E[]): E[];
}

/** How a code was made, where later constructions can go through that to its parent. */
export interface Origin<E extends Integer> {
  readonly type: 'dual' | 'extended' | 'punctured' | 'shortened';
  readonly parent: StructuredCode<E>;
  readonly positions?: readonly number[];
}

/** A code without its name and spec. */
export interface Derivation<E extends Integer> {
  readonly field: FiniteField<E>;
  readonly n: number;
  readonly k: number;
  readonly width: number;
  readonly designedDistance: number;
  /** The order bound, where the code has one. */
  readonly distanceBound?: () => number;
  encode(message: E[]): E[];
  /** Undefined for a word outside the code. */
  messageOf(word: E[]): E[] | undefined;
  reductions(): readonly Reduction<E>[];
  readonly twin?: StructuredCode<E>;
  readonly origin?: Origin<E>;
  readonly form?: () => Form<E>;
  readonly hasOwnBasis?: boolean;
}

export interface DerivedStructure<E extends Integer> extends Structure<E> {
  readonly derivation: Derivation<E>;
}

export function derivationOf<E extends Integer>({ structure }: StructuredCode<E>): Derivation<E> | undefined {
  return (structure as Partial<DerivedStructure<E>>).derivation;
}

/** Undefined unless the code was made in this way. */
export function originOf<E extends Integer>(
  code: StructuredCode<E>,
  type: Origin<E>['type'],
): Required<Origin<E>> | undefined {
  const origin = derivationOf(code)?.origin;
  return origin?.type === type ? { positions: [], ...origin } : undefined;
}

/** The code itself, or its twin. */
export function plain<E extends Integer>(code: StructuredCode<E>): StructuredCode<E> {
  const twin = derivationOf(code)?.twin;
  return twin ? plain(twin) : code;
}

/** The best lower bound on the distance that is known. */
export function distanceOf(code: StructuredCode): number {
  return (code as { distanceBound?: number }).distanceBound ?? code.designedDistance;
}

/** The order bound of a code, less something, where it has one. */
export function boundOf(code: StructuredCode, less = 0): (() => number) | undefined {
  return 'distanceBound' in code ? () => Math.max(1, distanceOf(code) - less) : undefined;
}

/** `head` holds the type, the spec and any other members. Without one, the code is fit only to be a part of another. */
export function assembled<E extends Integer, Head extends { readonly type: string; readonly spec: unknown }>(
  derivation: Derivation<E>,
  name = `a [${derivation.n}, ${derivation.k}] code over ${derivation.field.name}`,
  head = { type: 'derived', spec: undefined } as Head,
): StructuredCode<E, Head['type'], Head['spec']> & Head {
  const { field, n, k, designedDistance, distanceBound, twin, hasOwnBasis } = derivation;
  let reductions: readonly Reduction<E>[] | undefined;
  const structure: DerivedStructure<E> = {
    family: 'derived',
    derivation,
    hasOwnBasis,
    reductions: () =>
      (reductions ??= derivation.reductions().map((own) => ({ ...own, base: withOrderBound(own.base) }))),
    evaluation: () => twin?.structure.evaluation?.(),
  };
  const methods = checkedMethods(derivation, derivation.encode, derivation.messageOf);
  const code = { ...head, name, field, n, k, designedDistance, structure, ...methods };
  if (distanceBound) Object.defineProperty(code, 'distanceBound', { get: distanceBound, enumerable: true });
  return Object.freeze(code);
}

/** The words of a twin, with its own messages or with others. */
export function withTwin<E extends Integer>(
  twin: StructuredCode<E>,
  messages?: { encode(message: E[]): E[]; read(codeword: E[]): E[] },
): Derivation<E> {
  const { field, n, k, width, designedDistance, structure } = twin;
  const { encode, read } = messages ?? { encode: twin.encode, read: twin.unencode };
  const reduction: Reduction<E> = {
    base: twin,
    passes: 'algorithms',
    point: (point) => point,
    restrict:
      messages &&
      ((found) => found.map(({ codeword }) => ({ codeword: codeword as E[], message: read(codeword as E[]) }))),
  };
  return {
    ...{ field, n, k, width, designedDistance, twin, encode },
    distanceBound: boundOf(twin),
    hasOwnBasis: structure.hasOwnBasis,
    messageOf: (word) => (twin.isCodeword(word) ? read(word) : undefined),
    reductions: () => [reduction],
  };
}

/** A construction on each row of an interleaved code. Undefined for any other code. */
export function onRows<E extends Integer, S extends Integer>(
  code: StructuredCode<E>,
  construct: (row: StructuredCode<E>) => Derivation<S>,
): Derivation<S> | undefined {
  const { row, rows } = rowsIn(code);
  if (row !== code) return withTwin(buildInterleaved(assembled(construct(row)), { depth: rows }));
  // A twin with the same messages will do.
  const twin = derivationOf(code)?.twin;
  return twin && derivationOf(code)!.encode === twin.encode ? onRows(twin, construct) : undefined;
}

/** The sizes and messages of a code that is known by its form. */
export function withForm<E extends Integer>(
  field: FiniteField<E>,
  form: Form<E>,
): Pick<Derivation<E>, 'field' | 'k' | 'encode' | 'messageOf' | 'form'> {
  return {
    field,
    k: form.positions.length,
    form: () => form,
    encode: form.encode,
    messageOf(word) {
      const message = form.positions.map((i) => word[i]);
      return form.encode(message).every((symbol, i) => symbol === word[i]) ? message : undefined;
    },
  };
}

/** Throws if the symbols are not the elements in which the code is linear. */
export function checkLinear(code: StructuredCode, task: string): void {
  if (!code.structure.hasOwnBasis) return;
  throw new RangeError(
    `${task} needs a code that is linear in its symbols, but those of ${code.name} are in the dual basis`,
  );
}

/** The same, and throws if a position holds several symbols. */
export function checkNarrow(code: StructuredCode, task: string): void {
  checkLinear(code, task);
  if (code.width > 1)
    throw new RangeError(
      `${task} needs positions of one symbol, or interleaved rows of them, but ${code.name} has ${code.width} in each`,
    );
}

export function checkNotEmpty(k: number, subject: string): void {
  if (k <= 0) throw new RangeError(`${subject} is empty: it holds no word but 0`);
}
