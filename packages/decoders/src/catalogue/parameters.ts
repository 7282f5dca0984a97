// Questions about radii and costs that need no decoder.
import type { Integer } from '@rs/field';
import { checkChoice, checkInteger, checkKeys } from '@rs/field/kernel';
import { nominalCosts } from '../costs/pricing.js';
import { choose, pricingFor } from '../decoding/choice.js';
import { Chooser, type Task } from '../decoding/chooser.js';
import { johnsonAmong } from '../decoding/method.js';
import type { DecoderParameters, ParameterOptions } from '../decoding/options.js';
import { checkErasureCount } from '../decoding/refusals.js';
import { structured, type StructuredCode } from '../decoding/structure.js';
import { codeOfSize } from '../families/reed-solomon/structure.js';
import { ALGORITHMS, UNIQUE, WHOLE_TABLE } from './algorithms.js';
import { AUTO_BOUNDS } from './bounds.js';
import type { Code } from './codes.js';
import { type Menu, namesFor, taskOf } from './tasks.js';

/** A code, or just the length and dimension of a Reed-Solomon code. */
export type CodeOrSize = Code | { readonly n: number; readonly k: number };

function codeOf(code: CodeOrSize): StructuredCode {
  if (typeof code !== 'object' || code === null || 'type' in code) return structured(code as Code);
  checkInteger(code.k, 'k', 1, checkInteger(code.n, 'n', 1, 2 ** 40));
  return codeOfSize(code.n, code.k);
}

function question(code: CodeOrSize, options: ParameterOptions, part: Menu): [Task<Integer>, erasures: number] {
  const menu = { ...part, otherKeys: ['erasures', 'observer'] };
  return [taskOf(codeOf(code), options, menu), checkInteger(options.erasures ?? 0, 'erasures', 0, code.n)];
}

/** Throws if the erasures leave no radius. */
function chooserFor(
  code: CodeOrSize,
  options: ParameterOptions,
  menu: Menu,
  costsOf = pricingFor(options.observer),
): [Chooser<Integer>, erasures: number] {
  const [task, erasures] = question(code, options, menu);
  const chooser = new Chooser(task, costsOf);
  checkErasureCount(chooser, erasures);
  return [chooser, erasures];
}

/**
 * The algorithms that decode hard words of this code, or its soft words.
 *
 * @example
 * algorithmsFor({ n: 255, k: 239 }, { input: 'soft' }); // ['koetter-vardy', 'gmd', 'chase']
 */
export function algorithmsFor(
  code: CodeOrSize,
  options: { readonly input?: 'hard' | 'soft' } | undefined,
): DecoderParameters['algorithm'][];
/** The algorithms that decode hard words of this code, `auto` aside. */
export function algorithmsFor(code: CodeOrSize): DecoderParameters['algorithm'][];
export function algorithmsFor(code: CodeOrSize, given: object | number = {}): DecoderParameters['algorithm'][] {
  // In `codes.map(algorithmsFor)` the second argument is an index.
  const options: { input?: unknown } = typeof given === 'number' ? {} : given;
  checkKeys(options, 'the options', ['input']);
  return namesFor(codeOf(code), ALGORITHMS, checkChoice(options.input ?? 'hard', 'input', ['hard', 'soft'] as const));
}

/** The number of errors below half the designed distance, or half the order bound where default radii follow that. */
export function uniqueRadius(code: CodeOrSize, erasures = 0): number {
  const [chooser] = chooserFor(
    code,
    { algorithm: 'unique', erasures, maxWork: Infinity, maxMemory: Infinity },
    { rows: [UNIQUE], usual: UNIQUE },
    nominalCosts,
  );
  return chooser.largestRadius(erasures);
}

/**
 * The largest radius below the Johnson bound: the binary one for narrow-sense binary BCH and Goppa codes, the q-ary one
 * for linear codes, and that of the enclosing code for other BCH and cyclic codes.
 *
 * @example
 * johnsonRadius({ n: 255, k: 223 }); // 17
 */
export function johnsonRadius(code: CodeOrSize, erasures = 0): number {
  const [{ methods }] = chooserFor(code, { erasures }, { rows: [AUTO_BOUNDS], usual: AUTO_BOUNDS }, nominalCosts);
  return johnsonAmong(methods, erasures);
}

/**
 * What `createDecoder` would choose: the least multiplicity and list size for the radius, and the estimated cost.
 * Throws where it would.
 *
 * @example
 * decodingParameters({ n: 255, k: 223 }, { algorithm: 'wu', radius: 17 }); // { multiplicity: 8, listSize: 120, ... }
 */
export function decodingParameters(code: CodeOrSize, options: ParameterOptions = {}): DecoderParameters {
  const [task, erasures] = question(code, options, WHOLE_TABLE);
  return choose(task, erasures, options.radius, options.observer).parameters;
}

/**
 * The largest radius at which the list is complete and the cost is within the limits; -1 if there is none.
 * With `multiplicity` and `listSize`, it is the radius that they guarantee. For `power` with `allowIncomplete`, it is the
 * radius at which nearly all random errors are decoded.
 *
 * @example
 * largestRadius({ n: 255, k: 128 }, { algorithm: 'guruswami-sudan', multiplicity: 3, listSize: 4 }); // 68
 */
export function largestRadius(code: CodeOrSize, options: ParameterOptions = {}): number {
  const [chooser, erasures] = chooserFor(code, options, WHOLE_TABLE);
  return chooser.largestRadius(erasures);
}
