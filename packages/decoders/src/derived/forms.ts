// The systematic form of any code, and its parity checks. Most families have a form that needs no matrix.
import type { FiniteField, Integer } from '@rs/field';
import { type Kernel, load } from '@rs/field/kernel';
import { checkEchelonSize, type Echelon, loadRows, nullSpace, rowSpace } from '../algebra/echelon.js';
import { symbolsAt, unerased } from '../decoding/positions.js';
import { generatorRow, showsMessage, type StructuredCode } from '../decoding/structure.js';
import { systematicMessages } from '../families/ag/messages.js';
import { isAg, type StructuredAgCode } from '../families/ag/structure.js';
import { siblingOf } from '../families/reed-solomon/codes.js';
import { type GrsCode, isReedSolomon } from '../families/reed-solomon/structure.js';
import { rowsIn, unwoven, woven } from '../families/weaving.js';
import { type Derivation, derivationOf, type Form, onRows, plain, withTwin } from './derivation.js';
import { multipliersOf } from './twins.js';

function formOfEchelon<E extends Integer>(field: FiniteField<E>, n: number, build: (K: Kernel<E>) => Echelon): Form<E> {
  const { generator, pivots } = field.withKernel((K) => {
    const { at, rows, pivots } = build(K);
    return { generator: K.save(at, rows * n), pivots };
  });
  return {
    positions: pivots,
    encode: (message) =>
      field.withKernel((K) => {
        const out = K.zeros(n);
        K.addProduct(out, 0, load(K, message).at, 0, K.restore(generator), n, 1, message.length, n);
        return K.read(out, n);
      }),
  };
}

/** The form of the words of length n that are orthogonal to some rows, of which there are `count`. */
export function formOfChecks<E extends Integer>(
  field: FiniteField<E>,
  n: number,
  count: number,
  rows: () => E[][],
): Form<E> {
  checkEchelonSize(field, count, n);
  checkEchelonSize(field, Math.max(0, n - count), n, undefined, 0);
  const checks = rows();
  return formOfEchelon(field, n, (K) => nullSpace(K, loadRows(K, checks, n), n));
}

export function generatorRows<E extends Integer>(code: StructuredCode<E>): E[][] {
  checkEchelonSize(code.field, code.k, code.n * code.width, undefined, 0);
  return Array.from({ length: code.k }, (_, i) => generatorRow(code, i));
}

function curveForm<E extends Integer>({ field, structure }: StructuredAgCode<E>): Form<E> {
  const { positions, functionOf } = systematicMessages(structure);
  return {
    positions: positions(),
    encode: (message) => field.withKernel((K) => structure.evaluate(K, functionOf(K, message))),
  };
}

function newForm<E extends Integer>(code: StructuredCode<E>): Form<E> {
  const { field, n, k, width, structure } = code;
  const { row, rows } = rowsIn(code);
  if (row !== code) {
    const { positions, encode } = formOf(row);
    return { positions: symbolsAt(positions, rows), encode: (message) => woven(unwoven(message, rows).map(encode)) };
  }
  const { informationSet } = code as { informationSet?: readonly number[] };
  if (showsMessage(code)) return { positions: informationSet ?? unerased(k, []), encode: code.encode };
  if (isReedSolomon(code))
    return {
      positions: unerased(k, []),
      encode: (message) => field.withKernel((K) => code.structure.completed(K, message)),
    };
  if (isAg(code)) return curveForm(code);
  if (structure.family === 'folded') return formOf(structure.reductions!()[0].base as StructuredCode<E>);
  const own = derivationOf(code)?.form?.();
  if (own) return own;
  checkEchelonSize(field, k, n * width);
  const generator = generatorRows(code);
  return formOfEchelon(field, n * width, (K) => rowSpace(K, loadRows(K, generator, n * width), n * width));
}

const forms = /* @__PURE__ */ new WeakMap<object, Form<Integer>>();

/** Its positions count symbols. */
export function formOf<E extends Integer>(given: StructuredCode<E>): Form<E> {
  const code = plain(given);
  if (!forms.has(code)) forms.set(code, newForm(code) as Form<Integer>);
  return forms.get(code) as Form<E>;
}

/** The words of a code, with their messages at the positions of its form. */
export function systematic<E extends Integer>(code: StructuredCode<E>): Derivation<E> {
  const rows = onRows(plain(code), systematic);
  return (
    rows ??
    withTwin(plain(code), {
      encode: (message) => formOf(code).encode(message),
      read: (codeword) => formOf(code).positions.map((i) => codeword[i]),
    })
  );
}

/** The symbols of a word outside the positions of its form, less those of the codeword that agrees with it there. */
export function syndromeOf<E extends Integer>(code: StructuredCode<E>, word: readonly E[]): E[] {
  const { positions, encode } = formOf(code);
  const codeword = encode(positions.map((i) => word[i]));
  return unerased(word.length, positions).map((i) => code.field.sub(word[i], codeword[i]));
}

/** The matrix of `syndromeOf`. */
export function parityChecks<E extends Integer>(code: StructuredCode<E>): E[][] {
  const { field, k } = code;
  const n = code.n * code.width;
  checkEchelonSize(field, n - k, n, undefined, 0);
  const quick = plain(code);
  if (isReedSolomon(quick) && k < n) return reedSolomonChecks(quick);
  checkEchelonSize(field, k, n, 2 ** 28, 0);
  const { positions, encode } = formOf(code);
  const others = unerased(n, positions);
  const rows = others.map((own) => Array.from({ length: n }, (_, i) => (i === own ? field.one : field.zero)));
  positions.forEach((position, i) => {
    const codeword = encode(positions.map((_, j) => (i === j ? field.one : field.zero)));
    others.forEach((other, r) => (rows[r][position] = field.neg(codeword[other])));
  });
  return rows;
}

/** The dual code, in systematic form on its last positions. */
function reedSolomonChecks<E extends Integer>(code: GrsCode<E>): E[][] {
  const { n, k, structure } = code;
  const checks = multipliersOf(code, 'check');
  const mirrored = siblingOf(code, [...structure.nodes.points].reverse(), n - k, checks.reverse());
  return generatorRows(mirrored)
    .map((row) => row.reverse())
    .reverse();
}
