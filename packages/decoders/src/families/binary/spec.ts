// BCH and Goppa codes in JSON.
import type { FieldSpec } from '@rs/field';
import type { SpecElement } from '../../decoding/words.js';

/** A BCH code, ordered like `rs`. `field` holds the locators. */
export interface BchSpec {
  readonly type: 'bch';
  readonly field: FieldSpec;
  readonly n: number;
  readonly designedDistance: number;
  /** Default: an element of order n if there is one, and otherwise the primitive element. */
  readonly alpha?: SpecElement;
  /** The zeros are alpha^firstRoot and the designedDistance - 2 powers after it. Default: 1. */
  readonly firstRoot?: number;
  /** The order of the subfield that holds the symbols. Default: 2. */
  readonly alphabet?: number;
  /** If false, a codeword is its message times the generator polynomial. Default: true. */
  readonly systematic?: boolean;
}

/** A Goppa code. `field` holds the support, and the polynomial has no root there. */
export interface GoppaSpec {
  readonly type: 'goppa';
  readonly field: FieldSpec;
  readonly support: readonly SpecElement[];
  readonly polynomial: readonly SpecElement[];
  /** The order of the subfield that holds the symbols. Default: 2. */
  readonly alphabet?: number;
}
