// Seeded inputs, so that this toolkit and its peers work on the same ones.
import { GF, polynomials } from '@rs/field';
import seedrandom from 'seedrandom';

export const BABY_BEAR = 2013265921;

const P = BigInt(BABY_BEAR);
const spec = (order, modulus) => GF(order, { modulus }).spec;

const BN254 = 0x30644e72e131a029b85045b68181585d2833e84879b9709143e1f593f0000001n;

/** Fields past the narrow kernels, by the names of their rows: a description and a spec. */
export const WIDE_FIELDS = {
  babybear4: ['over GF(P^4), modulus x^4 - 11', spec(P ** 4n, P ** 4n + P - 11n)],
  koalabear5: ['over GF(2130706433^5)', spec(2130706433n ** 5n)],
  mersenne3: ['over GF((2^31 - 1)^3)', spec((2n ** 31n - 1n) ** 3n)],
  prime32: ['modulo 3 2^30 + 1', spec(3 * 2 ** 30 + 1)],
  mersenne61: ['modulo 2^61 - 1', spec(2n ** 61n - 1n)],
  mersenne89: ['modulo 2^89 - 1', spec(2n ** 89n - 1n)],
  mersenne127: ['modulo 2^127 - 1', spec(2n ** 127n - 1n)],
  bn254: ['modulo the scalar prime of BN254', spec(BN254)],
  secp256k1: ['modulo 2^256 - 2^32 - 977', spec(2n ** 256n - 2n ** 32n - 977n)],
  prime511: ['modulo 873 2^501 + 1', spec(873n * 2n ** 501n + 1n)],
  binary19: ['over GF(2^19)', spec(2 ** 19)],
  binary31: ['over GF(2^31)', spec(2 ** 31)],
  binary32: ['over GF(2^32)', spec(2 ** 32)],
  binary61: ['over GF(2^61)', spec(2n ** 61n)],
  binary64: ['over GF(2^64)', spec(2n ** 64n)],
  binary127: ['over GF(2^127)', spec(2n ** 127n)],
  binary128: ['over GF(2^128)', spec(2n ** 128n)],
};

function randomSource(F, seed) {
  const next = seedrandom(String(seed));
  const below = (n) => Math.floor(next() * n);
  const element = () => {
    if (typeof F.order === 'number') return below(F.order);
    let value = 0n;
    for (let rest = F.order; rest > 0n; rest >>= 40n) value = (value << 40n) | BigInt(below(2 ** 40));
    return value % F.order;
  };
  const nonzero = () => element() || nonzero();
  const distinct = (count, bound) => {
    const chosen = new Set();
    while (chosen.size < count) chosen.add(below(bound));
    return [...chosen];
  };
  const vector = (length) => Array.from({ length }, element);
  const error = (width) => {
    for (let symbols; ;) if ((symbols = vector(width)).some(Boolean)) return symbols;
  };
  const gaussian = () => Math.sqrt(-2 * Math.log(1 - next())) * Math.cos(2 * Math.PI * next());
  return { nonzero, distinct, vector, error, gaussian };
}

/** Pairs of polynomials of exactly this length. */
export function factorPairs(F, length, count = 4) {
  const random = randomSource(F, 'factors');
  const factor = () => random.vector(length - 1).concat(random.nonzero());
  return Array.from({ length: count }, () => ({ a: factor(), b: factor() }));
}

/** Codewords, each with a copy that has exactly this many errors. A smaller count gives the first of the same words. */
export function damagedWords(code, errors, count) {
  const random = randomSource(code.field, 'words');
  return Array.from({ length: count }, () => {
    const message = random.vector(code.k);
    const sent = code.encode(message);
    const received = sent.slice();
    for (const i of random.distinct(errors, code.n))
      random
        .error(code.width)
        .forEach((e, r) => (received[i * code.width + r] = code.field.add(sent[i * code.width + r], e)));
    return { message, sent, received };
  });
}

/**
 * Codewords over GF(2^m), each with the soft word that Gaussian noise leaves of it at this Eb/N0: the ratios of its bits under
 * `bpsk`, or its rows under `qam`, with one symbol to a point.
 */
