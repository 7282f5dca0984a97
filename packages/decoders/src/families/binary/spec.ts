// Binary BCH and Goppa codes in JSON.
import type { FieldSpec } from '@rs/field';
import type { SpecElement } from '../../decoding/words.js';

/** A narrow-sense binary BCH code, ordered like `rs`. `field` holds the locators. */
export interface BchSpec {
  readonly type: 'bch';
  readonly field: FieldSpec;
  readonly n: number;
  readonly designedDistance: number;
  /** Default: an element of order n if there is one, and otherwise the primitive element. */
  readonly alpha?: SpecElement;
}

/** A binary Goppa code with a square-free polynomial. */
export interface GoppaSpec {
  readonly type: 'goppa';
  readonly field: FieldSpec;
  readonly support: readonly SpecElement[];
  readonly polynomial: readonly SpecElement[];
}
