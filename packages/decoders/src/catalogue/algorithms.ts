// The table of algorithms. Each row is a constant of its own, so that a bundle with one decoder drops the others.
import type { Integer } from '@rs/field';
import type { Algorithm, Context, Methods } from '../decoding/algorithm.js';
import type { Method } from '../decoding/method.js';
import type { StructuredCode } from '../decoding/structure.js';
import { MAX_LENGTH } from '../decoding/words.js';
import { fillingMethod } from '../derived/filling.js';
import { asDirect, exhaustiveMethod, listingMethod } from '../exhaustive/method.js';
import { agGuruswamiSudanMethod } from '../families/ag/guruswami-sudan.js';
import { agKeyEquations } from '../families/ag/power.js';
import { binaryPuncturingMethod } from '../families/binary/puncturing.js';
import { binaryUniqueMethod } from '../families/binary/unique.js';
import { binaryWuMethod } from '../families/binary/wu.js';
import { guruswamiSudanMethod } from '../families/reed-solomon/guruswami-sudan.js';
import {
  checkHiddenDegrees,
  hiddenDerivativeMethod,
  LARGEST_DERIVATIVE_DEGREE,
} from '../families/reed-solomon/hidden-derivative.js';
import { keyEquations } from '../families/reed-solomon/power.js';
import { puncturingMethod } from '../families/reed-solomon/puncturing.js';
import { shorteningMethod } from '../families/reed-solomon/shortening.js';
import { uniqueMethod } from '../families/reed-solomon/unique.js';
import { wuMethod } from '../families/reed-solomon/wu.js';
import { chaseMethod } from '../soft/chase.js';
import { gmdMethod } from '../soft/gmd.js';
import { koetterVardyMethods, withSoftListSize } from '../soft/koetter-vardy.js';
import { osdMethod } from '../soft/osd.js';
import { UniqueTrials } from '../soft/trials.js';
import { familyMethods, inheritedOr, powerMethods } from './families.js';
import type { Menu } from './tasks.js';

const S_AND_L = { multiplicity: 's', listSize: 'l' };

/** The methods of each in turn. */
const joined =
  (...parts: Methods[]): Methods =>
  (code, context) =>
    parts.flatMap((methods) => methods(code, context));

export const UNIQUE: Algorithm = {
  name: 'unique',
  input: 'hard',
  methods: /* @__PURE__ */ familyMethods('unique', {
    grs: uniqueMethod,
    binary: binaryUniqueMethod,
  }),
};

export const GURUSWAMI_SUDAN: Algorithm = {
  name: 'guruswami-sudan',
  input: 'hard',
  degrees: S_AND_L,
  methods: /* @__PURE__ */ familyMethods('guruswami-sudan', { grs: guruswamiSudanMethod, ag: agGuruswamiSudanMethod }),
};

export const WU: Algorithm = {
  name: 'wu',
  input: 'hard',
  degrees: S_AND_L,
  methods: /* @__PURE__ */ familyMethods('wu', { grs: wuMethod, binary: binaryWuMethod }),
};

export const LINEAR_ALGEBRAIC: Algorithm = {
  name: 'linear-algebraic',
  input: 'hard',
  degrees: { listSize: 'window' },
  reportsProgress: true,
  methods: /* @__PURE__ */ familyMethods('linear-algebraic', {}),
};

/** What `auto` chooses among. Each has a bound, and lists every codeword within it. */
const BOUNDED = [UNIQUE, GURUSWAMI_SUDAN, WU, LINEAR_ALGEBRAIC];
const bounded: Methods = (code, context) => BOUNDED.flatMap(({ methods }) => methods(code, context));

const trialsOf = <E extends Integer>(unique: Methods, code: StructuredCode<E>, context: Context): UniqueTrials<E> =>
  new UniqueTrials(code, unique(code, context), context.costsOf(code.field));

/** The codes of `koetter-vardy` need no binary decoder, so its bundle holds none. */
const uniqueOnPoints = /* @__PURE__ */ familyMethods('unique', { grs: uniqueMethod });

export const KOETTER_VARDY: Algorithm = {
  name: 'koetter-vardy',
  input: 'both',
  degrees: S_AND_L,
  settle: withSoftListSize,
  methods: (code, context) =>
    koetterVardyMethods(GURUSWAMI_SUDAN.methods(code, context), trialsOf(uniqueOnPoints, code, context)),
};

