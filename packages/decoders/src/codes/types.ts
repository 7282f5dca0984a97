import type { FieldSpec, FiniteField, Integer, Vector } from '@rs/field';

/** A field element in JSON: a decimal string where the field's order is above 2^32. */
export type SpecElement = number | string;

/** A generalised Reed-Solomon code: c_i = multipliers[i] f(points[i]) with deg f < k. */
export interface GrsSpec {
  readonly type: 'grs';
  readonly field: FieldSpec;
  readonly k: number;
  /** Needed only without `points`. */
  readonly n?: number;
  /** Default: the first n powers of the primitive element, and 0 last if n is the field's order. */
  readonly points?: readonly SpecElement[];
  /** Default: all 1. */
  readonly multipliers?: readonly SpecElement[];
}

/** A conventional Reed-Solomon code: systematic, maybe shortened, with c[0] the coefficient of x^(n-1). */
export interface ReedSolomonSpec {
  readonly type: 'rs';
  readonly field: FieldSpec;
  readonly n: number;
  readonly k: number;
  /** The zeros are alpha^firstRoot and the n - k - 1 powers after it. Default: 1. */
  readonly firstRoot?: number;
  /** Default: the primitive element. */
  readonly alpha?: SpecElement;
  /** `dual` writes symbols in the CCSDS dual basis; the field must then be GF(256) with modulus 0x187. */
  readonly basis?: 'conventional' | 'dual';
}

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

/** A code in JSON. */
export type CodeSpec = GrsSpec | ReedSolomonSpec | BchSpec | GoppaSpec | AgSpec | HermitianSpec;

/** A block code of length `n` with order^k codewords. */
export interface Code<E extends Integer = Integer> {
  /** The family. A Hermitian code is an `ag` code. */
  readonly type: 'grs' | 'rs' | 'bch' | 'goppa' | 'ag';
  /** Such as `RS [255, 223] over GF(256)`. */
  readonly name: string;
  /** The alphabet: GF(2) for BCH and Goppa codes. */
  readonly field: FiniteField<E>;
  readonly n: number;
  readonly k: number;
  /** A lower bound on the minimum distance, and the true one for Reed-Solomon codes. */
  readonly designedDistance: number;
  /** A spec from which `codeFromSpec` builds this code again. */
  readonly spec: CodeSpec;
  encode(message: Vector<E>): E[];
  /** The message of a codeword. Throws if the word is not in the code. */
  unencode(codeword: Vector<E>): E[];
  isCodeword(word: Vector<E>): boolean;
}
