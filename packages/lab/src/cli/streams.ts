/** Where the commands read and print. */
import { existsSync } from 'node:fs';
import type { CodeSpec } from '@rs/decoders';
import { isShorthand, parseCode } from '../codes/catalogue.js';
import { readBytes } from '../input/files.js';
import { LIMITS, pastLimit } from '../input/limits.js';
import { decodeText } from '../input/text.js';
import { formatJson } from '../storage/atomic.js';

export interface Input {
  readonly bytes: Uint8Array;
  readonly source: string;
}

export const print = (text: string): void => void process.stdout.write(`${text}\n`);
export const printJson = (value: unknown): void => void process.stdout.write(formatJson(value));

/** False for standard input, which is `-` or no name. `wanted` says what to give when nothing is piped in. */
export function namesFile(file: string | undefined, wanted: string): file is string {
  if (file === undefined && process.stdin.isTTY) throw new Error(`give ${wanted}, or - to type on standard input`);
  return file !== undefined && file !== '-';
}

export async function readInput(file: string | undefined, wanted: string): Promise<Input> {
  if (namesFile(file, wanted)) return { bytes: readBytes(file), source: file };
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of process.stdin) {
    if ((size += chunk.length) > LIMITS.fileBytes) throw pastLimit('standard input', LIMITS.fileBytes, 'bytes');
    chunks.push(chunk);
  }
  return { bytes: Buffer.concat(chunks), source: 'standard input' };
}

/** A file's name. A word by itself is likelier a file that is missing than a variable, unless it is a product of x, y and a generator. */
const FILE_NAME = /^(?:-|[^\s^*+]+\.[a-z]{2,4}|(?![xy]*(?:a|alpha|z\d*)?$)[a-z]\w{2,})$/i;

/** The text of a polynomial: the argument itself, the file that it names, or standard input. */
export async function readExpression(
  argument: string | undefined,
  noun: string,
): Promise<{ text: string; source: string }> {
  const isFile = argument === undefined || existsSync(argument) || FILE_NAME.test(argument);
  const { bytes, source } = isFile ? await readInput(argument, noun) : { bytes: argument, source: noun };
  const text = decodeText(bytes, source);
  if (text.trim() === '') throw new SyntaxError(`${source} is empty`);
  return { text, source };
}

/** The code of `--code`: a shorthand, or a file that holds a spec, an experiment or results. */
export async function readCode(text: string): Promise<CodeSpec> {
  const inline = text.trimStart().startsWith('{');
  if (!inline && (isShorthand(text) || (!existsSync(text) && !/[/\\]|\.\w+$/.test(text)))) return parseCode(text);
  const { parseCodeFile } = await import('../experiment/reading.js');
  if (inline) return parseCodeFile(text, '--code');
  const bytes = readBytes(text);
  try {
    return parseCodeFile(bytes, text);
  } catch (error) {
    if (!bytes.includes('{'.charCodeAt(0))) (error as Error).message += `; if it holds a matrix, write linear:${text}`;
    throw error;
  }
}

/** The text of a flag such as `--word` if it was given, and otherwise the file. */
export async function readFlagOrFile(
  file: string | undefined,
  [flag, text]: [string, string | undefined],
): Promise<Input> {
  if (text === undefined) return readInput(file, `a file or ${flag}`);
  if (file !== undefined) throw new Error(`give a file or ${flag}, not both`);
  return { bytes: Buffer.from(text), source: flag };
}
