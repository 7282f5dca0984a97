/** How an experiment names a user's module. */
import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { z } from 'zod';
import { quoted } from '../input/messages.js';
import { parseNumber } from '../input/numbers.js';
import { expecting, orText } from '../input/validation.js';

/** A user's ES module. It is loaded only under `allowModules`. */
export interface ModuleReference {
  /** The path of a local file: from the folder of the file that names it, or in a program from the working folder. */
  readonly module: string;
  /** JSON values, which the module's default export gets. Default: `{}`. */
  readonly options?: Readonly<Record<string, unknown>>;
  /** Of the file, followed by those that it imports by path. A run fills it in, and refuses a module that differs. */
  readonly sha256?: string;
}

/** Throws on a URL, unless it is that of a local file. */
export function localPath(text: string): string {
  const path = /^file:\/\/\//i.test(text) ? fileURLToPath(text) : text;
  // One letter before a colon is a drive, and two slashes start the name of a server.
  if (/^\s*(?:[a-z][a-z\d+.-]+:|[/\\]{2})/i.test(path))
    throw new RangeError(`${quoted(text)} is not a local file, and only those are loaded`);
  return path;
}

const path = expecting('the path of a local file');
const digest = expecting('64 hexadecimal digits');

export const referenceKeys = {
  module: orText(localPath, z.string(path).regex(/^\P{Cc}{1,4096}$/u, path)),
  options: z
    .custom<Record<string, unknown>>(
      (value) => z.record(z.string(), z.json()).safeParse(value).success,
      expecting('an object of JSON values'),
    )
    .optional(),
  sha256: z
    .string(digest)
    .regex(/^[\da-f]{64}$/, digest)
    .optional(),
};

/**
 * `./chase.mjs,flips=4` as a reference; undefined for a text that names no module. A value is a number, `true`, `false`,
 * or text.
 */
export function parseReference(text: string): ModuleReference | undefined {
  const [, module, rest] = /^(.*?\.[cm]?js)(?:[,:](.*))?$/s.exec(text.trim()) ?? [];
  if (rest === undefined) return module ? { module } : undefined;
  const options = new Map<string, unknown>();
  for (const item of rest.split(',')) {
    const [, key, value] = /^\s*([\w-]+)\s*=\s*(.*?)\s*$/s.exec(item) ?? [];
    if (!key) throw new SyntaxError(`${quoted(item)} must be an option of the module, such as flips=4`);
    if (options.has(key)) throw new SyntaxError(`${key} is given twice`);
    options.set(
      key,
      /^(?:true|false)$/.test(value)
        ? JSON.parse(value)
        : /^[+-]?[\d.]+(?:e[+-]?\d+)?$/i.test(value)
          ? parseNumber(value)
          : value,
    );
  }
  return { module, options: Object.fromEntries(options) };
}

/** For tables and figures: `chase, flips 4`. */
export function nameOf({ module, options = {} }: ModuleReference): string {
  const settings = Object.entries(options).map(
    ([key, value]) => `${key} ${typeof value === 'string' ? value : JSON.stringify(value)}`,
  );
  const name = [basename(module).replace(/(?<=.)\.[cm]?js$/, ''), ...settings].join(', ');
  return (name.length > 80 ? `${name.slice(0, 77)}...` : name).replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, '?');
}
