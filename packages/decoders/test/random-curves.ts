import { agCode, cabCurve, planeCurve } from '@rs/decoders';
import { range, sum } from './oracles.js';
import { pick } from './random-words.js';

/** Random terms of C_ab form. About half the optional ones are left out, which makes special points likelier. */
export function randomTerms(F, a, b, random) {
  const terms = [
    [random.nonzero(F), 0, a],
    [random.nonzero(F), b, 0],
  ];
  for (let j = 0; j < a; j++)
    for (let i = 0; a * i + b * j < a * b; i++) if (random.below(2)) terms.push([random.element(F), i, j]);
  return terms;
}

/** The curve, or undefined if it is singular. */
export function smoothCurve(F, terms) {
  try {
    return cabCurve(F, terms);
  } catch (error) {
    if (!/is singular/.test(error.message)) throw error;
  }
}

// prettier-ignore
const DEGREES = [[1, 1], [1, 3], [3, 1], [4, 1], [2, 3], [2, 3], [3, 2], [2, 5], [5, 2], [3, 4], [4, 3], [3, 5], [4, 5]];

/** The nonsingular curve with the most points among a few random ones. */
export function randomCurve(F, random) {
  const curves = [];
  const [a, b] = DEGREES[random.below(DEGREES.length)];
  while (curves.length < 6) {
    const curve = smoothCurve(F, randomTerms(F, a, b, random));
    if (curve?.points().length) curves.push(curve);
  }
  return curves.reduce((best, curve) => (curve.points().length > best.points().length ? curve : best));
}

/** A code of dimension at most `largest`, on all points or on a shuffled subset. */
export function randomCode(curve, random, largest = Infinity) {
  const all = curve.points();
  const n = random.below(2) ? all.length : all.length - random.below(Math.ceil(all.length / (1 + random.below(4))));
  const points = n === all.length && random.below(2) ? undefined : random.positions(all.length, n).map((i) => all[i]);
  const choices = range(n + Math.max(0, 2 * curve.genus - 1)).filter((m) => Math.min(n, curve.dimension(m)) <= largest);
  return agCode(curve, { m: choices[random.below(choices.length)], points });
}

export const valueAt = (F, terms, [x, y]) =>
  terms.reduce((sum, [c, i, j]) => F.add(sum, F.mul(c, F.mul(F.pow(x, i), F.pow(y, j)))), F.zero);

/** The product of two lists of terms. */
function times(F, f, g) {
  const product = new Map();
  for (const [c, i, j] of f)
    for (const [d, k, l] of g) {
      const key = `${i + k} ${j + l}`;
      product.set(key, [F.add(product.get(key)?.[0] ?? F.zero, F.mul(c, d)), i + k, j + l]);
    }
  return [...product.values()].filter(([c]) => c !== F.zero);
}

/** The terms at x = X and y = Y, which may have negative powers, less a common monomial. */
function substituted(F, terms, X, Y) {
  const power = (f, exponent) => (exponent === 0 ? [[F.one, 0, 0]] : times(F, f, power(f, exponent - 1)));
  const parts = terms.flatMap(([c, i, j]) => times(F, [[c, 0, 0]], times(F, power(X, i), power(Y, j))));
  const sum = times(F, parts, [[F.one, 0, 0]]);
  const [i0, j0] = [1, 2].map((axis) => Math.min(...sum.map((term) => term[axis])));
  return sum.map(([c, i, j]) => [c, i - i0, j - j0]);
}

/**
 * Another equation of a C_ab curve's function field, by a few birational maps. It is mostly singular. `x` is the text of the
 * old x in the new coordinates.
 */
export function randomModel({ field: F, equation }, random, steps = 1 + random.below(4)) {
  let [terms, x] = [equation, 'x'];
  const [X, Y] = [[F.one, 1, 0], [F.one, 0, 1]]; // prettier-ignore
  const text = (f) => `(${f.map(([c, i, j]) => `${c}*x^(${i})*y^(${j})`).join(' + ')})`;
  for (let step = 0; step < steps; step++) {
    const c = random.nonzero(F);
    // prettier-ignore
    const images = pick(random, [
      [[Y], [X]],
      [[[F.one, -1, 0]], [Y]],
      [[X], [[F.one, 0, -1]]],
      [[X], [[F.one, 1, 1]]],
      [[X], [[F.one, -1, 1]]],
      [[X, [c, 0, 0]], [Y]],
      [[X], [Y, [c, random.below(3), 0]]],
    ]);
    const next = substituted(F, terms, ...images);
    const degrees = [1, 2].map((axis) => Math.max(...next.map((term) => term[axis])));
    if (Math.min(...degrees) === 0 || degrees[0] + degrees[1] > 20) continue;
    [terms, x] = [next, x.replace(/[xy]/g, (name) => text(images[name === 'x' ? 0 : 1]))];
  }
  return { curve: planeCurve(F, terms), x };
}

/** A curve of random terms, or a random model of a C_ab curve. */
export function randomPlaneCurve(F, random) {
  if (random.below(2)) return randomModel(randomCurve(F, random), random).curve;
  for (;;) {
    const [a, b] = [1 + random.below(4), 1 + random.below(5)];
    const terms = range(3 + random.below(5)).map(() => [random.nonzero(F), random.below(b + 1), random.below(a + 1)]);
    try {
      return planeCurve(F, terms);
    } catch (error) {
      if (!/reducible|no curve/.test(error.message)) throw error;
    }
  }
}

/** A divisor on a few places of degree up to 3, whose degree is at least this, and as small as its last place allows. */
export function randomDivisor(curve, random, degree) {
  const small = curve.field.order <= 5 ? [1, 1, 1, 2, 3] : [1, 1, 1, 2];
  const pool = small.map((d) => curve.places(d)).filter(({ length }) => length > 0);
  for (let d = 4; pool.length === 0; d++) if (curve.places(d).length > 0) pool.push(curve.places(d));
  const [last, ...others] = range(1 + random.below(4)).map(() => pick(random, pick(random, pool)));
  const divisor = others.map((place) => [place, random.below(9) - 4]);
  return [...divisor, [last, Math.ceil((degree - degreeOf(divisor)) / last.degree)]];
}

export const degreeOf = (divisor) => sum(divisor.map(([place, coefficient]) => place.degree * coefficient));

/** The options of a code of about this dimension, on all places outside its divisor or on a shuffled part of them. */
export function randomOptions(curve, random, dimension) {
  const differential = random.below(3) === 0;
  const { genus } = curve;
  const m = dimension + random.below(genus + 1) - 1;
  const all = curve.places();
  const dropped = random.below(2) ? 0 : random.below(Math.ceil(all.length / 2));
  const divisor = randomDivisor(curve, random, differential ? all.length - dropped + 2 * genus - 3 - m : m);
  if (dropped === 0 && random.below(2)) return { divisor, differential };
  const free = all.filter((place) => !divisor.some(([other]) => other === place));
  const places = random.positions(free.length, Math.max(0, free.length - dropped)).map((i) => free[i]);
  return { divisor, places, differential };
}

/** Why random options may give no code. */
export const NO_CODE = /the code is empty|the number of places is 0/;
