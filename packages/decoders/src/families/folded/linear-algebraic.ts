// The windows of a folded code: at the point a, they show f(a), f(g a), ..., f(g^(s-1) a). So T_i f = f(g^i x).
import type { Integer } from '@rs/field';
import { powers } from '@rs/field/kernel';
import type { Pricing } from '../../costs/pricing.js';
import type { Method } from '../../decoding/method.js';
import { windowMethods } from '../../linear-algebraic/method.js';
import type { Windows } from '../../linear-algebraic/windows.js';
import type { GrsCode } from '../reed-solomon/structure.js';

export function foldedMethod<E extends Integer>(
  { field, k, structure }: GrsCode<E>,
  width: number,
  costsOf: Pricing,
): Method<E> {
  const { nodes } = structure;
  const { size } = nodes;
  const windows: Windows<E> = {
    field,
    n: size / width,
    k,
    width,
    nodes,
    isDifferential: false,
    conditions(K, word, positions, s) {
      const support: number[] = [];
      for (const i of positions) for (let r = 0; r <= width - s; r++) support.push(i * width + r);
      const table = K.zeros((s + 1) * size);
      for (const node of support) K.set(table + node, field.one);
      for (let i = 0; i < s; i++) K.pointwise(table + (i + 1) * size, table, word + i, size - i);
      return { order: 1, width: 1, support, taylor: [table] };
    },
    twists(K, s) {
      const at = K.allocate(s * k);
      const mark = K.mark();
      for (let i = 0; i < s; i++) K.copy(at + i * k, powers(K, nodes.points[i], k), k);
      K.release(mark);
      return at;
    },
    encode: (K, f) => nodes.evaluate(K, f),
  };
  return windowMethods(windows, costsOf)[1];
}
