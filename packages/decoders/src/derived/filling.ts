// Erasures by linear algebra, for words that have as many as the distance or more.
import type { Integer } from '@rs/field';
import { reduceRows } from '@rs/field/kernel';
import { productWork } from '../costs/algebra.js';
import { measuredCosts, type Pricing } from '../costs/pricing.js';
import { withinRadius } from '../decoding/decoder.js';
import type { Method } from '../decoding/method.js';
import { symbolsAt, unerased } from '../decoding/positions.js';
import type { Word } from '../decoding/received.js';
import type { StructuredCode } from '../decoding/structure.js';
import { AmbiguousError } from '../decoding/undecided.js';
import { isAg } from '../families/ag/structure.js';
import { isReedSolomon } from '../families/reed-solomon/structure.js';
import { uniqueMethod } from '../families/reed-solomon/unique.js';
import { plain } from './derivation.js';
import { formOf } from './forms.js';

/** The codeword that agrees with a word outside its erasures, if there is one. Throws if the erasures hide a codeword. */
export function filled<E extends Integer>(code: StructuredCode<E>, { word, erasures }: Word<E>): E[] | undefined {
  const { field } = code;
  const twin = plain(code);
  const unique = isReedSolomon(twin)
    ? uniqueMethod(twin, measuredCosts)
    : isAg(twin) && (twin as StructuredCode<E>).structure.methods?.(measuredCosts)[0];
  if (unique && unique.bound(erasures.length) >= 0) {
    const found = unique.plan({ radius: 0, erasures: erasures.length })!.run({ word, erasures });
    return withinRadius({ word, erasures }, found, 0)[0]?.codeword;
  }

  const { positions, encode } = formOf(code);
  const erased = new Set(symbolsAt(erasures, code.width));
  const message = positions.map((i) => word[i]);
  const unknowns = [...positions.keys()].filter((j) => erased.has(positions[j]));
  const checks = unerased(word.length, positions).filter((i) => !erased.has(i));

  // A row holds what an unknown adds at the checks, and names it. The last row is what the checks lack.
  const width = checks.length + unknowns.length;
  const units = unknowns.map((j) => encode(positions.map((_, i) => (i === j ? field.one : field.zero))));
  const known = encode(message);
  const solution = field.withKernel((K) => {
    const at = K.zeros((units.length + 1) * width);
    const last = at + units.length * width;
    units.forEach((unit, u) => {
      K.write(
        at + u * width,
        checks.map((i) => unit[i]),
      );
      K.set(at + u * width + checks.length + u, field.one);
    });
    K.write(
      last,
      checks.map((i) => field.sub(known[i], word[i])),
    );
    if (reduceRows(K, at, units.length, width, 1).some((pivot) => pivot >= checks.length)) throw new AmbiguousError();
    if (K.trimmed(last, checks.length) > 0) return undefined;
    return K.read(last + checks.length, units.length);
  });
  if (!solution) return undefined;
  unknowns.forEach((j, u) => (message[j] = solution[u]));
  return encode(message);
}

export function fillingMethod<E extends Integer>(code: StructuredCode<E>, costsOf: Pricing): Method<E> {
  const { field, n, k, width } = code;
  const costs = costsOf(field);
  const length = n * width;
  return {
    algorithm: 'exhaustive',
    boundName: 'what the erasures leave',
    bound: (erasures) => ((n - erasures) * width >= k ? 0 : -1),
    plan({ erasures }) {
      const unknowns = Math.min(k, erasures * width);
      const encoding = costs.rates.linearSymbol * length + 4 * productWork(costs, length);
      return {
        search: { method: 'enumeration', positions: 0, steps: 1 },
        work: (unknowns + 3) * encoding + unknowns * unknowns * (length - k) * costs.product,
        memory: 8 * (unknowns + 3) * length + 2 * unknowns * (length - k) * costs.bytes,
        run(received) {
          const codeword = filled(code, received);
          return codeword ? [{ codeword, message: code.unencode(codeword) }] : [];
        },
      };
    },
  };
}
