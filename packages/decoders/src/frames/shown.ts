// Where a codeword shows its message, so that a block that cannot be decoded can pass through as it came.
import type { Integer } from '@rs/field';
import type { Code } from '../catalogue/codes.js';
import type { InterleavedCode } from '../catalogue/constructors.js';
import { symbolsAt } from '../decoding/positions.js';
import { generatorRow } from '../decoding/structure.js';

/** The most entries of a generator matrix that are searched. */
const MAX_ENTRIES = 2 ** 22;

/** For each message symbol, a position that equals it in every codeword. Undefined if the code is not systematic. */
export function shownPositions<E extends Integer>(code: Code<E>): readonly number[] | undefined {
  const { field, k, spec } = code;
  const n = code.n * code.width;
  if (code.type === 'interleaved') {
    const { row, depth } = code as InterleavedCode<E>;
    const shown = shownPositions(row);
    return shown && symbolsAt(shown, depth);
  }
  if ('systematic' in spec && spec.systematic === false) return undefined;
  if ('generatorPolynomial' in code) return Array.from({ length: k }, (_, i) => i);
  if ('informationSet' in code) return code.informationSet as readonly number[];
  if (n * k > MAX_ENTRIES) return undefined;

  // The columns of the generator matrix whose only nonzero entry is a 1.
  const [counts, owners] = [new Int32Array(n), new Int32Array(n).fill(-1)];
  for (let row = 0; row < k; row++) {
    generatorRow(code, row).forEach((symbol, i) => {
      if (symbol !== field.zero) counts[i]++;
      if (symbol === field.one) owners[i] = row;
    });
  }
  const shown = new Array<number>(k).fill(-1);
  for (let i = n - 1; i >= 0; i--) if (counts[i] === 1 && owners[i] >= 0) shown[owners[i]] = i;
  return shown.includes(-1) ? undefined : shown;
}
