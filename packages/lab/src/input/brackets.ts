/** Text whose parts may hold their own separators inside brackets, as `3*(0,1),field=8` does. */
import { quoted } from './messages.js';

const CLOSING: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}' };

/** The offsets of the `separators` outside all brackets, or else the first bracket that has no partner. */
function scan(text: string, separators: string): number[] | string {
  const open: string[] = [];
  const offsets: number[] = [];
  for (let at = 0; at < text.length; at++) {
    const mark = text[at];
    if ('([{'.includes(mark)) open.push(mark);
    else if (')]}'.includes(mark) && CLOSING[open.pop() ?? ''] !== mark) return mark;
    else if (open.length === 0 && separators.includes(mark)) offsets.push(at);
  }
  return open[0] ?? offsets;
}

export const isBalanced = (text: string): boolean => typeof scan(text, '') !== 'string';

/** The parts between the `separators` outside all brackets. Each part but the first starts with its separator. */
export function splitBefore(text: string, separators: string): string[] {
  const offsets = scan(text, separators);
  if (typeof offsets === 'string') throw new SyntaxError(`the bracket ${quoted(offsets)} has no partner`);
  return [0, ...offsets].map((start, i) => text.slice(start, offsets[i]));
}

/** The parts between the commas outside all brackets. */
export const splitAtCommas = (text: string): string[] =>
  splitBefore(`,${text}`, ',')
    .slice(1)
    .map((part) => part.slice(1));
