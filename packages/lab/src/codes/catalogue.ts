/** Every family of codes, and their shorthands. */
import { type Code, codeFromSpec, type CodeSpec, type Frame } from '@rs/decoders';
import { listed, quoted, within } from '../input/messages.js';
import { splitShorthand } from '../input/settings.js';
import { ag } from './families/ag.js';
import { binary } from './families/binary.js';
import { cyclic } from './families/cyclic.js';
import { linear } from './families/linear.js';
import { reedSolomon } from './families/reed-solomon.js';
import { wide } from './families/wide.js';
import type { CodeFamily } from './family.js';

export const FAMILIES: readonly CodeFamily[] = [
  reedSolomon,
  binary,
  cyclic,
  ag,
  linear,
  wide({ code: expandCode, series: parseSeries }),
];

const CODES = new Map(FAMILIES.flatMap(({ shorthands }) => Object.entries(shorthands)));
const FRAMES = new Map(FAMILIES.flatMap(({ frames = {} }) => Object.entries(frames)));
const SERIES = new Map(FAMILIES.flatMap(({ series = {} }) => Object.entries(series)));

export const CODE_EXAMPLES = [...CODES.values()].map(({ example }) => example);
export const SERIES_EXAMPLES = [...SERIES.values()].map(({ example }) => example);

/** Whether the text starts like a shorthand, and not like the name of a file such as `rs.json`. */
export function isShorthand(text: string): boolean {
  return CODES.has(splitShorthand(text)[0]) && /^[\w-]+($|[:(])/.test(text.trim());
}

/** `parseCode`, with files found from `folder`. Without one, no file is read. */
export function expandCode(shorthand: string, folder: string | undefined): CodeSpec {
  if (typeof shorthand !== 'string') throw new TypeError(`a shorthand must be a string, but is ${typeof shorthand}`);
  const [name, rest] = splitShorthand(shorthand);
  const { example, expand } = CODES.get(name) ?? {};
  if (!expand) throw new SyntaxError(`${quoted(shorthand)} is not a code; write one like ${listed(CODE_EXAMPLES)}`);
  try {
    return within(`code ${quoted(shorthand)}`, () => expand(rest, folder));
  } catch (error) {
    if (error instanceof SyntaxError && !error.message.includes(', as in ')) error.message += ` (example: ${example})`;
    throw error;
  }
}

/**
 * The spec of a code given by shorthand. A file that it names is found from the working folder.
 *
 * @example
 * parseCode('rs:255,223'); // { type: 'rs', field: { order: 256 }, n: 255, k: 223 }
 */
export function parseCode(shorthand: string): CodeSpec {
  return expandCode(shorthand, '.');
}

/** A code that is given as itself, by its spec or by a shorthand. */
export function codeOf(given: Code | CodeSpec | string): Code {
  if (typeof given === 'string') return codeFromSpec(parseCode(given));
  return codeFromSpec('spec' in Object(given) && 'encode' in given ? given.spec : (given as CodeSpec));
}

/** The frame of a shorthand such as `qr:5-Q,whole`; undefined for one of a single code. */
export function parseFrame(shorthand: string): Frame | undefined {
  const [name, rest] = splitShorthand(shorthand);
  return /\bwhole\b/.test(rest) ? within(`code ${quoted(shorthand)}`, () => FRAMES.get(name)?.(rest)) : undefined;
}

/** The specs of a family at one length, such as `rs:255`. */
export function parseSeries(shorthand: string): CodeSpec[] {
  const [name, rest] = splitShorthand(shorthand);
  const series = SERIES.get(name);
  if (!series) throw new SyntaxError(`${quoted(shorthand)} is not a family; write one like ${listed(SERIES_EXAMPLES)}`);
  return within(`family ${quoted(shorthand)}`, () => series.expand(rest));
}
