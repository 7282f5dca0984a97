// The words of a code that are 0 at some positions, without those. Its messages are systematic.
import type { Integer } from '@rs/field';
import { symbolsAt } from '../decoding/positions.js';
import type { Reduction, StructuredCode } from '../decoding/structure.js';
import { isAg } from '../families/ag/structure.js';
import { enclosure, enclosuresOf } from '../families/enclosure.js';
import { isReedSolomon } from '../families/reed-solomon/structure.js';
import {
  assembled,
  boundOf,
  checkLinear,
  checkNotEmpty,
  type Derivation,
  type Form,
  onRows,
  originOf,
  plain,
  withForm,
} from './derivation.js';
import { extended } from './extended.js';
import { formOf, formOfChecks, parityChecks, systematic } from './forms.js';
import { Insertion } from './insertion.js';
import { punctured } from './punctured.js';
import { shortenedOnCurve, shortenedReedSolomon } from './twins.js';

/** A code with the same words, by its family or by shortening before its own construction. */
function twinOf<E extends Integer>(
  code: StructuredCode<E>,
  positions: readonly number[],
  subject: string,
): StructuredCode<E> | undefined {
  if (isReedSolomon(code)) {
    checkNotEmpty(code.k - positions.length, subject);
    return shortenedReedSolomon(code, positions);
  }
  if (isAg(code)) {
    const twin = shortenedOnCurve(code, positions);
    checkNotEmpty(twin?.k ?? 0, subject);
    return twin;
  }
  const rows = onRows(code, (row) => shortened(row, positions));
  if (rows) return assembled(rows);
  const cut = originOf(code, 'punctured');
  if (cut) {
    const { kept } = new Insertion(cut.parent, cut.positions);
    const zeros = positions.map((i) => kept[i]);
    const gone = new Insertion(cut.parent, zeros).renumbered(cut.positions);
    return assembled(punctured(assembled(shortened(cut.parent, zeros)), gone));
  }
  const { parent } = originOf(code, 'extended') ?? {};
  return parent && !positions.includes(parent.n)
    ? assembled(extended(assembled(shortened(parent, positions))))
    : undefined;
}

/** Zeros within the parent's message need no matrix. */
function formWithout<E extends Integer>(
  code: StructuredCode<E>,
  positions: readonly number[],
  insertion: Insertion<E>,
): Form<E> {
  const { field, n, k, width } = code;
  const whole = formOf(code);
  const gone = new Set(symbolsAt(positions, width));
  const free = [...whole.positions.keys()].filter((j) => !gone.has(whole.positions[j]));
  if (free.length + gone.size > k) {
    checkLinear(code, 'shortening');
    return formOfChecks(field, (n - positions.length) * width, n * width - k, () =>
      parityChecks(code).map((row) => insertion.cut(row)),
    );
  }
  const places = new Map(symbolsAt(insertion.kept, width).map((at, i) => [at, i]));
  return {
    positions: free.map((j) => places.get(whole.positions[j])!),
    encode(message) {
      const padded = new Array<E>(k).fill(field.zero);
      free.forEach((j, i) => (padded[j] = message[i]));
      return insertion.cut(whole.encode(padded));
    },
  };
}

/** `positions` ascend. */
export function shortened<E extends Integer>(given: StructuredCode<E>, positions: readonly number[]): Derivation<E> {
  const code = plain(given);
  const subject = `${given.name}, shortened at ${positions.length} positions,`;
  checkNotEmpty(code.n - positions.length, subject);
  const twin = twinOf(code, positions, subject);
  if (twin) return systematic(twin);

  const { field, width, designedDistance } = code;
  const insertion = new Insertion(code, positions);
  const form = formWithout(code, positions, insertion);
  checkNotEmpty(form.positions.length, subject);
  const own = withForm(field, form);
  const zeros = symbolsAt(positions, width);
  const throughParent: Reduction<E> = {
    ...insertion.reduction(false),
    passes: 'searches',
    restrict: (found) =>
      found.flatMap((one) => {
        if (zeros.some((i) => one.codeword[i] !== field.zero)) return [];
        const codeword = insertion.cut(one.codeword as E[]);
        return [{ codeword, message: form.positions.map((i) => codeword[i]) }];
      }),
  };
  // Where the parent is decoded only through larger codes, their shortenings enclose this one.
  const larger = enclosuresOf(code);
  const reductions = (): Reduction<E>[] =>
    larger.length < (code.structure.reductions?.().length ?? 1)
      ? [throughParent]
      : larger.map(({ base, alphabet }) => enclosure(assembled(shortened(base, positions)), alphabet, own.messageOf));
  return {
    ...{ ...own, n: code.n - positions.length, width, designedDistance, reductions },
    distanceBound: boundOf(code),
    origin: { type: 'shortened', parent: code, positions },
  };
}
