// One-point algebraic-geometry codes in JSON.
import type { FieldSpec } from '@rs/field';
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
