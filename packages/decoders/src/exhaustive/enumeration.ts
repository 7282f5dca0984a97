// The codewords near a word, for any linear code, by going through the messages of a systematic generator matrix.
// A codeword within the radius is also within it on the information set, so the other messages are never visited.
import type { Integer } from '@rs/field';
import { type Address, isLight, load, reduceRows } from '@rs/field/kernel';
import { logBall } from '../costs/lists.js';
import type { Pricing } from '../costs/pricing.js';
import type { Method } from '../decoding/method.js';
import { symbolsAt, unerased } from '../decoding/positions.js';
import type { Found, Received } from '../decoding/received.js';
import { generatorRow, type StructuredCode } from '../decoding/structure.js';
import { searchMethod } from './search.js';

export function enumerationMethod<E extends Integer>(code: StructuredCode<E>, costsOf: Pricing): Method<E> {
  const { field, k, width, designedDistance } = code;
  const { rates, product, pointwise, bytes } = costsOf(field);
  const [n, order] = [code.n * width, Number(field.order)];
  return searchMethod(code, ({ radius, erasures }) => {
    const errors = radius * width;
    // No codeword hides in fewer erasures than the distance, and each further erasure frees at most its symbols.
    const free = Math.min(k, width * Math.max(0, erasures - designedDistance + 1));
    const steps = Math.round(Math.exp(free * Math.log(order) + logBall(order, k - free, errors)));
    const step = rates.enumerationStep + n * pointwise + rates.weighingSymbol * Math.min(n - k, 2 * errors);
    return {
      search: { method: 'enumeration', positions: 0, steps },
      work: k * n * (rates.enumerationEntry + 2 * k * product) + steps * step,
      memory: 5 * (k + 1) * n * bytes,
      run: (received) => enumerate(code, received, radius),
    };
  });
}

function enumerate<E extends Integer>(
  code: StructuredCode<E>,
  { word, erasures, progress }: Received<E>,
  radius: number,
): Found<E>[] {
  const { field, k, width, structure } = code;
  const n = code.n * width;
  const known = symbolsAt(unerased(code.n, erasures), width);
  // Erased columns come last, so that they join the information set only where they must.
  const columns = [...known, ...symbolsAt(erasures, width)];
  const order = Number(field.order);

  return field.withKernel((K) => {
    const rows = K.allocate((k + 1) * n);
    for (let i = 0; i <= k; i++) {
      const row = i === k ? word : generatorRow(code, i);
      const symbols = columns.map((c) => row[c]);
      K.copy(rows + i * n, structure.load?.(K, symbols) ?? load(K, symbols).at, n);
    }
    const received = K.allocate(n);
    K.copy(received, rows + k * n, n);
    const pivots = reduceRows(K, rows, k, n, 1);
    const isFree = (row: number): boolean => pivots[row] >= known.length;
    const sequence = [...pivots.keys()].sort((a, b) => pivots[a] - pivots[b]);
    const firstFree = k - sequence.filter(isFree).length;

    const found: Found<E>[] = [];
    /** `errors` is the word less a codeword, with `spent` known errors in the rows before `from` and none after. */
    const visit = (errors: Address, from: number, spent: number): void => {
      const next = K.allocate(n);
      if (isLight(K, errors, known.length, radius, width)) {
        K.subtract(next, received, errors, n);
        const codeword = new Array<E>(n);
        (structure.read?.(K, next, n) ?? K.read(next, n)).forEach((symbol, c) => (codeword[columns[c]] = symbol));
        found.push({ codeword, message: code.unencode(codeword) });
      }
      progress?.step();
      for (let i = spent < radius * width ? from : Math.max(from, firstFree); i < k; i++) {
        for (let factor = 1; factor < order; factor++) {
          K.copy(next, errors, n);
          K.axpy(next, rows + sequence[i] * n, field.element(factor), n);
          visit(next, i + 1, i < firstFree ? spent + 1 : spent);
        }
      }
      K.release(next);
    };
    visit(rows + k * n, 0, 0);
    return found;
  });
}
