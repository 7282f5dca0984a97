// Linear codes in JSON.
import type { FieldSpec } from '@rs/field';
import type { SpecElement } from '../../decoding/words.js';

/** Any linear code, by exactly one of two matrices. */
export interface LinearSpec {
  readonly type: 'linear';
  readonly field: FieldSpec;
  /** k independent rows of n. A codeword is the message times this matrix. */
  readonly generator?: readonly (readonly SpecElement[])[];
  /** Rows of n, of rank n - k. A codeword shows its message at the first k positions that can hold one. */
  readonly parityCheck?: readonly (readonly SpecElement[])[];
  /** A lower bound on the minimum distance. Needed only where the distance is not quick to find. */
  readonly designedDistance?: number;
}