export function softWords({ field, n, k, encode }, modulation, decibels, count) {
  const random = randomSource(field, 'soft words');
  const m = field.degree;
  const bits = modulation === 'qam' ? m / 2 : 1;
  const size = 2 ** bits;
  // The levels of an axis lie 2 apart, in the order of a Gray code.
  const levels = [];
  for (let place = 0; place < size; place++) levels[place ^ (place >> 1)] = 2 * place;
  const variance = ((size * size - 1) / 3) * (n / (2 * k * bits * 10 ** (decibels / 10)));
  const logsOf = (symbol) =>
    Array.from({ length: m / bits }, (_, axis) => {
      const sample = levels[(symbol >> (axis * bits)) % size] + Math.sqrt(variance) * random.gaussian();
      return levels.map((level) => -((sample - level) ** 2) / (2 * variance));
    });
  const rowOf = ([low, high]) =>
    Float64Array.from({ length: size * size }, (_, c) => Math.exp(low[c % size] + high[c >> bits]));
  return Array.from({ length: count }, () => {
    const sent = encode(random.vector(k));
    const logs = sent.map(logsOf);
    if (modulation === 'qam') return { sent, word: { reliabilities: logs.map(rowOf) } };
    return { sent, word: { logLikelihoodRatios: Float64Array.from(logs.flat(), ([zero, one]) => zero - one) } };
  });
}

/**
 * Q = the product of y - f over n series f, modulo x^d, with its reduced root set. The roots are `simple`, `paired` (in
 * pairs that share exactly d/4 terms) or `multiple` (4 roots of multiplicity n/4). Other roots differ in their first term,
 * or where the field has too few elements, within as few terms as it takes.
 */
export function rootProblem(F, shape, n, d, seed) {
  const random = randomSource(F, `roots ${seed}`);
  const count = { simple: n, paired: n / 2, multiple: 4 }[shape];
  let digits = 1;
  while (F.order ** digits < count) digits++;
  const start = (index) => Array.from({ length: digits }, (_, i) => Math.floor(index / F.order ** i) % F.order);
  let series = random.distinct(count, F.order ** digits).map((index) => start(index).concat(random.vector(d - digits)));
  if (shape === 'paired') {
    const twin = (f) => f.slice(0, d / 4).concat(F.add(f[d / 4], random.nonzero()), random.vector((3 * d) / 4 - 1));
    series = series.flatMap((f) => [f, twin(f)]);
  }
  const multiplicity = n / series.length;
  const shared = (f, g) => f.findIndex((c, i) => c !== g[i]);
  // Each term that f shares with another root uses up some of the precision.
  const known = (f) => Math.ceil(d / multiplicity) - series.reduce((sum, g) => sum + Math.max(0, shared(f, g)), 0);
  let factors = series.flatMap((f) =>
    Array(multiplicity).fill([Uint32Array.from(f, (c) => F.neg(c)), Uint32Array.of(1)]),
  );
  while (factors.length > 1) {
    factors = factors.flatMap((A, i) =>
      i % 2 ? [] : [factors[i + 1] ? kroneckerProduct(F, A, factors[i + 1], d) : A],
    );
  }
  series.sort((f, g) => f[shared(f, g)] - g[shared(f, g)]);
  return { Q: factors[0], prefixes: series.map((f) => Uint32Array.from(f.slice(0, known(f)))), multiplicity };
}

/** The product of two monic polynomials in y modulo x^d, by the substitution y = x^(2d). */
function kroneckerProduct(F, A, B, d) {
  const packed = (rows) => {
    const flat = new Uint32Array(2 * d * rows.length);
    rows.forEach((row, j) => flat.set(row, 2 * d * j));
    return flat;
  };
  const product = new Uint32Array(polynomials(F).multiply(packed(A), packed(B)));
  return Array.from({ length: A.length + B.length - 1 }, (_, j) => product.slice(2 * d * j, 2 * d * j + d));
}
