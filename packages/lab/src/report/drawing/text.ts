/** Text laid out without a font. */

/** A generous width of one character, at the chart's own size. */
export const CHARACTER = 7.2;

/** The style of notes, and of the labels of landmarks. */
export const SMALL_PRINT = { fontSize: 11.5, fill: '#555555' } as const;

export const clipped = (text: string, length: number): string =>
  [...text].length > length ? `${[...text].slice(0, length - 1).join('')}…` : text;

/** At most `count` lines of `most` characters, broken at spaces where there are any. */
export function wrapped(text: string, most: number, count: number): string[] {
  // Lines of nearly equal length leave no word on its own.
  const length = Math.min(most, Math.ceil(text.length / Math.max(1, Math.ceil(text.length / most))) + 12);
  const lines = text.match(new RegExp(String.raw`\S.{0,${length - 1}}(?=\s|$)|\S{1,${length}}`, 'gu')) ?? [''];
  return lines.length > count
    ? [...lines.slice(0, count - 1), clipped(lines.slice(count - 1).join(' '), length)]
    : lines;
}
