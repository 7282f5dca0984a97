// Timings of this toolkit, through its public interface.
import assert from 'node:assert/strict';
import {
  algorithmsFor,
  codeFromSpec,
  createDecoder,
  createFrame,
  createFrameDecoder,
  createPacker,
  decodingParameters,
  largestRadius,
  planeCurve,
  uniqueRadius,
} from '@rs/decoders';
import { fieldFromSpec, GF, polynomials, QQ } from '@rs/field';
import { load, multiply } from '@rs/field/kernel';
import { puiseuxRoots, rootsToTerms, seriesRoots } from '@rs/series-roots';
import { checkList, checkRoots, digest, same } from '../checks.mjs';
import { damagedWords, factorPairs, softWords } from '../inputs.mjs';
import { median, peakMemory, timed, timePerCall } from '../timing.mjs';

/** Pairs of factors with their products, which are checked at a few points. */
function productInputs(F, length) {
  const P = polynomials(F);
  const inputs = factorPairs(F, length).map(({ a, b }) => ({ a, b, product: P.multiply(a, b) }));
  for (const { a, b, product } of inputs) {
    for (const x of a.slice(0, 8)) assert.equal(P.evaluate(product, x), F.mul(P.evaluate(a, x), P.evaluate(b, x)));
  }
  return inputs;
}

const checkProduct = (answer, { product }) => assert(same(answer, product), 'a product is wrong');

/** Products of arrays into a reused array, as NTL's harness does. */
export function reusedProducts({ field, length }, F = fieldFromSpec(field), inputs = productInputs(F, length)) {
  const P = polynomials(F);
  const out = new Array(2 * length - 1).fill(F.zero);
  return timePerCall(
    inputs,
    ({ a, b }) => P.multiplyInto(out, a, b),
    (count, input) => checkProduct(count < out.length ? out.slice(0, count) : out, input),
  );
}

/** The same; into a new array; and inside the kernel's workspace. */
export function products({ field, length }) {
  const F = fieldFromSpec(field);
  const P = polynomials(F);
  const inputs = productInputs(F, length);
  const { seconds } = reusedProducts({ length }, F, inputs);
  const allocating = timePerCall(inputs, ({ a, b }) => P.multiply(a, b), checkProduct).seconds;
  const inWorkspace = F.withKernel((K) => {
    const loaded = inputs.map(({ a, b, product }) => ({ a: load(K, a), b: load(K, b), product }));
    const mark = K.mark();
    const checkSpan = ({ at, length }, input) => {
      checkProduct(K.read(at, length), input);
      K.release(mark);
    };
    return timePerCall(loaded, ({ a, b }) => multiply(K, a, b), checkSpan, { warmUp: 0.1, duration: 0.3 }).seconds;
  });
  return { seconds, allocating, inWorkspace, digests: inputs.map(({ product }) => digest(product)) };
}

export function roots({ order, d, problems, algorithm, plan }) {
  const F = GF(order);
  return timePerCall(problems, ({ Q }) => seriesRoots(F, Q, d, { algorithm }), checkRoots, plan);
}

/** All series roots over the rationals. `last` is the last coefficient of the greatest one, from a peer. */
export function rationalSeries({ Q, terms, last }) {
  const check = (found) => {
    const { prefix } = found.at(-1);
    assert(prefix.length === terms && QQ.format(prefix.at(-1)) === last, "the last coefficient is not the peer's");
  };
  return timePerCall([Q], (rows) => rootsToTerms(QQ, rows, terms), check);
}