/** The row of an algorithm that lists what `unique` finds in several trials. */
function byTrials(
  name: Algorithm['name'],
  method: <E extends Integer>(trials: UniqueTrials<E>) => Method<E>,
  options?: Algorithm['options'],
): Algorithm {
  return {
    name,
    input: 'soft',
    options,
    incomplete: 'refused',
    needs: 'a code with one symbol in each position',
    methods: (code, context) => (code.width > 1 ? [] : [method(trialsOf(UNIQUE.methods, code, context))]),
  };
}

const GMD = /* @__PURE__ */ byTrials('gmd', gmdMethod);

const CHASE = /* @__PURE__ */ byTrials('chase', chaseMethod, {
  flips: { least: 0, most: MAX_LENGTH, usual: 4, help: 'the positions to try with their second symbol' },
});

const OSD: Algorithm = {
  name: 'osd',
  input: 'soft',
  options: {
    order: { least: 0, most: MAX_LENGTH, usual: 2, help: 'the most bits to flip in the information set' },
  },
  incomplete: 'refused',
  needs: 'a binary code with one bit in each position',
  methods: (code, { costsOf }) => (code.width === 1 && code.field.order === 2 ? [osdMethod(code, costsOf)] : []),
};

export const POWER: Algorithm = {
  name: 'power',
  input: 'hard',
  degrees: S_AND_L,
  incomplete: 'hopeful',
  reportsProgress: true,
  methods: /* @__PURE__ */ powerMethods({ grs: keyEquations, ag: agKeyEquations }, UNIQUE),
};

const searches = /* @__PURE__ */ familyMethods('exhaustive', { grs: shorteningMethod }, 'searches');
const exhaustive = /* @__PURE__ */ inheritedOr((code, context) => [
  exhaustiveMethod(code, context.costsOf, bounded(code, context), searches(code, context)),
]);
const votes = /* @__PURE__ */ familyMethods(
  undefined,
  { grs: puncturingMethod, binary: binaryPuncturingMethod },
  'searches',
);
const puncturing = /* @__PURE__ */ inheritedOr((code, context) =>
  votes(code, context).map((search) => listingMethod(code, context.costsOf, [search])),
);
const hiddenDerivative = /* @__PURE__ */ familyMethods(
  'hidden-derivative',
  { grs: hiddenDerivativeMethod },
  'algorithms',
);
const infallible = /* @__PURE__ */ joined(bounded, exhaustive, puncturing);

export const EXHAUSTIVE: Algorithm = {
  name: 'exhaustive',
  input: 'hard',
  reportsProgress: true,
  methods: exhaustive,
  reserves: /* @__PURE__ */ joined(puncturing, (code, context) => hiddenDerivative(code, context).map(asDirect)),
  mayBeUndecided: true,
  standIns: infallible,
};

export const HIDDEN_DERIVATIVE: Algorithm = {
  name: 'hidden-derivative',
  input: 'hard',
  degrees: { multiplicity: 'm', derivativeDegree: 'M', listSize: 'mu' },
  options: {
    derivativeDegree: {
      least: 0,
      most: LARGEST_DERIVATIVE_DEGREE,
      short: 'd',
      help: "fix the interpolant's degree in the derivative",
    },
  },
  settle: checkHiddenDegrees,
  incomplete: 'refused',
  reportsProgress: true,
  needs: 'a Reed-Solomon code of dimension 3 or more; exhaustive goes past the Johnson bound on any code',
  methods: hiddenDerivative,
  standIns: infallible,
};

const AUTO: Algorithm = {
  name: 'auto',
  input: 'hard',
  among: BOUNDED,
  methods: bounded,
  reserves: /* @__PURE__ */ joined(puncturing, hiddenDerivative),
  lastResorts: /* @__PURE__ */ inheritedOr((code, context) => [fillingMethod(code, context.costsOf)]),
  standIns: infallible,
  servesObservers: true,
  further: EXHAUSTIVE,
};

export const ALGORITHMS = /* @__PURE__ */ [AUTO].concat(
  BOUNDED,
  KOETTER_VARDY,
  POWER,
  EXHAUSTIVE,
  HIDDEN_DERIVATIVE,
  GMD,
  CHASE,
  OSD,
);

/** The methods that later runs of a reduction may use. */
const helpers: Methods = (code, context) => UNIQUE.methods(code, context);

export const WHOLE_TABLE: Menu = { rows: ALGORITHMS, usual: AUTO, helpers };

/** The algorithms that go past the Johnson bound draw on all that `auto` does. */
export function pastJohnson(usual: Algorithm): Menu {
  return { rows: [AUTO, ...BOUNDED, EXHAUSTIVE, HIDDEN_DERIVATIVE], usual, helpers };
}
