// The two ways in which codes on curves name their codewords.
import type { Integer } from '@rs/field';
import { type Kernel, resized, type Span, trim } from '@rs/field/kernel';
import { measuredCosts } from '../../costs/pricing.js';
import { checkCurveWork } from '../../curves/limits.js';
import { Fibres } from '../../curves/presentation/fibres.js';
import { reduce } from '../../curves/presentation/ideals.js';
import { idealWork } from './costs.js';
import type { AgStructure, Messages } from './structure.js';

/** A message holds the coefficients of a function at the orders of the footprint. P must not be a position. */
export function coefficientMessages<E extends Integer>(structure: AgStructure<E>): Messages<E> {
  const { field, presentation, fibres, footprint, m, n } = structure;
  const orders = footprint.messageOrders();
  const read = (K: Kernel<E>, f: Span): E[] => {
    const least = resized(K, f, m + 1);
    if (m >= n) reduce(K, least, fibres.ideal(K));
    return orders.map((order) => K.get(least.at + order));
  };
  return {
    read,
    functionOf(K, message) {
      const at = K.zeros(m + 1);
      orders.forEach((order, i) => K.set(at + order, message[i]));
      return { at, length: m + 1 };
    },
    find(K, word) {
      const task = `reading a message from ${fibres.stragglers} points in incomplete fibres`;
      const work = idealWork(measuredCosts(field), presentation, fibres.stragglers);
      checkCurveWork(work, task, 'use all points above each x');
      const f = fibres.leastFunction(K, word);
      return f.length > m + 1 ? undefined : read(K, f);
    },
  };
}

/** The first k positions that can hold a message. The codewords that vanish before each of them lose an order there. */
function informationSet<E extends Integer>(K: Kernel<E>, structure: AgStructure<E>): number[] {
  const { presentation, fibres, orders, n } = structure;
  let { m } = structure;
  // No codeword but 0 vanishes at m + 1 positions.
  const { removed } = fibres.eliminated(K, fibres.positions.slice(0, m + 1));
  const chosen: number[] = [];
  for (let position = 0, next = 0; position < n && chosen.length < structure.k; position++) {
    if (position !== presentation.pole?.position) {
      if (removed[next++] <= m) chosen.push(position);
    } else {
      if (orders.has(m) && !removed.slice(0, next).includes(m)) chosen.push(position);
      m--;
    }
  }
  return chosen;
}

/** A codeword shows its message at the information set. That depends on the code alone, and not on its presentation. */
export function systematicMessages<E extends Integer>(
  structure: AgStructure<E>,
): Messages<E> & { positions(): readonly number[] } {
  const { field, presentation, n, m } = structure;
  const { module, abscissas, pole } = presentation;
  const work = idealWork(measuredCosts(field), presentation, Math.min(n, m + 1));
  checkCurveWork(work, 'finding the positions of a message', 'use a divisor of smaller degree');
  let chosen: readonly number[] | undefined;
  let part: Fibres<E> | undefined;
  const positions = (): readonly number[] =>
    (chosen ??= Object.freeze(field.withKernel((K) => informationSet(K, structure))));
  const symbolsOf = (word: readonly E[]): E[] => positions().map((position) => word[position]);

  function functionOf(K: Kernel<E>, message: readonly E[]): Span {
    const word = new Array<E>(n);
    positions().forEach((position, i) => (word[position] = message[i]));
    part ??= new Fibres(
      module,
      abscissas,
      positions().filter((position) => position !== pole?.position),
    );
    if (part.positions.length === message.length) return part.leastFunction(K, word);
    // Some function of order m vanishes on the rest of the information set, and it sets the symbol at P.
    const ideal = part.ideal(K);
    const f = resized(K, part.leastFunction(K, word, ideal), m + 1);
    const { at, length } = ideal.find((g) => (g.length - 1 - m) % ideal.length === 0)!;
    const factor = field.div(word[pole!.position], field.mul(pole!.factor, K.get(at + length - 1)));
    K.axpy(f.at + m + 1 - length, at, factor, length);
    return trim(K, f);
  }

  return {
    positions,
    functionOf,
    read: (_K, _f, codeword) => symbolsOf(codeword),
    find(K, word) {
      const message = symbolsOf(word);
      const codeword = structure.evaluate(K, functionOf(K, message));
      return codeword.every((symbol, i) => symbol === word[i]) ? message : undefined;
    },
  };
}