/** A Q that is one branch through the origin. It is checked once by substitution, and later answers against that one. */
export function branch({ order, Q, terms }) {
  const F = GF(order);
  const P = polynomials(F);
  const plain = ([{ coefficients }]) => coefficients.map(([c = 0]) => c);
  const first = puiseuxRoots(F, Q, terms);
  const [{ ramification: e, scale, valuation }] = first;
  const y = [...new Array(valuation).fill(0), ...plain(first)];
  const inT = (row) => row.flatMap((c, i) => [F.mul(c, F.pow(scale[0], i)), ...new Array(e - 1).fill(0)]);
  // The terms that are left out change Q by a multiple of its derivative, which vanishes at least as often as y^(e - 1).
  const precision = terms + e * valuation;
  const value = Q.reduceRight((sum, row) => P.add(P.seriesMultiply(sum, y, precision), inT(row)), []);
  assert(e === Q.length - 1 && value.length === 0, 'the branch is no root');
  const check = (found) => assert(same(plain(found), y.slice(valuation)), 'the branch has changed');
  return timePerCall([Q], (rows) => puiseuxRoots(F, rows, terms), check);
}

function timeDecoder(decoder, words, plan) {
  const check = (list, word) => checkList(decoder.code, decoder.radius, list, word);
  return timePerCall(words, ({ received }) => decoder.decode(received), check, plan);
}

/** Words with as many errors as the radius. Tables that are built on first use show in the time of the first word. */
export function decoding({ spec, options, count }) {
  const { seconds: build, result: decoder } = timed(() => createDecoder(codeFromSpec(spec), options));
  // A second copy of the code encodes, so that encoding fills none of the decoder's tables.
  const words = damagedWords(codeFromSpec(spec), options.radius, count);
  return {
    ...timeDecoder(decoder, words, { warmUp: 2, duration: 2 }),
    build,
    peak: peakMemory(),
    parameters: decoder.parameters,
  };
}

/** Encoding, and decoding with so many erasures and no errors. */
export function erasures({ spec, count }) {
  const code = codeFromSpec(spec);
  const decoder = createDecoder(code);
  const words = damagedWords(code, count, 8).map((word) => {
    const differs = (i) =>
      word.received.some((symbol, at) => Math.floor(at / code.width) === i && symbol !== word.sent[at]);
    return { ...word, erasures: Array.from({ length: code.n }, (_, i) => i).filter(differs) };
  });
  const checkWord = (codeword, { sent }) => assert(same(codeword, sent), 'a word came back wrong');
  const checkOnly = (list, word) => {
    assert(list.length === 1 && same(list[0].message, word.message), 'a message came back wrong');
    checkWord(list[0].codeword, word);
  };
  return {
    encoding: timePerCall(words, ({ message }) => code.encode(message), checkWord).seconds,
    decoding: timePerCall(words, ({ received, erasures }) => decoder.decode(received, { erasures }), checkOnly).seconds,
  };
}

/** The time of one of two timings, and its ratio to the other. They take turns, so that a change in the machine's speed strikes both. */
function inTurns(timings) {
  const rounds = Array.from({ length: 9 }, (_, round) =>
    timings.map((timing) => timing({ warmUp: round === 0 ? 0.5 : 0, duration: 0.15 }).seconds),
  );
  return {
    seconds: median(rounds.map(([ours]) => ours)),
    ratio: median(rounds.map(([ours, theirs]) => ours / theirs)),
  };
}

/** Two codes at one radius. */
export function sideBySide({ specs, options, count }) {
  return inTurns(
    specs.map((spec) => {
      const decoder = createDecoder(codeFromSpec(spec), options);
      const words = damagedWords(decoder.code, options.radius, count);
      return (plan) => timeDecoder(decoder, words, plan);
    }),
  );
}

/** Soft words that decode to the sent codeword, against the same for an observer of the interpolant. */
export function softDecoding({ spec, options, modulation, decibels }) {
  const decoder = createDecoder(codeFromSpec(spec), options);
  const words = softWords(decoder.code, modulation, decibels, 8);
  const check = ({ candidates: [first] }, { sent }) =>
    assert(same(first?.codeword ?? [], sent), 'a word came back wrong');
  return inTurns(
    [{}, { observer: { interpolant() {} } }].map(
      (watching) => (plan) => timePerCall(words, ({ word }) => decoder.decodeSoft(word, watching), check, plan),
    ),
  );
}

