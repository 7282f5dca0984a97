// The ring F[x, y] / H of a C_ab curve. H has the terms y^a and x^b with gcd(a, b) = 1, and others x^i y^j with a i + b j < a b.
// So x and y have poles of orders a and b at infinity, and the y^j with j < a are an Apery basis.
import type { Kernel, Span } from '@rs/field/kernel';
import { type Equation, formatMonomial } from '../equations/equation.js';
import { checkCurveWork, checkDegrees } from '../limits.js';
import { insert } from '../presentation/ideals.js';
import type { CurveTerm } from '../types.js';

const coprime = (a: number, b: number): boolean => (b === 0 ? a === 1 : coprime(b, a % b));

export function checkForm({ a, b, terms }: Equation<unknown>): void {
  checkDegrees(a, b);
  const refusal = (reason: string): RangeError =>
    new RangeError(`the curve is not of C_ab form: ${reason}; planeCurve takes any equation`);
  if (a === 0 || b === 0) throw refusal(`its equation has no term in ${a === 0 ? 'y' : 'x'}`);
  const heavy = terms.find(([, i, j]) => i > 0 && j > 0 && a * i + b * j > a * b);
  if (heavy) {
    const [, i, j] = heavy;
    throw refusal(
      `with degree a = ${a} in y and b = ${b} in x, the term ${formatMonomial(i, j)} has a i + b j = ${a * i + b * j}, more than a b = ${a * b}`,
    );
  }
  if (!coprime(a, b)) throw refusal(`its degrees ${a} in y and ${b} in x must be coprime`);
}

/** The pole orders of the y^j. */
export function ordersOf({ a, b }: Equation<unknown>): number[] {
  return Array.from({ length: a }, (_, j) => b * j);
}

/** The function of terms with j < a, trimmed. */
function fromTerms<E>(K: Kernel<E>, { a, b }: Equation<E>, terms: readonly CurveTerm<E>[]): Span {
  const length = terms.reduce((most, [, i, j]) => Math.max(most, a * i + b * j + 1), 0);
  const at = K.zeros(length);
  for (const [c, i, j] of terms) K.set(at + a * i + b * j, c);
  return { at, length };
}

/** y f, which is b places longer. Moving f up turns its terms p(x) y^(a-1) into p(x) y^a, and p(x) H cancels those. */
function timesY<E>(K: Kernel<E>, { a, b, terms }: Equation<E>, f: Span): Span {
  if (f.length === 0) return f;
  const at = K.allocate(f.length + b);
  K.clear(at, b);
  K.copy(at + b, f.at, f.length);
  const length = f.length - (a - 1) * b;
  if (length > 0) {
    const p = K.zeros(length);
    K.copyRows(p, a, f.at + (a - 1) * b, a, Math.ceil(length / a), 1);
    for (const [c, i, j] of terms) K.axpy(at + a * i + b * j, p, K.scalars.neg(c), length);
    K.release(p);
  }
  return { at, length: f.length + b };
}

/** y^j f for j < a. */
export function multiplesOf<E>(K: Kernel<E>, equation: Equation<E>, f: Span): Span[] {
  const multiples = [f];
  for (let j = 1; j < equation.a; j++) multiples.push(timesY(K, equation, multiples[j - 1]));
  return multiples;
}

/**
 * Whether the curve has no singular affine point over the algebraic closure. By the Nullstellensatz, that is when H_x
 * and H_y generate the whole ring. Their multiples are reduced against each other until a constant appears.
 */
export function isNonsingular<E>(K: Kernel<E>, equation: Equation<E>): boolean {
  const { a, b } = equation;
  const partials = [equation.dy, equation.dx].map((terms) => fromTerms(K, equation, terms));
  if (partials.some(({ length }) => length === 1)) return true;
  const steps = 3 * a * a * b;
  checkCurveWork(steps * (50 + a * b * K.costs.product), 'the test for singular points', 'use smaller degrees');

  const basis = new Array<Span | undefined>(a);
  for (const generator of partials.flatMap((partial) => multiplesOf(K, equation, partial))) {
    insert(K, basis, generator);
    if (basis[1 % a]?.length === 1) return true;
  }
  return false;
}
