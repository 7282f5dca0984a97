// Binary Goppa codes: the bit vectors c with sum c_i / (x - a_i) = 0 modulo g. The sum is a square over the locator, so it is then
// 0 modulo the least square that g divides.
import type { FiniteField, Integer } from '@rs/field';
import { load } from '@rs/field/kernel';
import { ParityChecks } from './parity-checks.js';
import type { GoppaSpec } from './spec.js';
import { assemble, BinaryStructure, type StructuredBinaryCode } from './structure.js';

/** The checks are sum c_i weights[i] a_i^j = 0, for j < count. `root` is the square root of that square. Undefined if it is empty. */
export function binaryGoppa<E extends Integer>(
  spec: GoppaSpec,
  field: FiniteField<E>,
  { support, weights, count, root }: { support: E[]; weights: E[]; count: number; root: E[] },
): StructuredBinaryCode<E> | undefined {
  const n = support.length;
  const checks = new ParityChecks(n, field.degree * count);
  field.withKernel((K) => {
    const [row, points] = [load(K, weights).at, load(K, support).at];
    for (let j = 0; j < count; j++) {
      checks.add(K.read(row, n), field.degree);
      K.pointwise(row, row, points, n);
    }
  });
  const { informationSet, encode } = checks.systematic();
  return informationSet.length === 0
    ? undefined
    : assemble(spec, new BinaryStructure(field, support, root, informationSet), encode);
}
