/** All that the lab knows of one family of codes. */
import type { CodeSpec, Frame } from '@rs/decoders';
import type { FiniteField } from '@rs/field';
import type { z } from 'zod';

/** The schemas that specs are made of. A family is handed them, so that a shorthand alone does not load the validator. */
export interface SpecParts {
  readonly field: z.ZodType;
  readonly element: z.ZodType;
  /** The spec of any code, or its shorthand. */
  readonly code: z.ZodType;
  /** A count of symbols. */
  readonly size: z.ZodType;
  /** A list of positions, or text with ranges. */
  readonly positions: z.ZodType;
  /** The order of a subfield. */
  readonly alphabet: z.ZodType;
  readonly signed: z.ZodType;
  integer(least: number, limit: number): z.ZodType;
  readonly boolean: z.ZodType;
  oneOf(names: readonly string[]): z.ZodType;
  /** No longer than a code, and by default not empty. */
  list(item: z.ZodType, least?: number): z.ZodType;
  record(shape: z.ZodRawShape): z.ZodType;
  union(options: z.ZodType[], what: string): z.ZodType;
  tuple(items: [z.ZodType, ...z.ZodType[]], what: string): z.ZodType;
}

export interface Shorthand<T> {
  readonly example: string;
  /** `rest` follows the name. Files are found from `folder`, and may not be read without one. */
  expand(rest: string, folder?: string): T;
}

/** A shorthand that ends in the shorthand of another code. */
export interface Wrapper {
  readonly example: string;
  /** Present if it may wrap a series too. */
  readonly seriesExample?: string;
  open(rest: string): { inner: string; wrap(code: CodeSpec): CodeSpec };
}

/** A wrapper's own settings, and the code that follows them. That starts at the first name that is not a setting's. */
export function splitAtCode(rest: string): [own: string, inner: string] {
  const at = rest.search(/(?:^|,)\s*[a-z][\w-]*\s*(?:[:,(]|$)/i);
  return at < 0 ? [rest.trim(), ''] : [rest.slice(0, at).trim(), rest.slice(at).replace(/^,/, '')];
}

/** Turns the text within a key's value into what the key's schema checks, and leaves all else as it is. */
export type TextReader = (value: unknown, field: FiniteField) => unknown;

export interface CodeFamily {
  /** The other keys of each type of spec. Whether their values make a code is for `codeFromSpec` to say. */
  specs(parts: SpecParts): { readonly [Type in CodeSpec['type']]?: z.ZodRawShape };
  /** The keys of each type whose text can be read only once the spec's field is known. */
  readonly texts?: { readonly [Type in CodeSpec['type']]?: Readonly<Record<string, TextReader>> };
  readonly shorthands: Readonly<Record<string, Shorthand<CodeSpec>>>;
  readonly wrappers?: Readonly<Record<string, Wrapper>>;
  /** For `encode` and `decode`: the frame of a shorthand that asks for a `whole` symbol. */
  readonly frames?: Readonly<Record<string, (rest: string) => Frame | undefined>>;
  /** For `rs-lab radius --family`: codes of one length, over all rates. */
  readonly series?: Readonly<Record<string, Shorthand<CodeSpec[]>>>;
}

const MEMBERS = 32;

/** Up to `MEMBERS` integers, evenly spread. They fall, so that a member past a limit is met before any work is done. */
export function spread(first: number, last: number): number[] {
  const count = Math.min(MEMBERS, last - first + 1);
  return Array.from({ length: count }, (_, i) => last - Math.round((i * (last - first)) / Math.max(1, count - 1)));
}
