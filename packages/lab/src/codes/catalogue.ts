/** Every family of codes, and their shorthands. */
import { type Code, codeFromSpec, type CodeSpec, type Frame } from '@rs/decoders';
import { LIMITS, pastLimit } from '../input/limits.js';
import { listed, quoted, within } from '../input/messages.js';
import { splitShorthand } from '../input/settings.js';
import { ag } from './families/ag.js';
import { binary } from './families/binary.js';
import { cyclic } from './families/cyclic.js';
import { derived } from './families/derived.js';
import { linear } from './families/linear.js';
import { reedSolomon } from './families/reed-solomon.js';
import { wide } from './families/wide.js';
import type { CodeFamily } from './family.js';

export const FAMILIES: readonly CodeFamily[] = [reedSolomon, binary, cyclic, ag, linear, wide, derived];

const CODES = new Map(FAMILIES.flatMap(({ shorthands }) => Object.entries(shorthands)));
const FRAMES = new Map(FAMILIES.flatMap(({ frames = {} }) => Object.entries(frames)));
const SERIES = new Map(FAMILIES.flatMap(({ series = {} }) => Object.entries(series)));
const WRAPPERS = new Map(FAMILIES.flatMap(({ wrappers = {} }) => Object.entries(wrappers)));
const SERIES_WRAPPERS = new Map([...WRAPPERS].filter(([, { seriesExample }]) => seriesExample));

export const CODE_EXAMPLES = [...CODES.values(), ...WRAPPERS.values()].map(({ example }) => example);
export const SERIES_EXAMPLES = [
  ...[...SERIES.values()].map(({ example }) => example),
  ...[...SERIES_WRAPPERS.values()].map(({ seriesExample }) => seriesExample!),
];

/** Whether the text starts like a shorthand, and not like the name of a file such as `rs.json` or `dual`. */
export function isShorthand(text: string): boolean {
  const [name] = splitShorthand(text);
  const mark = text.trim().charAt(name.length);
  return mark ? ':('.includes(mark) && (CODES.has(name) || WRAPPERS.has(name)) : CODES.has(name);
}

/** Names the shorthand in an error, and adds an example to a `SyntaxError` that has none. */
function reading<T>(subject: string, example: string, read: () => T): T {
  try {
    return within(subject, read);
  } catch (error) {
    if (error instanceof SyntaxError && !error.message.includes(', as in ')) error.message += ` (example: ${example})`;
    throw error;
  }
}

/** The shorthand inside all wrappers, and what puts them around its spec. */
function unwrap(shorthand: string, noun: 'code' | 'family'): [core: string, wrap: (spec: CodeSpec) => CodeSpec] {
  const layers: ((spec: CodeSpec) => CodeSpec)[] = [];
  for (let text = shorthand; ;) {
    const [name, rest] = splitShorthand(text);
    const wrapper = (noun === 'code' ? WRAPPERS : SERIES_WRAPPERS).get(name);
    if (!wrapper) return [text, (spec) => layers.reduceRight((code, wrap) => wrap(code), spec)];
    if (layers.length === LIMITS.wrappers)
      throw pastLimit(`${noun} ${quoted(shorthand)}: the number of nested constructions`, LIMITS.wrappers);
    const example = noun === 'code' ? wrapper.example : wrapper.seriesExample!;
    const { inner, wrap } = reading(`${noun} ${quoted(text)}`, example, () => wrapper.open(rest));
    layers.push(wrap);
    text = inner;
  }
}

/** `parseCode`, with files found from `folder`. Without one, no file is read. */
export function expandCode(shorthand: string, folder: string | undefined): CodeSpec {
  if (typeof shorthand !== 'string') throw new TypeError(`a shorthand must be a string, but is ${typeof shorthand}`);
  const [core, wrap] = unwrap(shorthand, 'code');
  const [name, rest] = splitShorthand(core);
  const code = CODES.get(name);
  if (!code) throw new SyntaxError(`${quoted(core)} is not a code; write one like ${listed(CODE_EXAMPLES)}`);
  return wrap(reading(`code ${quoted(core)}`, code.example, () => code.expand(rest, folder)));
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
  const [core, wrap] = unwrap(shorthand, 'family');
  const [name, rest] = splitShorthand(core);
  const series = SERIES.get(name);
  if (!series) throw new SyntaxError(`${quoted(core)} is not a family; write one like ${listed(SERIES_EXAMPLES)}`);
  return within(`family ${quoted(core)}`, () => series.expand(rest)).map(wrap);
}
