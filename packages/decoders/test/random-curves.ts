import { agCode, cabCurve } from '@rs/decoders';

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
  const choices = Array.from({ length: n }, (_, m) => m).filter((m) => curve.dimension(m) <= largest);
  return agCode(curve, { m: choices[random.below(choices.length)], points });
}

export const valueAt = (F, terms, [x, y]) =>
  terms.reduce((sum, [c, i, j]) => F.add(sum, F.mul(c, F.mul(F.pow(x, i), F.pow(y, j)))), F.zero);
