// A method is one algorithm on one code. Asked for a radius, it gives a plan: what a word would cost, and how to decode it.
import type { Integer } from '@rs/field';
import type { Cost } from '../costs/algebra.js';
import type { DegreeLimits, Degrees } from './degrees.js';
import { DEFAULT_LIMITS } from './limits.js';
import type { DecoderParameters, SearchPlan } from './options.js';
import type { Found, Received } from './received.js';
import type { SoftSearch, WeightedInterpolator } from './soft.js';

/** What a plan must do. The radius is within the method's bound, unless the request `isForced` or `isHopeful`. */
export interface Request extends DegreeLimits {
  readonly radius: number;
  readonly erasures: number;
  /** Asks an algorithm that may miss for a plan past its bound, which decodes nearly all random errors. */
  readonly isHopeful?: boolean;
  /** The cost of the best plan so far, past which there is no need to look. */
  readonly toBeat?: Cost;
}

export interface Plan<E> extends Cost {
  /** The values that the plan settles, which join a decoder's parameters. */
  readonly degrees?: Degrees;
  /** How `exhaustive` goes about it. */
  readonly search?: SearchPlan;
  /** Codewords, among which are all within the radius. Repeats and farther ones are sorted out afterwards. */
  run(received: Received<E>): Found<E>[];
  readonly soft?: SoftSearch<E>;
}

export interface Method<E extends Integer> {
  readonly algorithm: DecoderParameters['algorithm'];
  /** The algorithm that does the work, if that is another. */
  readonly runs?: DecoderParameters['algorithm'];
  /** How errors speak of `bound`, such as `the Johnson bound`. */
  readonly boundName: string;
  /** What a refusal adds about the bound, as a sentence without its full stop. */
  readonly boundNote?: string;
  /** The largest radius, at any cost. Negative if there are too many erasures. */
  bound(erasures: number): number;
  /** The code's Johnson radius, where no algorithm of its family has that as its bound. */
  johnson?(erasures: number): number;
  /** The default radius, limits permitting, where it does not follow from cheap interpolation. */
  usualRadius?(erasures: number): number;
  /** Undefined if it cannot do what is asked. */
  plan(request: Request): Plan<E> | undefined;
  /** Whether its plans may throw an `UndecidedError`. */
  readonly isFallible?: boolean;
  /** Whether it came through a reduction. */
  readonly isInherited?: boolean;
  /** Gives the code `koetter-vardy` and list recovery. */
  readonly interpolator?: WeightedInterpolator<E>;
}

/** How far a method goes. */
export type Reach = Pick<Method<Integer>, 'boundName' | 'bound'>;

/** The Johnson radius of a code, from the methods that `auto` chooses among. */
export function johnsonAmong<E extends Integer>(methods: readonly Method<E>[], erasures: number): number {
  return Math.max(...methods.map((method) => method.johnson?.(erasures) ?? method.bound(erasures)));
}

/** The least work, though anything within the usual limit on memory comes first. Of equals, the earliest. */
export function cheapest<T extends Cost>(options: readonly (T | undefined)[]): T | undefined {
  const excess = ({ memory }: Cost): number => Number(memory > DEFAULT_LIMITS.memory);
  return options.filter((option) => option !== undefined).sort((a, b) => excess(a) - excess(b) || a.work - b.work)[0];
}

/** As a part of another plan, a larger multiplicity loses to the alternatives, or could never run. */
const INNER_MULTIPLICITY = 200;

/** The cheapest plan of these methods, for use as a part of another. */
export function innerPlan<E extends Integer>(
  methods: readonly Method<E>[],
  radius: number,
  erasures: number,
): (Plan<E> & Pick<Method<E>, 'algorithm'>) | undefined {
  return cheapest(
    methods.map(({ algorithm, bound, plan }) => {
      const own = radius <= bound(erasures) ? plan({ radius, erasures, largest: INNER_MULTIPLICITY }) : undefined;
      return own && { ...own, algorithm };
    }),
  );
}
