// Measured crossovers. They decide which method runs, never what it returns.

/** Where the fast algorithm leaves the paper's recursion for something cheaper. Each keeps it quasi-linear. */
export interface Tuning {
  /** What the recursion costs, in products as long as Q for each level of its trees. Below it, Roth-Ruckenstein runs. */
  readonly baseCost: number;
  /** Shifts are computed whole while their total number of rows is at most this many times that of Q. */
  readonly wholeShifts: number;
  /** Whether Q is split at precision 1 when no root of Q(0, y) takes more than half its degree. */
  readonly splitEarly: boolean;
  /** Whether the terms that all roots share are found with one shift. */
  readonly centre: boolean;
}

export const TUNING: Tuning = { baseCost: 9, wholeShifts: 4, splitEarly: true, centre: true };

/** The share of `baseCost` that is left where all roots are simple, and so are lifted in one pass. */
export const SIMPLE_SHARE = 0.55;
/** One shift to the centroid pays if the roots could share this many terms. */
export const CENTRED_TERMS = 4;
/** Nanoseconds for one step of Roth-Ruckenstein beside its vector operations. */
export const STEP_COST = 500;
/** Nanoseconds for one of those operations beside its elements. */
export const ROW_COST = 15;
/** Nanoseconds that such a product stands for beside its arithmetic. */
export const RECURSION_COST = { call: 4000, element: 8 } as const;
/** Nanoseconds below which products in K[[x]][y] are not worth planning. */
export const UNPLANNED_COST = 600;
/** Division goes row by row when the divisor or the quotient has at most this many rows. */
export const LONG_DIVISION_ROWS = 4;
/** Horner's rule shifts up to this many rows by a series, and makes up to this many passes for a constant. */
export const HORNER_ROWS = { series: 4, constant: 512 } as const;

/** Nanoseconds for the gcd of two integers, over the square of their length in bits. */
export const GCD_COST = 1 / 450;
/** Nanoseconds that Newton's iteration over the rationals spends for each row of Q, on a term and on each of its bits. */
export const FRACTION_COST = { term: 10_000, bit: 60 } as const;
/**
 * A recurrence is sought for at least `leastTerms` terms, and `termsPerDegree` times the degree in x. The search may take
 * this `share` of the time that is estimated without it, from a `sample` of the terms.
 */
export const RECURRENCE = { leastTerms: 48, termsPerDegree: 4, share: 0.5, sample: 1 / 8 } as const;
