// Distinct-degree factorisation, by the baby steps and giant steps of Kaltofen and Shoup. Over a field of order q, an
// irreducible polynomial divides x^(q^a) - x^(q^b) exactly if its degree divides a - b.
import type { Kernel, Span } from '../bulk/kernel.js';
import { keep, load } from '../bulk/spans.js';
import { addMultiple } from '../polynomials/basics.js';
import { divide, modularProduct, powerModulo } from '../polynomials/division.js';
import { gcd } from './euclid.js';
import { frobenius } from './frobenius.js';

/** The product of all irreducible factors of one degree. */
export interface DegreePart<E> {
  readonly product: E[];
  readonly degree: number;
}

/** The parts of a monic, square-free f of positive degree, by ascending degree. */
export function distinctDegreeParts<E>(K: Kernel<E>, f: Span): DegreePart<E>[] {
  const F = K.scalars;
  const n = f.length - 1;
  const parts: DegreePart<E>[] = [];
  const record = ({ at, length }: Span, degree = length - 1): void => {
    if (length > 1) parts.push({ product: K.read(at, length), degree });
  };
  if (n === 1) return [{ product: K.read(f.at, 2), degree: 1 }];

  const start = K.mark();
  const stride = Math.ceil(Math.sqrt(n / 2));
  const baby = babySteps(K, f, stride);
  const leap = frobenius(K, f, stride, baby(stride), Math.ceil(n / 2 / stride));
  const times = modularProduct(K, f);
  // `rest` has no factor of degree up to `done`.
  let rest = f;
  for (let done = 0, giant = baby(stride); 2 * (done + 1) < rest.length; done += stride) {
    if (done > 0) giant = leap(giant);
    const multipleOf = (degree: number): Span => addMultiple(K, giant, baby(done + stride - degree), F.neg(F.one));
    const mark = K.mark();
    let interval = multipleOf(done + 1);
    for (let i = 2; i <= stride; i++) interval = keep(K, mark, times(interval, multipleOf(done + i)));
    let found = gcd(K, rest, interval);
    const left = divide(K, rest, found).quotient;
    for (let degree = done + 1; 2 * degree < found.length; degree++) {
      const part = gcd(K, found, multipleOf(degree));
      record(part, degree);
      if (part.length > 1) found = divide(K, found, part).quotient;
    }
    record(found);
    rest = keep(K, mark, left);
  }
  record(rest);
  K.release(start);
  return parts;
}

/** x^(q^i) modulo f, for i from 0 to `last`. The degree of f is at least 2. */
function babySteps<E>(K: Kernel<E>, f: Span, last: number): (i: number) => Span {
  const F = K.scalars;
  const n = f.length - 1;
  const table = K.zeros((last + 1) * n);
  const step = (i: number): Span => ({ at: table + i * n, length: K.trimmed(table + i * n, n) });
  const store = (i: number, { at, length }: Span): void => K.copy(table + i * n, at, length);
  const mark = K.mark();
  store(0, load(K, [F.zero, F.one]));
  store(1, powerModulo(K, step(0), F.order!, f));
  if (last > 1) {
    const next = frobenius(K, f, 1, step(1), last - 1);
    for (let i = 2; i <= last; i++) store(i, next(step(i - 1)));
  }
  K.release(mark);
  return step;
}
