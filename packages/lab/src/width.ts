/** How the symbols of a position show in messages and files. */

/** What a count of positions is called. */
export const positionNoun = (width: number | undefined): string => ((width ?? 1) > 1 ? 'position' : 'symbol');

/** The sizes of a code for a file. A width of 1 is left out. */
export const widthKey = (width: number | undefined): { width?: number } => ((width ?? 1) > 1 ? { width } : {});
