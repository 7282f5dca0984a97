// The affine rational points of a curve: for each x in the field, the roots y of H(x, y).
import type { FiniteField, Integer } from '@rs/field';
import { type Address, type Kernel, load, roots } from '@rs/field/kernel';
import type { Equation } from './equation.js';
import { checkCurveWork, checkPointCount, MAX_SEARCHED_FIBRES, MAX_TABULATED_ORDER } from '../limits.js';
import { evaluationWork, valuesAt } from './substitution.js';
import type { CurvePoint, CurveTerm } from '../types.js';

/** The whole field, as an array and in the workspace. */
interface Everything<E> {
  readonly elements: readonly E[];
  readonly at: Address;
}

/** The values of y above the element with this integer form, ascending. */
type Fibre<E> = (x: number) => readonly E[];

/** By x and then by y. */
export function rationalPoints<E extends Integer>(
  field: FiniteField<E>,
  equation: Equation<E>,
  advice = 'give the points',
): CurvePoint<E>[] {
  const separated = equation.terms.every(([, i, j]) => i === 0 || j === 0);
  const quadratic = equation.a === 2 && equation.terms[0][1] === 0;
  const limit = separated || quadratic ? MAX_TABULATED_ORDER : Math.floor(MAX_SEARCHED_FIBRES / equation.a);
  if (field.order > limit) {
    throw new RangeError(
      `${field.name} is past the limit of ${limit} elements for listing the points of this curve; ${advice}`,
    );
  }
  const work = field.withKernel((K) => evaluationWork(K, equation.terms, Number(field.order)));
  checkCurveWork(work, 'listing the points of this curve', advice);
  const elements = Array.from({ length: Number(field.order) }, (_, x) => field.element(x));
  const fibres = field.withKernel((K) => {
    const solver = separated ? separatedFibres : quadratic ? quadraticFibres : searchedFibres;
    const above = solver(K, equation, { elements, at: load(K, elements).at });
    return elements.map((_, x) => above(x));
  });
  checkPointCount(fibres.reduce((sum, fibre) => sum + fibre.length, 0));
  const points: CurvePoint<E>[] = [];
  fibres.forEach((fibre, x) => fibre.forEach((y) => points.push(Object.freeze([elements[x], y] as const))));
  return points;
}

/** The values on the whole field of a polynomial in x alone or in y alone. */
function tabulated<E>(K: Kernel<E>, terms: readonly CurveTerm<E>[], { elements, at }: Everything<E>): E[] {
  const mark = K.mark();
  const values = K.read(valuesAt(K, terms, at, at, elements.length), elements.length);
  K.release(mark);
  return values;
}

/** The elements at which a polynomial in y takes a value, ascending. */
function preimages<E>(K: Kernel<E>, terms: readonly CurveTerm<E>[], field: Everything<E>): (value: E) => readonly E[] {
  const lists = new Array<E[] | undefined>(field.elements.length).fill(undefined);
  tabulated(K, terms, field).forEach((value, y) => {
    const list = lists[Number(value)];
    if (list) list.push(field.elements[y]);
    else lists[Number(value)] = [field.elements[y]];
  });
  const none: E[] = [];
  return (value) => lists[Number(value)] ?? none;
}

/** The coefficient of y^power, a polynomial in x. */
function coefficientOf<E>({ terms }: Equation<E>, power: number): CurveTerm<E>[] {
  return terms.filter(([, , j]) => j === power).map(([c, i]) => [c, i, 0]);
}

/** A(y) + B(x) = 0. */
function separatedFibres<E>(K: Kernel<E>, equation: Equation<E>, field: Everything<E>): Fibre<E> {
  const A = equation.terms.filter(([, , j]) => j > 0);
  const solve = preimages(K, A, field);
  const B = tabulated(K, coefficientOf(equation, 0), field);
  return (x) => solve(K.scalars.neg(B[x]));
}

/** y^2 + h y + f = 0. Where h is not zero, y = h w turns it into w^2 + w = -f / h^2. */
function quadraticFibres<E extends Integer>(K: Kernel<E>, equation: Equation<E>, field: Everything<E>): Fibre<E> {
  const F = K.scalars;
  const [f, h] = [0, 1].map((power) => tabulated(K, coefficientOf(equation, power), field));
  const square: CurveTerm<E> = [F.one, 0, 2];
  const squareRoots = preimages(K, [square], field);
  const solve = preimages(K, [square, [F.one, 0, 1]], field);
  return (x) =>
    h[x] === F.zero
      ? squareRoots(F.neg(f[x]))
      : solve(F.neg(F.div(f[x], F.mul(h[x], h[x]))))
          .map((w) => F.mul(w, h[x]))
          .sort((u, v) => Number(u) - Number(v));
}

function searchedFibres<E>(K: Kernel<E>, equation: Equation<E>, field: Everything<E>): Fibre<E> {
  const columns = Array.from({ length: equation.a + 1 }, (_, j) => tabulated(K, coefficientOf(equation, j), field));
  const polynomial = { at: K.allocate(columns.length), length: columns.length };
  return (x) => {
    columns.forEach((column, j) => K.set(polynomial.at + j, column[x]));
    return roots(K, polynomial).map(({ root }) => root);
  };
}
