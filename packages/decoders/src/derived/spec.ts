// The constructions in JSON. Each spec also has the `code` that it starts from.
import type { FieldSpec } from '@rs/field';

export type DerivedSpecOf = {
  /** The alphabet of the result. It may be left out. */
  readonly field?: FieldSpec;
} & (
  | { readonly type: 'dual' }
  | { readonly type: 'extended' }
  | { readonly type: 'systematic' }
  | { readonly type: 'punctured'; readonly positions: readonly number[] }
  | { readonly type: 'shortened'; readonly positions: readonly number[] }
  | { readonly type: 'subfield'; readonly alphabet: number }
);
