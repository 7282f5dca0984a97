/** Nonzero codewords of low weight: the steps from a codeword to its nearest neighbours. */
import { type Code, createDecoder, type InterleavedCode } from '@rs/decoders';
import {
  differences,
  type Evaluation,
  evaluationOf,
  generatorRow,
  isSeparable,
  symbolsAt,
  symbolsOf,
} from '@rs/decoders/internal';
import { type FiniteField, type Integer, polynomials } from '@rs/field';
import { Random } from './random.js';

/** Field operations that the search aims for, and the most that one information set may take. */
const SEARCH_WORK = 2e7;
const MAX_WORK = 2e9;
const KEPT = 64;

export type LightCodewords = (random: Random) => Integer[];

const isDerived = ({ type, spec }: Code): boolean => type !== 'interleaved' && 'code' in spec;

/** Whether any k positions fix a codeword. Other families have MDS members too, whose stored draws come from the search. */
export function isMds(code: Code): boolean {
  return isSeparable(code) || (isDerived(code) && code.width === 1 && code.designedDistance > code.n - code.k);
}

/** In an MDS code any k - 1 zeros and one more symbol fix a codeword of least weight; erasure decoding finds it. */
function fromErasures(code: Code): LightCodewords {
  const { field, n, k } = code;
  const decoder = createDecoder(code, { radius: 0 });
  return (random) => {
    const [pivot, ...erasures] = random.positions(n, n - k + 1);
    const word = new Array<Integer>(n).fill(field.zero);
    word[pivot] = field.one;
    return decoder.decode(word, { erasures })[0].codeword;
  };
}

/** In a folded or multiplicity code, the polynomial that vanishes on as many whole positions as its degree allows. */
function fromZeros(code: Code, { points, order }: Evaluation<Integer>): LightCodewords {
  const { field, n, k, width, designedDistance } = code;
  const zeros = points.flatMap((point) => new Array<Integer>(order).fill(point));
  return (random) => {
    const roots = random.positions(n, n - designedDistance).flatMap((i) => symbolsOf(zeros, i, width));
    const f = polynomials(field).fromRoots(roots);
    return code.encode(Array.from({ length: k }, (_, i) => f[i] ?? field.zero));
  };
}

/** The same light codeword in every row. */
function fromRow({ row, depth }: InterleavedCode): LightCodewords {
  const light = lightCodewords(row);
  return (random) => light(random).flatMap((symbol) => new Array(depth).fill(symbol));
}

const subtractMultiple = (field: FiniteField, a: Integer[], factor: Integer, b: Integer[]): Integer[] =>
  a.map((value, i) => (b[i] === field.zero ? value : field.sub(value, field.mul(factor, b[i]))));

/** Gauss-Jordan elimination in place, taking pivots from `columns` in order. The channel's draws depend on its swaps. */
function makeSystematic(field: FiniteField, rows: Integer[][], columns: readonly number[]): void {
  let rank = 0;
  for (const column of columns) {
    const found = rows.findIndex((row, i) => i >= rank && row[column] !== field.zero);
    if (found < 0) continue;
    [rows[rank], rows[found]] = [rows[found], rows[rank]];
    const pivot = rows[rank];
    rows.forEach((row, i) => {
      if (i === rank || row[column] === field.zero) return;
      rows[i] = subtractMultiple(field, row, field.div(row[column], pivot[column]), pivot);
    });
    rank++;
  }
}

/** a - c b for the nonzero c that cancels the most symbols. */
function lightestCombination(field: FiniteField, a: Integer[], b: Integer[]): Integer[] {
  const votes = new Map<Integer, number>([[field.one, 0]]);
  let best = field.one;
  a.forEach((value, i) => {
    if (value === field.zero || b[i] === field.zero) return;
    const ratio = field.div(value, b[i]);
    votes.set(ratio, (votes.get(ratio) ?? 0) + 1);
    if (votes.get(ratio)! > votes.get(best)!) best = ratio;
  });
  return subtractMultiple(field, a, best, b);
}

/** The lightest words among rows, and pairs of rows, of random systematic generators (Lee and Brickell). */
function search({ field, n, k, width, name }: Code, rows: Integer[][]): Integer[][] {
  const random = new Random('light codewords', name);
  const found = new Map<string, Integer[]>();
  const zero = new Array<Integer>(n * width).fill(field.zero);
  let least = n;
  const offer = (word: Integer[]): void => {
    const weight = differences(word, zero, width, []).length;
    if (weight < least) found.clear();
    least = Math.min(least, weight);
    if (weight === least && found.size < KEPT) found.set(word.join(), word);
  };
  for (let sets = Math.min(200, Math.ceil(SEARCH_WORK / (k * k * n * width))); sets > 0; sets--) {
    makeSystematic(field, rows, symbolsAt(random.positions(n, n), width));
    rows.forEach((row, i) => {
      offer(row);
      for (let j = 0; j < i; j++) offer(lightestCombination(field, row, rows[j]));
    });
  }
  return [...found.values()];
}

const searched = new WeakMap<Code, Integer[][]>();

/** Weights are the minimum distance for a family of MDS codes, and otherwise the least that a bounded search finds. */
export function lightCodewords(code: Code): LightCodewords {
  const { n, k, width } = code;
  if (code.type === 'interleaved') return fromRow(code as InterleavedCode);
  if (isMds(code)) return fromErasures(code);
  // The message of a derived code need not be the polynomial.
  const evaluation = !isDerived(code) && evaluationOf(code);
  if (evaluation) return fromZeros(code, evaluation);
  if (k * k * n * width > MAX_WORK) {
    throw new RangeError(
      `the worst-case channel must search ${code.name} for close codewords, and k^2 n is past the limit of ` +
        `${MAX_WORK.toExponential()}; use the errors channel or a shorter code`,
    );
  }
  const generator = (): Integer[][] => Array.from({ length: k }, (_, i) => generatorRow(code, i));
  return (random) => {
    if (!searched.has(code)) searched.set(code, search(code, generator()));
    return random.pick(searched.get(code)!)!;
  };
}
