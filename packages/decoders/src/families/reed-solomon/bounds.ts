// How far the algorithms of a Reed-Solomon code reach. Erasures puncture the code.
import { johnsonBound } from '../../decoding/degrees.js';
import type { Reach } from '../../decoding/method.js';

interface Sizes {
  readonly n: number;
  readonly k: number;
}

export function uniqueReach({ n, k }: Sizes): Reach {
  return { boundName: 'half the distance', bound: (erasures) => Math.floor((n - erasures - k) / 2) };
}

export function johnsonReach({ n, k }: Sizes): Reach {
  return { boundName: 'the Johnson bound', bound: (erasures) => johnsonBound(n - erasures, k - 1) };
}
