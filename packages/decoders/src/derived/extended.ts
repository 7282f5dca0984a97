// A code with one more symbol, which makes the sum 0. It is decoded as its parent, and then checked.
import type { Integer } from '@rs/field';
import { unerased } from '../decoding/positions.js';
import type { Word } from '../decoding/received.js';
import type { Reduction, StructuredCode } from '../decoding/structure.js';
import { checkedSize } from '../decoding/words.js';
import { enclosure, enclosuresOf } from '../families/enclosure.js';
import { isReedSolomon } from '../families/reed-solomon/structure.js';
import { assembled, boundOf, checkNarrow, type Derivation, distanceOf, onRows, plain, withTwin } from './derivation.js';
import { formOf } from './forms.js';
import { extendedReedSolomon } from './twins.js';

/** The parent's word with as many erasures: if the last position is one of them, another takes its place. */
function withoutLast<E extends Integer>({ field, n }: StructuredCode<E>, { word, erasures }: Word<E>): Word<E>[] {
  const own = word.slice(0, n);
  if (erasures[erasures.length - 1] !== n) return [{ word: own, erasures }];
  const [other] = unerased(n, erasures);
  own[other] = field.zero;
  return [{ word: own, erasures: [...erasures.slice(0, -1), other].sort((a, b) => a - b) }];
}

/** Binary words of the parent with one erasure less: the last position, or else one that is guessed. */
function withGuess<E extends Integer>({ field, n }: StructuredCode<E>, { word, erasures }: Word<E>): Word<E>[] {
  const guessed = erasures[erasures.length - 1] ?? n;
  const bits = guessed === n ? [field.zero] : [field.zero, field.one];
  return bits.map((bit) => {
    const own = word.slice(0, n);
    if (guessed < n) own[guessed] = bit;
    return { word: own, erasures: erasures.slice(0, -1) };
  });
}

export function extended<E extends Integer>(code: StructuredCode<E>): Derivation<E> {
  const rows = onRows(code, extended);
  if (rows) return rows;
  checkNarrow(code, 'an extension');
  const { field, k } = code;
  const n = checkedSize(code.n + 1, 1);
  const F = field.withKernel((K) => K.scalars);
  const withSum = (codeword: readonly E[]): E[] => {
    let last = field.zero;
    for (let i = 0; i < codeword.length; i++) last = F.sub(last, codeword[i]);
    return codeword.concat(last);
  };
  const encode = (message: E[]): E[] => withSum(code.encode(message));
  const parent = plain(code);
  const twin = isReedSolomon(parent) ? extendedReedSolomon(parent) : undefined;
  if (twin) return withTwin(twin, { encode, read: (codeword) => code.unencode(codeword.slice(0, -1)) });

  const messageOf = (word: E[]): E[] | undefined => {
    const own = word.slice(0, -1);
    return withSum(own)[n - 1] === word[n - 1] && code.isCodeword(own) ? code.unencode(own) : undefined;
  };
  // Every weight of a binary code becomes even.
  const isRaised = (distance: number): boolean => Number(field.order) === 2 && distance % 2 === 1;
  const guesses = Number(field.order) === 2 && isRaised(distanceOf(code));
  const throughParent: Reduction<E> = {
    base: code,
    passes: 'searches',
    erased: guesses ? -1 : 0,
    unseen: [code.n],
    words: (word) => (guesses ? withGuess : withoutLast)(code, word),
    point: (point) => point,
    restrict: (found) =>
      found.map(({ codeword, message }) => ({ codeword: withSum(codeword as E[]), message: message as E[] })),
    plan: guesses ? (first, { erasures }) => ({ ...first, work: (erasures > 0 ? 2 : 1) * first.work }) : undefined,
  };
  // A larger code may gain in distance too, and then its extension encloses this one.
  const larger = enclosuresOf(parent).flatMap(({ base, alphabet }) => {
    const own = extended(base);
    return own.designedDistance > base.designedDistance ? [enclosure(assembled(own), alphabet, messageOf)] : [];
  });
  const designedDistance = Math.max(
    code.designedDistance + Number(isRaised(code.designedDistance)),
    ...larger.map(({ base }) => base.designedDistance),
  );
  const bound = boundOf(code, -Number(guesses));
  return {
    ...{ field, n, k, width: 1, encode, messageOf, designedDistance },
    distanceBound: bound && (() => Math.max(designedDistance, bound())),
    origin: { type: 'extended', parent: code },
    form: () => ({ positions: formOf(code).positions, encode: (message) => withSum(formOf(code).encode(message)) }),
    reductions: () => [...larger, throughParent],
  };
}
