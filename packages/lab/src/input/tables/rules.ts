/** Whether a line or a column is a label or data is decided by a table of rules, of which the first that holds counts. */
import type { Guess } from './types.js';

/** A likely verdict is a guess, and is reported. */
export type Verdict = 'label' | 'likely label' | 'likely data' | 'data';

export type Rule<Evidence> = readonly [name: string, verdict: Verdict, holds: (e: Evidence) => boolean | undefined];

/** What no rule speaks of is data. */
export function verdictOf<Evidence>(rules: readonly Rule<Evidence>[], evidence: Evidence): Verdict {
  return rules.find(([, , holds]) => holds(evidence))?.[1] ?? 'data';
}

export const isSkipped = (verdict: Verdict): boolean => verdict.endsWith('label');

export const guessesIn = (verdict: Verdict, line: number, about: Guess['about']): Guess[] =>
  verdict.startsWith('likely') ? [{ line, about, skipped: isSkipped(verdict) }] : [];
