// Algebraic-geometry codes in JSON.
import type { FieldSpec } from '@rs/field';
import type { PlaceName } from '../../curves/types.js';
import type { SpecElement } from '../../decoding/words.js';

/** The code of L(m P_inf) on the C_ab curve whose terms `[c, i, j]` give sum c x^i y^j = 0. */
export interface AgSpec {
  readonly type: 'ag';
  readonly field: FieldSpec;
  readonly curve: readonly (readonly [SpecElement, number, number])[];
  readonly m: number;
  /** Default: all affine points. */
  readonly points?: readonly (readonly [SpecElement, SpecElement])[];
}

/** `ag` on y^q + y = x^(q+1) over GF(q^2). */
export interface HermitianSpec {
  readonly type: 'hermitian';
  readonly q: number;
  readonly m: number;
  readonly field?: FieldSpec;
  readonly points?: readonly (readonly [SpecElement, SpecElement])[];
}

type SpecPolynomial = string | readonly (readonly [SpecElement, number, number])[];
type SpecFunction = SpecPolynomial | { readonly numerator: SpecPolynomial; readonly denominator?: SpecPolynomial };

/** The code of a divisor on the curve of any absolutely irreducible equation. */
export interface CurveSpec {
  readonly type: 'curve';
  readonly field: FieldSpec;
  readonly equation: SpecPolynomial;
  readonly divisor: readonly (readonly [PlaceName<SpecElement, SpecFunction>, number])[];
  /** Default: all rational places outside the divisor. */
  readonly places?: readonly PlaceName<SpecElement, SpecFunction>[];
  readonly differential?: boolean;
}
