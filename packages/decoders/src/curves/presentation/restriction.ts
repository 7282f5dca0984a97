// A presentation at some of its positions.
import type { Integer } from '@rs/field';
import type { FunctionModule, Presentation } from './presentation.js';

/** `kept` ascends. */
export function restricted<E extends Integer>(whole: Presentation<E>, kept: readonly number[]): Presentation<E> {
  const indices = new Map(kept.map((position, i) => [position, i]));
  const inWhole = (positions: readonly number[]): number[] => positions.map((i) => kept[i]);
  const part = (module: FunctionModule<E>): FunctionModule<E> => ({
    orders: module.orders,
    multiples: (K, f) => module.multiples(K, f),
    multiplesBy: (K, A) => module.multiplesBy(K, A),
    values: (K, positions) => module.values(K, inWhole(positions)),
    onFibres: (members, height) => module.onFibres(members.map(inWhole), height),
  });
  const ring = part(whole.ring);
  const position = whole.pole && indices.get(whole.pole.position);
  return {
    ...whole,
    abscissas: kept.map((i) => whole.abscissas[i]),
    pole: position === undefined ? undefined : { ...whole.pole!, position },
    ring,
    module: whole.module === whole.ring ? ring : part(whole.module),
    ramifications: (K) =>
      new Map([...whole.ramifications(K)].flatMap(([i, e]) => (indices.has(i) ? [[indices.get(i)!, e]] : []))),
    power(K, exponent) {
      const { orders, expansionAt } = whole.power(K, exponent);
      return { orders, expansionAt: (i, precision) => expansionAt(kept[i], precision) };
    },
  };
}
