/** The default radii that the first release may have given a decoder. Its cost estimates were not today's nominal ones. */
import { type Code, type DecoderOptions, decodingParameters } from '@rs/decoders';
import { defaultRadiusOf, isSeparable } from '@rs/decoders/internal';
import { goldilocks } from '@rs/field';
import { withLimits } from './receivers.js';

/**
 * The factors by which its limits may in effect have been tighter or looser. They held for all but 10 of 13,000 random
 * decoders, and those were `exhaustive` under a tight limit of the user's own.
 */
function spreadOf(code: Code): { tighter: number; looser: number; memory: number } {
  const { order, degree } = 'locatorField' in code ? (code.locatorField as Code['field']) : code.field;
  const hadKernel = typeof order === 'number' ? order <= 2 ** (degree === 1 ? 31 : 16) : order === goldilocks.order;
  if (hadKernel && isSeparable(code)) return { tighter: 10, looser: 16, memory: 4 };
  return { tighter: hadKernel ? 400 : 2000, looser: 16, memory: 32 };
}

/** Ascending. There is one where the limits played no part. */
export function firstRadii(code: Code, options: DecoderOptions, erasures: number): number[] {
  const { tighter, looser, memory } = spreadOf(code);
  const least = defaultRadiusOf(code, withLimits(options, 1 / tighter, 1 / memory), erasures);
  const most = defaultRadiusOf(code, withLimits(options, looser, memory), erasures);
  if (least === most) return [Math.max(0, most)];

  const costAt = (radius: number): string => {
    const { work, memory } = decodingParameters(code, { ...withLimits(options, Infinity), erasures, radius });
    return `${work} ${memory}`;
  };
  // No limit parts two radii of equal cost, as most of those below half the distance are.
  const half = Math.min(most, (code.designedDistance - 1 - erasures) >> 1);
  const radii = Array.from({ length: most - Math.max(0, least) + 1 }, (_, i) => Math.max(0, least) + i);
  return radii.filter((radius) => radius >= half || costAt(radius) !== costAt(radius + 1));
}
