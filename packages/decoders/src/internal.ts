// What `@rs/lab` of the same version asks of this package beyond its public face. Any of it may change or go.
import type { Integer } from '@rs/field';
import { ALGORITHMS, WHOLE_TABLE } from './catalogue/algorithms.js';
import type { Code } from './catalogue/codes.js';
import { taskOf } from './catalogue/tasks.js';
import { nominalCosts } from './costs/pricing.js';
import { Chooser } from './decoding/chooser.js';
import { defaultRadius } from './decoding/default-radius.js';
import type { DecoderOptions } from './decoding/options.js';
import { type Evaluation, structured } from './decoding/structure.js';
import { isReedSolomon } from './families/reed-solomon/structure.js';

export { ALGORITHMS };
export type { RankingDecoder } from './catalogue/decoders.js';
export { RATES } from './costs/rates.js';
export type { Algorithm } from './decoding/algorithm.js';
export { AmbiguousError } from './decoding/undecided.js';
export { DEFAULT_LIMITS } from './decoding/limits.js';
export { contentsOf, differences, symbolsAt, symbolsOf } from './decoding/positions.js';
export { type Evaluation, generatorRow } from './decoding/structure.js';
export { isWeight } from './soft/beliefs/weights.js';
export type { TextLimits } from './text/dialect.js';
export { lineAt, pastLimit, quoted, within } from './text/messages.js';
export { Parser } from './text/parser.js';

/** Undefined unless the codewords are values of the polynomials of degree below k. */
export function evaluationOf(code: Code): Evaluation<Integer> | undefined {
  return structured(code).structure.evaluation?.();
}

/** Whether the code's family guarantees that any k positions fix a codeword. */
export function isSeparable(code: Code): boolean {
  return isReedSolomon(structured(code));
}

/** The default radius under these limits, even if measured costs would refuse it; -1 if there is none. */
export function defaultRadiusOf(code: Code, options: DecoderOptions, erasures: number): number {
  return defaultRadius(taskOf(code, options, WHOLE_TABLE), erasures);
}

/**
 * The largest radius that these erasures leave under the bounds of default radii, where a method now has a larger one. It is
 * Infinity otherwise, and for a decoder whose own radius is past those bounds.
 */
export function steadyRadius(code: Code, options: DecoderOptions, erasures: number): number {
  const task = taskOf(code, options, WHOLE_TABLE);
  const [steady, current] = [new Chooser(task, nominalCosts), new Chooser(task)];
  const hasGrown = current
    .methodsAt(erasures)
    .some((method, i) => method.bound(erasures) > steady.methods[i].bound(erasures));
  return hasGrown && (options.radius ?? 0) <= steady.bound(0) ? steady.largestRadius(erasures) : Infinity;
}
