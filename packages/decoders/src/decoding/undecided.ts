// The two ways in which a word, and not just the number of its erasures, can leave a decoder without a list.

/**
 * Thrown instead of a list that might be short: `hidden-derivative` could not settle this word, and no other algorithm
 * reaches the radius within the limits. Its `name` is `UndecidedError`, also in another copy of this package.
 */
export class UndecidedError extends Error {
  override readonly name = 'UndecidedError';

  constructor(
    /** The radius at which the word's list is unknown. */
    readonly radius: number,
  ) {
    super(
      `hidden-derivative cannot settle this word at radius ${radius}, as its equations share a factor, and no other ` +
        'algorithm is within the limits; raise maxWork or maxMemory, or try other parameters or a smaller radius',
    );
  }
}

/** Thrown where erasures past the distance hide a codeword. */
export class AmbiguousError extends RangeError {
  constructor(count: string) {
    super(
      `the erasures are too many for this word: ${count} codewords agree with the rest of it, and exhaustive lists them`,
    );
  }
}
