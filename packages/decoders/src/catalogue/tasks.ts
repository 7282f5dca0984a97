// From a user's code and options to a row of the table, with everything checked.
import type { Integer } from '@rs/field';
import { checkChoice } from '@rs/field/kernel';
import { measuredCosts } from '../costs/pricing.js';
import { type Algorithm, checkOptionKeys, type Methods, settledOptions } from '../decoding/algorithm.js';
import { Chooser, type Task } from '../decoding/chooser.js';
import type { BlockCode } from '../decoding/code.js';
import type { DecoderOptions, DecoderParameters } from '../decoding/options.js';
import { subjectOf } from '../decoding/refusals.js';
import { structured, type StructuredCode } from '../decoding/structure.js';

/** The part of the table that a function can reach. The others may be missing from the bundle. */
export interface Menu {
  readonly rows: readonly Algorithm[];
  /** The row for `auto`, and for options that name none. */
  readonly usual: Algorithm;
  readonly helpers?: Methods;
  /** Keys that the options may have beside those of a decoder. */
  readonly otherKeys?: readonly string[];
}

/**
 * The algorithms that apply to a code, and take such words: first those that it inherits, and last those that may leave a word
 * undecided.
 */
export function namesFor(
  code: StructuredCode,
  rows: readonly Algorithm[],
  words?: 'hard' | 'soft',
): DecoderParameters['algorithm'][] {
  return rows
    .filter(({ input }) => !words || input === words || input === 'both')
    .flatMap(({ among, methods }) => (among ? [] : methods(code, { costsOf: measuredCosts }).slice(0, 1)))
    .sort((a, b) => Number(!!a.isFallible) - Number(!!b.isFallible) || Number(!a.isInherited) - Number(!b.isInherited))
    .map(({ algorithm }) => algorithm);
}

export function taskOf<E extends Integer>(given: BlockCode<E>, options: DecoderOptions, menu: Menu): Task<E> {
  const { rows, usual, helpers, otherKeys } = menu;
  checkOptionKeys(options, rows, otherKeys);
  const name = checkChoice(options.algorithm ?? usual.name, 'algorithm', [
    ...new Set(['auto', ...rows.map((row) => row.name)]),
  ]);
  const algorithm = rows.find((row) => row.name === name) ?? usual;
  const task = { algorithm, options: settledOptions(options, algorithm, rows), code: structured(given), helpers };
  if (new Chooser(task).methods.length > 0) return task;

  const { code } = task;
  if (algorithm.methods(code, { costsOf: measuredCosts }).length > 0)
    throw new RangeError(`${algorithm.name} takes no multiplicity or listSize`);
  if (rows.length === 1) throw new RangeError(`${algorithm.name} does not apply to ${code.name}`);
  const advice = algorithm.needs
    ? `: it needs ${algorithm.needs}`
    : `; use ${namesFor(code, rows, algorithm.input === 'hard' ? 'hard' : undefined).join(', ')}`;
  throw new RangeError(`${algorithm.name} does not apply to ${subjectOf(code)}${advice}`);
}
