// The sizes past which a curve is refused. Each is checked before the work that it bounds.
import { MAX_LENGTH } from '../decoding/words.js';

/** The largest product a b, which is about twice the genus. */
export const MAX_DEGREE_PRODUCT = 2 ** 17;
/** The largest field whose points are listed from a table of values. */
export const MAX_TABULATED_ORDER = 2 ** 20;
/** The largest product of a and the field's order where each fibre needs its own root finding. */
export const MAX_SEARCHED_FIBRES = 2 ** 18;
/** For an equation that is not in C_ab form: the lesser of its degrees in x and y, and the greater. */
const MAX_PLANE_DEGREES = [64, 1024];
/** The largest (a - 1)(b - 1) of such an equation, which bounds its genus. */
const MAX_PLANE_GENUS = 4096;
/** MiB for its table of products. Normalising it takes up to twenty times as much. */
const MAX_TABLE = 40;
/** The largest degree of a function whose only pole is P, for a code on such a curve. */
export const MAX_RANK = 128;
/** The largest coefficient of a divisor, of either sign. */
export const MAX_COEFFICIENT = 2 ** 24;
/** The largest product of a function's degrees in x and y, each plus 1; and the most terms in a Riemann-Roch basis. */
const MAX_TERMS = 2 ** 22;
/** The largest degree of a function in either variable. */
const MAX_FUNCTION_DEGREE = 2 ** 12;
/** Estimated nanoseconds for one question about a curve. */
export const MAX_CURVE_WORK = 1e10;

export function checkCurveWork(work: number, task: string, advice: string): void {
  if (work <= MAX_CURVE_WORK) return;
  throw new RangeError(
    `${task} needs an estimated work ${work.toExponential(1)}, past the limit of ${MAX_CURVE_WORK.toExponential(1)}; ${advice}`,
  );
}

export function checkDegrees(a: number, b: number): void {
  if (a * b <= MAX_DEGREE_PRODUCT) return;
  throw new RangeError(
    `the curve has degree ${a} in y and ${b} in x, whose product is past the limit of ${MAX_DEGREE_PRODUCT}`,
  );
}

/** `bytes` is the size of an element in a workspace. */
export function checkPlaneDegrees(a: number, b: number, bytes = 1): void {
  const [lesser, greater] = MAX_PLANE_DEGREES;
  const subject = `the curve has degree ${a} in y and ${b} in x`;
  if (Math.min(a, b) > lesser || Math.max(a, b) > greater)
    throw new RangeError(`${subject}, but the limit is ${lesser} in one of them and ${greater} in the other`);
  const genus = (a - 1) * (b - 1);
  if (genus > MAX_PLANE_GENUS)
    throw new RangeError(`${subject}, so its genus may be ${genus}, past the limit of ${MAX_PLANE_GENUS}`);
  const table = Math.ceil((Math.min(a, b) ** 3 * Math.max(a, b) * bytes) / 2 ** 20);
  if (table > MAX_TABLE)
    throw new RangeError(
      `${subject}, so over this field its table of products takes ${table} MiB, past the limit of ${MAX_TABLE}`,
    );
}

export function checkFunctionDegrees({ a, b }: { a: number; b: number }, label: string): void {
  if (Math.max(a, b) <= MAX_FUNCTION_DEGREE && (a + 1) * (b + 1) <= MAX_TERMS) return;
  throw new RangeError(
    `${label} has degree ${a} in y and ${b} in x, but the limit is ${MAX_FUNCTION_DEGREE} in each and ${MAX_TERMS} for their product`,
  );
}

export function checkBasisSize(terms: number): void {
  if (terms <= MAX_TERMS) return;
  throw new RangeError(
    `this basis has ${terms} terms, past the limit of ${MAX_TERMS}; use a divisor of smaller degree`,
  );
}

export function checkPointCount(count: number): void {
  if (count <= MAX_LENGTH) return;
  throw new RangeError(`the curve has ${count} points, past the limit of ${MAX_LENGTH}; give the points to use`);
}
