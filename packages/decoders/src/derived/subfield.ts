// The words of a code whose symbols lie in a subfield. The parent encloses them. Its messages are systematic.
import type { FiniteField, Integer } from '@rs/field';
import { load } from '@rs/field/kernel';
import type { StructuredCode } from '../decoding/structure.js';
import { alphabetIn, type Embedding, embedding } from '../families/cyclic/subfield.js';
import { enclosure } from '../families/enclosure.js';
import { isReedSolomon } from '../families/reed-solomon/structure.js';
import { boundOf, checkNarrow, checkNotEmpty, type Derivation, onRows, plain, withForm } from './derivation.js';
import { formOfChecks, parityChecks } from './forms.js';

/** Any basis of the parity checks. */
function someChecks<E extends Integer>(code: StructuredCode<E>): E[][] {
  if (!isReedSolomon(code)) return parityChecks(code);
  const { field, n, k, structure } = code;
  return field.withKernel((K) => {
    const [row, points] = [structure.multipliers(K, 'check'), load(K, structure.nodes.points).at];
    return Array.from({ length: n - k }, () => {
      const check = K.read(row, n);
      K.pointwise(row, row, points, n);
      return check;
    });
  });
}

/** The coordinates of an element over the subfield: its traces times each power of the root of the modulus. */
function coordinates<E extends Integer>(
  symbols: FiniteField<number>,
  { field, down }: Embedding<number, E>,
): (element: E) => number[] {
  const degree = field.degree / symbols.degree;
  const trace = (a: E): number => {
    let sum = a;
    for (let i = 1; i < degree; i++) sum = field.add(field.pow(sum, symbols.order), a);
    return down(sum)!;
  };
  const known = new Map<E, number[]>();
  return (element) => {
    if (!known.has(element))
      known.set(
        element,
        Array.from({ length: degree }, (_, j) =>
          trace(j === 0 ? element : field.mul(element, field.pow(field.characteristic, j))),
        ),
      );
    return known.get(element)!;
  };
}

/** `subject` names the result, should it be empty. */
export function subfieldSubcode<E extends Integer>(
  given: StructuredCode<E>,
  order: number,
  subject?: string,
): Derivation<number> {
  const code = plain(given);
  const rows = onRows(code, (row) => subfieldSubcode(row, order));
  if (rows) return rows;
  checkNarrow(given, 'a subfield subcode');
  const { n, k, designedDistance } = code;
  const symbols = alphabetIn(code.field, order);
  const inside = embedding(symbols, code.field);
  const degree = code.field.degree / symbols.degree;
  const split = coordinates(symbols, inside);
  const form = formOfChecks(symbols, n, degree * (n - k), () =>
    someChecks(code).flatMap((check) => {
      const columns = check.map(split);
      return Array.from({ length: degree }, (_, j) => columns.map((column) => column[j]));
    }),
  );
  checkNotEmpty(form.positions.length, subject ?? `the subcode of ${given.name} over ${symbols.name}`);
  const own = withForm(symbols, form);
  return {
    ...{ ...own, n, width: 1, designedDistance },
    distanceBound: boundOf(code),
    reductions: () => [enclosure<number>(code, inside, own.messageOf)],
  };
}
