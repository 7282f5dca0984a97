// The dual code. Its messages are systematic.
import type { Integer } from '@rs/field';
import { unerased } from '../decoding/positions.js';
import type { StructuredCode } from '../decoding/structure.js';
import { isAg } from '../families/ag/structure.js';
import { isReedSolomon } from '../families/reed-solomon/structure.js';
import { assembled, checkNarrow, checkNotEmpty, type Derivation, onRows, originOf, plain } from './derivation.js';
import { generatorRows, systematic } from './forms.js';
import { punctured } from './punctured.js';
import { shortened } from './shortened.js';
import { dualOfCyclic, dualOnCurve, dualReedSolomon, linearTwin } from './twins.js';

/** The dual as a code with an algebraic decoder, where it is one. Puncturing and shortening are dual to each other. */
function knownDual<E extends Integer>(given: StructuredCode<E>): StructuredCode<E> | undefined {
  const { parent } = originOf(given, 'dual') ?? {};
  const code = plain(given);
  if (parent || code.k === code.n) return parent;
  if (isReedSolomon(code)) return dualReedSolomon(code);
  if (isAg(code)) return dualOnCurve(code);
  if (code.generatorPolynomial) {
    // A shortened cyclic code lacks the first positions of a whole one.
    const whole = dualOfCyclic(code.field, code.generatorPolynomial, code.n);
    return whole && whole.n > code.n ? assembled(punctured(whole, unerased(whole.n - code.n, []))) : whole;
  }
  const origin = originOf(code, 'punctured') ?? originOf(code, 'shortened');
  const whole = origin && knownDual(origin.parent);
  return whole && assembled((origin.type === 'punctured' ? shortened : punctured)(whole, origin.positions));
}

export function dual<E extends Integer>(given: StructuredCode<E>): Derivation<E> {
  const code = plain(given);
  const rows = onRows(code, dual);
  if (rows) return rows;
  checkNarrow(given, 'the dual');
  const { field, n, k } = code;
  checkNotEmpty(n - k, `the dual of ${given.name}`);
  const twin = knownDual(given) ?? linearTwin(field, 'parityCheck', [k, n], () => generatorRows(code));
  return { ...systematic(twin), origin: { type: 'dual', parent: code } };
}
