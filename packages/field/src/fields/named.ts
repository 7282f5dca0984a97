/** The prime fields of proof systems. Each starts its kernel on first use. */
import { BigPrime, Prime31 } from '../scalars/prime.js';
import type { FiniteField } from './field.js';
import { finiteField } from './finite.js';

/** GF(2^31 - 2^27 + 1), with roots of unity of order 2^27. */
export const babyBear: FiniteField<number> = /* @__PURE__ */ finiteField(/* @__PURE__ */ new Prime31(2013265921n, 1));

/** GF(2^31 - 2^24 + 1), with roots of unity of order 2^24. */
export const koalaBear: FiniteField<number> = /* @__PURE__ */ finiteField(/* @__PURE__ */ new Prime31(2130706433n, 1));

/** GF(2^31 - 1). */
export const mersenne31: FiniteField<number> = /* @__PURE__ */ finiteField(/* @__PURE__ */ new Prime31(2147483647n, 1));

/** GF(2^64 - 2^32 + 1), with roots of unity of order 2^32. Its elements are bigints. */
export const goldilocks: FiniteField<bigint> = /* @__PURE__ */ finiteField(
  /* @__PURE__ */ new BigPrime(0xffffffff00000001n, 1),
);
