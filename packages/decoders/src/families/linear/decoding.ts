// Information-set decoding (Prange; Lee and Brickell), made complete: the errors are a light pattern in the coset of the
// word, and the levels of several information sets hold every such pattern. Below half the distance the first is the
// only one, which gives `unique`. Past it the search goes on to the end, as a plan of `exhaustive`.
import type { Integer } from '@rs/field';
import type { Pricing } from '../../costs/pricing.js';
import { lastPassing } from '../../decoding/degrees.js';
import type { Method, Plan, Request } from '../../decoding/method.js';
import type { Found, Received } from '../../decoding/received.js';
import { searchMethod } from '../../exhaustive/search.js';
import { type Level, levelsFor, stepsOf } from './levels.js';
import { Coset, FALSE_DISTANCE, levelSteps, type Quest } from './patterns.js';
import type { SystematicForms } from './systematic-forms.js';

export function linearMethods<E extends Integer>(
  forms: SystematicForms<E>,
  distance: number,
  costsOf: Pricing,
): Method<E>[] {
  const { field, n, k } = forms;
  const order = Number(field.order);
  const { rates, product, pointwise, bytes } = costsOf(field);
  const questFor = (radius: number, erasures: number): Quest => ({
    radius,
    upToScale: false,
    solvable: radius + erasures < distance,
  });
  const stepsFor = (quest: Quest) => (weight: number) => levelSteps(order, k, weight, quest);

  /** Before the erasures are known, each set is taken to share what the number of positions left forces on it. */
  const plannedLevels = (radius: number, erasures: number): Level[] => {
    const shared = forms.sets.map((set, i) => (i === 0 ? 0 : Math.max(set.shared, (i + 1) * k - (n - erasures))));
    return levelsFor(shared, k, radius, stepsFor(questFor(radius, erasures)));
  };
  const setCount = (levels: readonly Level[]): number => levels.reduce((most, { set }) => Math.max(most, set + 1), 0);

  function plan({ radius, erasures }: Request): Plan<E> {
    const levels = plannedLevels(radius, erasures);
    const [sets, steps] = [setCount(levels), stepsOf(levels, stepsFor(questFor(radius, erasures)))];
    const reduction = erasures > 0 ? k * ((n + k) * rates.linearSymbol + k * n * pointwise) : 0;
    const start = (sets + 2) * (rates.linearSet + rates.linearSymbol * n + 2 * k * n * product) + sets * reduction;
    const step =
      order === 2
        ? rates.linearBitStep + rates.linearBitError * radius
        : rates.linearStep + (n - k) * product + rates.weighingSymbol * Math.min(n - k, 2 * radius);
    return {
      search: { method: 'enumeration', positions: 0, steps },
      work: start + steps * step,
      memory: (sets + 4) * k * n * bytes,
      run: (received) => search(received, radius),
    };
  }

  function search(received: Received<E>, radius: number): Found<E>[] {
    const { word, erasures, progress } = received;
    const quest = questFor(radius, erasures.length);
    return field.withKernel((K) => {
      const most = erasures.length && setCount(plannedLevels(radius, erasures.length));
      const sets = forms.setsAvoiding(K, erasures, most);
      if (sets.length === 0) throw new RangeError(FALSE_DISTANCE);
      const found: Found<E>[] = [];
      /** A codeword this near leaves no room for another within the radius. */
      const isOnly = (errors: number): boolean => errors + radius + erasures.length < distance;
      const keep = (pattern: E[]): boolean => {
        const codeword = word.map((symbol, i) => K.scalars.sub(symbol, pattern[i]));
        found.push({ codeword, message: forms.messageOf(K, codeword) });
        const wrong = (symbol: E): boolean => symbol !== field.zero;
        return isOnly(pattern.filter(wrong).length - erasures.filter((i) => wrong(pattern[i])).length);
      };
      const cosets: Coset<E>[] = [];
      levelsFor(
        sets.map(({ shared }) => shared),
        k,
        radius,
        stepsFor(quest),
      ).some(({ set, weight }) =>
        (cosets[set] ??= new Coset(K, field, sets[set], received)).search(weight, quest, keep, progress),
      );
      return found;
    });
  }

  const unique: Method<E> = {
    algorithm: 'unique',
    boundName: 'half the distance',
    bound: (erasures) => Math.floor((distance - 1 - erasures) / 2),
    johnson: (erasures) => johnsonOver(BigInt(field.order), n - erasures, distance - erasures),
    plan: (request) => ({ ...plan(request), search: undefined }),
  };
  // As many erasures as the distance may leave no information set, and are left to plain enumeration.
  return [unique, searchMethod(forms, (request) => (request.erasures < distance ? plan(request) : undefined))];
}

/** The q-ary Johnson radius: the largest t <= r n with (r n - t)^2 > r n (r n - d), for r = 1 - 1 / q. */
function johnsonOver(q: bigint, n: number, d: number): number {
  const scaled = (q - 1n) * BigInt(n);
  return lastPassing(0, Number(scaled / q), (t) => (scaled - q * BigInt(t)) ** 2n > scaled * (scaled - q * BigInt(d)));
}
