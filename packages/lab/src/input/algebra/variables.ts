/** Which two names a polynomial is written in, and which of them is the unknown. */
import type { Field, FiniteField } from '@rs/field';
import { quoted } from '../messages.js';
import { GENERATOR } from './generators.js';

/** The unknown `y` is a series in `x`. */
export interface Variables {
  readonly x: string;
  readonly y: string;
}

export const X_AND_Y: Variables = { x: 'x', y: 'y' };

const NAME = /^\p{L}[\p{L}\d_]*$/u;
/** Comments and numbers, which may hold letters; or a name, and an opening bracket right after it. */
const WORD = /#.*|0[xX][\da-fA-F]+|\d+(?:\.\d*)?(?:[eE][-+−–]?\d+)?|(\p{L}[\p{L}\d_]*)(\(?)/gu;

/** The variables of a text. `unknown` is the user's choice, which is needed unless a convention makes it plain. */
export function variablesOf(field: Field<unknown>, text: string, unknown?: string): Variables {
  if (unknown !== undefined && !NAME.test(unknown))
    throw new SyntaxError(`--unknown takes a name, not ${quoted(unknown)}`);
  const body = text.replace(/^((?:\s|#.*\n)*)Q\s*=/, '$1');
  const words = wordsIn(body);
  const isGenerator = (word: string): boolean =>
    (field as FiniteField).degree > 1 && GENERATOR.test(word) && word !== unknown;
  // In x and y alone, case does not matter, and factors need nothing between them.
  const isClassic = words.every((word) => /^[xy]+$/i.test(word) || isGenerator(word.replace(/^[xy]+/i, '')));
  if (isClassic && (unknown === undefined || /^y$/i.test(unknown))) return X_AND_Y;

  for (const [, word, bracket] of body.matchAll(WORD)) {
    if (bracket && word.length > 1 && !/^[xy]+$/i.test(word))
      throw new SyntaxError(`${quoted(word)} looks like a function, which Q cannot have; a product needs "*" here`);
  }
  const names = namesAmong(words.filter((word) => !isGenerator(word)));
  refuseBarePowers(names, unknown);
  if (names.length > 2)
    throw new SyntaxError(`Q may have two variables, but has ${names.slice(0, 6).map(quoted).join(', ')}`);
  const generator = words.find(isGenerator);
  if (generator !== undefined && names.length < 2 && !isClassic) {
    throw new SyntaxError(
      `${quoted(generator)} could be a variable or the generator of ${field.name}; write the variables as x and y`,
    );
  }
  const y = unknown ?? plainUnknown(names);
  if (!names.includes(y))
    throw new SyntaxError(
      `the unknown ${quoted(y)} is not in Q, which has ${names.map(quoted).join(' and ') || 'no variable'}`,
    );
  return { x: names.find((name) => name !== y) ?? (/^x$/i.test(y) ? 't' : 'x'), y };
}

/** Each word once, in order. A text may have millions of matches, so they are not kept. */
function wordsIn(text: string): string[] {
  const words = new Set<string>();
  for (const [, word] of text.matchAll(WORD)) if (word) words.add(word);
  return [...words];
}

/** A word is a product if each of its letters is known to be a variable. */
function namesAmong(words: string[]): string[] {
  const letters = new Set(words.flatMap((word) => ([...word].length === 1 || /^[xy]+$/i.test(word) ? [...word] : [])));
  const names = [...letters, ...words.filter((word) => ![...word].every((letter) => letters.has(letter)))];
  const glued = names.find(
    (word) => /^\p{L}{2}$/u.test(word) && [...word].some((letter) => letters.has(letter) || /[xy]/.test(letter)),
  );
  if (glued !== undefined)
    throw new SyntaxError(`${quoted(glued)} could be a name or a product; write ${[...glued].join('*')}, or rename it`);
  return names;
}

/** Singular prints x^2 y as `x2y`. Digits are surely part of a name only beside one like `x1`, or an unknown that has some. */
function refuseBarePowers(names: string[], unknown = ''): void {
  if (/\d/.test(unknown) || names.some((name) => /\p{L}[01]$/u.test(name))) return;
  const power = names.find((name) => /^\p{L}\d*(?:\p{L}\d*)?$/u.test(name) && /\d/.test(name));
  if (power === undefined) return;
  const written = power.replace(/\d+/g, '^$&').replace(/(?<=.)\p{L}/u, '*$&');
  throw new SyntaxError(`${quoted(power)} could be a name or a power; write ${written}, or rename it`);
}

/** y is the unknown wherever it occurs, and x is the variable, except beside t. */
function plainUnknown(names: string[]): string {
  const y = names.find((name) => /^y$/i.test(name));
  const others = names.filter((name) => !/^x$/i.test(name));
  if (y !== undefined) return y;
  if (others.length === 1 && (names.length === 1 || others[0] !== 't')) return others[0];
  throw new SyntaxError(`either of ${names.map(quoted).join(' and ')} could be the unknown; say which with --unknown`);
}
