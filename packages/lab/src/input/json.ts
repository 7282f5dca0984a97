/** JSON as people write it, with comments and trailing commas, read so that each value keeps its line. */
import { dirname } from 'node:path';
import jsonc, { type Node, type ParseError } from 'jsonc-parser';
import { LIMITS, pastLimit } from './limits.js';
import { lineAt, quoted } from './messages.js';
import { decodeText } from './text.js';

/** A value, and the way to name a place in it. */
export interface Document {
  readonly value: unknown;
  /** Where the paths in it start from. */
  readonly folder: string;
  /** Such as `experiment.json, line 4`. */
  locate(path: readonly PropertyKey[]): string;
}

/** A value that came from a program, and so has no lines. */
export const documentOf = (value: unknown, source: string): Document => ({ value, folder: '.', locate: () => source });

/** The value under one key of a document. */
export function partOf(document: Document, key: string): Document {
  return { ...document, value: Object(document.value)[key], locate: (path) => document.locate([key, ...path]) };
}

/** The parser recurses, so depth is checked first. */
function checkNesting(text: string, place: (offset: number) => string): void {
  const scanner = jsonc.createScanner(text, true);
  for (let depth = 0; scanner.getPosition() < text.length;) {
    scanner.scan();
    const first = text[scanner.getTokenOffset()];
    if (first === ']' || first === '}') depth = Math.max(0, depth - 1);
    else if ((first === '[' || first === '{') && ++depth > LIMITS.nesting) {
      throw pastLimit(`${place(scanner.getTokenOffset())}: the depth of brackets`, LIMITS.nesting);
    }
  }
}

function syntaxProblem(text: string, { error, offset, length }: ParseError): string {
  const found = text.slice(offset, offset + length);
  const problem = jsonc.printParseErrorCode(error).replace(/\B[A-Z]/g, ' $&');
  const advice = /^['‘“\p{L}]/u.test(found) ? '; keys and text go in straight double quotes' : '';
  return `not valid JSON: ${problem.toLowerCase()} at ${found ? quoted(found) : 'the end'}${advice}`;
}

/** Repeated keys are errors. Integers too large for a double become decimal strings, so that no digit is lost. */
export function parseJson(input: string | Uint8Array, source: string): Document {
  // Pasted text brings no-break spaces with it; those in strings are kept.
  const text = decodeText(input, source).replace(/"(?:[^"\\\n]|\\.){0,4096}"?|\u00a0/g, (s) =>
    s[0] === '"' ? s : ' ',
  );
  const place = (offset: number): string => `${source}, line ${lineAt(text, offset)}`;
  if (text.trim() === '') throw new SyntaxError(`${source} is empty`);
  checkNesting(text, place);
  const errors: ParseError[] = [];
  const root = jsonc.parseTree(text, errors, { allowTrailingComma: true });
  if (errors.length > 0) throw new SyntaxError(`${place(errors[0].offset)}: ${syntaxProblem(text, errors[0])}`);

  function valueOf(node: Node): unknown {
    if (node.type === 'array') return node.children!.map(valueOf);
    if (node.type === 'object') {
      const entries = new Map<string, unknown>();
      for (const [key, value] of node.children!.map((property) => property.children!)) {
        if (entries.has(key.value)) throw new SyntaxError(`${place(key.offset)}: key ${quoted(key.value)} is repeated`);
        entries.set(key.value, valueOf(value));
      }
      return Object.fromEntries(entries);
    }
    if (node.type === 'string' && node.value.includes('\ufffd')) {
      throw new SyntaxError(`${place(node.offset)}: ${quoted(node.value)} is not UTF-8; save the file as UTF-8`);
    }
    if (node.type !== 'number' || Number.isSafeInteger(node.value)) return node.value;
    const literal = text.slice(node.offset, node.offset + node.length);
    return /^-?\d+$/.test(literal) ? literal : node.value;
  }

  return {
    value: valueOf(root!),
    folder: dirname(source),
    locate(path) {
      for (let length = path.length; ; length--) {
        const node = jsonc.findNodeAtLocation(root!, path.slice(0, length) as (string | number)[]);
        if (node) return place(node.offset);
      }
    },
  };
}