/** From a spec to the code's first codeword, in a process that has done nothing else. */
export function building({ spec, n, k }) {
  const { seconds, result: code } = timed(() => {
    const built = codeFromSpec(spec);
    built.encode(new Array(built.k).fill(1));
    return built;
  });
  assert.deepEqual([code.n, code.k], [n, k]);
  return seconds;
}

/** From an equation to its genus and rational places. */
export function places({ order, equation, genus, count }) {
  const { seconds, result } = timed(() => {
    const curve = planeCurve(GF(order), equation);
    return [curve.genus, curve.places().length];
  });
  assert.deepEqual(result, [genus, count]);
  return seconds;
}

/** How many words with as many errors as the radius do not give the sent codeword. */
export function failures({ spec, options, trials }) {
  const decoder = createDecoder(codeFromSpec(spec), options);
  const isLost = ({ received, sent }) => !same(decoder.decode(received)[0]?.codeword ?? [], sent);
  return damagedWords(decoder.code, options.radius, trials).filter(isLost).length;
}

/** Unique decoding from packed bytes to packed bytes. */
export function packed({ spec, errors, count }) {
  const frame = createFrame(codeFromSpec(spec));
  const decoder = createFrameDecoder(frame, { algorithm: 'unique' });
  const [words, messages] = ['word', 'message'].map((part) => createPacker(frame, { part, format: 'packed' }));
  const inputs = damagedWords(codeFromSpec(spec), errors, count).map(({ message, sent, received }) => ({
    message: messages.pack(message),
    sent: words.pack(sent),
    received: words.pack(received),
  }));
  const check = ({ codeword, message, errorPositions }, input) =>
    assert(
      same(codeword, input.sent) && same(message, input.message) && errorPositions.length === errors,
      'a word came back wrong',
    );
  return timePerCall(inputs, ({ received }) => decoder.decodePacked(received), check).seconds;
}

const AUTO_CHOICES = ['unique', 'guruswami-sudan', 'wu', 'exhaustive', 'hidden-derivative'];
/** An algorithm is left untimed only if its estimated work is this many times that of the choice of `auto`. */
const HOPELESS = 100;

/** The time of each algorithm at five rates, at half the distance and at the radii of multiplicities 1 and 3. */
export function choices({ field, n }) {
  const cases = [1, 2, 4, 6, 7].flatMap((eighths) => {
    const code = codeFromSpec({ type: 'grs', field, n, k: Math.round((n * eighths) / 8) });
    const radii = [uniqueRadius(code), ...[1, 3].map((multiplicity) => largestRadius(code, { multiplicity }))];
    return [...new Set(radii)].map((radius) => ({ code, radius }));
  });
  return cases.map(({ code, radius }, index) => {
    const auto = decodingParameters(code, { radius });
    const words = damagedWords(code, radius, 3);
    const limits = { maxWork: HOPELESS * auto.work };
    const decoders = algorithmsFor(code)
      .filter(
        (algorithm) => AUTO_CHOICES.includes(algorithm) && largestRadius(code, { ...limits, algorithm }) >= radius,
      )
      .map((algorithm) => createDecoder(code, { ...limits, algorithm, radius }));
    const timeAll = (plan) =>
      Object.fromEntries(decoders.map((decoder) => [decoder.algorithm, timeDecoder(decoder, words, plan).seconds]));
    // A brief look settles a case that `auto` wins or nearly wins. Any other is timed again at length, and that result stands.
    let seconds = timeAll({ warmUp: index === 0 ? 0.5 : 0.03, duration: 0.06 });
    if (seconds[auto.algorithm] > 1.2 * Math.min(...Object.values(seconds)))
      seconds = timeAll({ warmUp: 0.1, duration: 0.4 });
    return { n, k: code.k, radius, auto: auto.algorithm, seconds };
  });
}
