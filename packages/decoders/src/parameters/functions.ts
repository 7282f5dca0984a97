// Questions about radii and costs that need no decoder.
import { checkInteger } from '@rs/field/kernel';
import type { Code } from '../codes/types.js';
import { methodsFor } from '../decoding/create.js';
import type { DecoderParameters, ParameterOptions } from '../decoding/types.js';
import { exhaustivePlanner } from '../exhaustive/method.js';
import { reedSolomonPlanners } from '../reed-solomon/planners.js';
import { asKoetterVardy } from '../soft/koetter-vardy.js';
import { reedSolomonSizes } from '../soft/reed-solomon.js';
import { nominalCosts } from '../thresholds.js';
import { checkOptions, Chooser } from './choice.js';
import type { Planner } from './planner.js';

/** A code, or just the length and dimension of a Reed-Solomon code. */
export type CodeOrSize = Code | { readonly n: number; readonly k: number };

function plannersFor(code: CodeOrSize): readonly Planner[] {
  if (typeof code !== 'object' || code === null || 'type' in code) return methodsFor(code as Code);
  checkInteger(code.k, 'k', 1, checkInteger(code.n, 'n', 1, 2 ** 40));
  const { n, k } = code;
  const planners = reedSolomonPlanners(n, k);
  const costs = nominalCosts(n);
  const guruswamiSudan = planners.find(({ algorithm }) => algorithm === 'guruswami-sudan')!;
  return [
    ...planners,
    asKoetterVardy(guruswamiSudan, reedSolomonSizes(n, k, costs)),
    exhaustivePlanner({ n, k, order: n + 1, designedDistance: n - k + 1, costs, shortens: true }, planners),
  ];
}

function ask<T>(
  code: CodeOrSize,
  options: ParameterOptions,
  question: (chooser: Chooser<Planner>, erasures: number) => T,
): T {
  checkOptions(options, ['erasures']);
  const chooser = new Chooser(code, plannersFor(code), options);
  return question(chooser, checkInteger(options.erasures ?? 0, 'erasures', 0, code.n));
}

/** The algorithms that decode words of this code, `auto` aside. */
export function algorithmsFor(code: CodeOrSize): DecoderParameters['algorithm'][] {
  return plannersFor(code).map((planner) => planner.algorithm);
}

/** The number of errors below half the designed distance. */
export function uniqueRadius(code: CodeOrSize, erasures = 0): number {
  return largestRadius(code, { algorithm: 'unique', erasures, maxWork: Infinity, maxMemory: Infinity });
}

/**
 * The largest radius below the Johnson bound: the binary one for BCH and Goppa codes.
 *
 * @example
 * johnsonRadius({ n: 255, k: 223 }); // 17
 */
export function johnsonRadius(code: CodeOrSize, erasures = 0): number {
  return ask(code, { erasures }, (chooser) => chooser.checkedBound(erasures));
}

/**
 * What `createDecoder` would choose: the least multiplicity and list size for the radius, and the estimated cost.
 * Throws where it would.
 *
 * @example
 * decodingParameters({ n: 255, k: 223 }, { algorithm: 'wu', radius: 17 }); // { multiplicity: 8, listSize: 120, ... }
 */
export function decodingParameters(code: CodeOrSize, options: ParameterOptions = {}): DecoderParameters {
  return ask(code, options, (chooser, erasures) => chooser.choose(erasures).parameters);
}

/**
 * The largest radius at which the list is complete and the cost is within the limits; -1 if there is none.
 * With `multiplicity` and `listSize`, it is the radius that they guarantee.
 *
 * @example
 * largestRadius({ n: 255, k: 128 }, { algorithm: 'guruswami-sudan', multiplicity: 3, listSize: 4 }); // 68
 */
export function largestRadius(code: CodeOrSize, options: ParameterOptions = {}): number {
  return ask(code, options, (chooser, erasures) => chooser.largestRadius(erasures));
}
