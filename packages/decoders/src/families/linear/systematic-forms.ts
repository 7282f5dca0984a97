// A linear code as its decoders see it: a generator matrix, in systematic form on several information sets.
import type { FiniteField, Integer } from '@rs/field';
import { type Address, type Kernel, load, type Saved } from '@rs/field/kernel';
import { makeSystematic } from '../../algebra/echelon.js';
import { columnsOf, type InformationSet, informationSets } from './information-sets.js';

export class SystematicForms<E extends Integer> {
  readonly sets: readonly InformationSet[];
  private readonly generator: Saved;
  /** The inverse of the generator's columns on the first set. */
  private readonly inverse: Saved;

  /** `generator` has k independent rows of n. */
  constructor(
    K: Kernel<E>,
    readonly field: FiniteField<E>,
    readonly n: number,
    readonly k: number,
    generator: Address,
  ) {
    this.generator = K.save(generator, k * n);
    this.sets = informationSets(K, generator, this, []);
    const pair = K.zeros(2 * k * k);
    K.copyRows(pair, 2 * k, columnsOf(K, generator, k, n, this.sets[0].positions), k, k, k);
    for (let i = 0; i < k; i++) K.set(pair + 2 * k * i + k + i, field.one);
    const inverse = K.allocate(k * k);
    makeSystematic(K, pair, k, 2 * k).forEach((pivot, i) => K.copy(inverse + pivot * k, pair + 2 * k * i + k, k));
    this.inverse = K.save(inverse, k * k);
  }

  encode(K: Kernel<E>, message: readonly E[]): E[] {
    return times(K, message, this.generator, this.n);
  }

  /** The message of the codeword that agrees with the word on the first set. */
  messageOf(K: Kernel<E>, word: readonly E[]): E[] {
    return times(
      K,
      this.sets[0].positions.map((i) => word[i]),
      this.inverse,
      this.k,
    );
  }

  /** Up to `most` information sets outside the erasures. */
  setsAvoiding(K: Kernel<E>, erasures: readonly number[], most: number): readonly InformationSet[] {
    return erasures.length === 0 ? this.sets : informationSets(K, K.restore(this.generator), this, erasures, most);
  }
}

function times<E>(K: Kernel<E>, vector: readonly E[], matrix: Saved, columns: number): E[] {
  const out = K.zeros(columns);
  K.addProduct(out, 0, load(K, vector).at, 0, K.restore(matrix), columns, 1, vector.length, columns);
  const product = K.read(out, columns);
  K.release(out);
  return product;
}
