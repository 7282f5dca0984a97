/** The layout of a word file: which pieces of its text are symbols, and which of them belong together. */
import { LIMITS, pastLimit } from './limits.js';
import { quoted } from './messages.js';

/** A line of symbols, or a bracketed list of them. */
export interface Row {
  readonly line: number;
  readonly cells: string[];
  readonly bracketed: boolean;
}

const OPENING = '([{';
const CLOSING = ')]}';

/** A spreadsheet's error values, such as #N/A, are no comments: a word would vanish with them. */
export const COMMENT = /(?:#(?!N\/A\b|[A-Z/0]{3,6}[!?])|\/\/|^\s*%).*/s;

/** What programs print around a list: `w :=`, `vector(GF(256),`, `array(`, `, dtype=uint8)`, a prompt. */
const WRAPPING =
  /\b(?:GF|FiniteField)\([^()[\]]{1,80}\)|\b(?:dtype|order)=[\w.^*]+|\b[a-z_][\w.]{0,40}(?:\s{0,8}:?=|(?=\())|^(?:sage:|gap>|>>>)/gim;

/** Hides the brackets of GAP's `Z(2^4)` from the scan for lists. */
const hideGap = (text: string): string => text.replace(/\bZ\(([\d^]+)\)/g, 'Z<$1>');

function splitCells(text: string): string[] {
  const cells = text.split(/[,;]/).flatMap((part) => {
    // Quotes hold one cell or, from a spreadsheet, a whole word. Spaces around + and * lie inside a symbol.
    const bare = part.replace(/["'“”‘’]/g, '').trim();
    return bare
      .replace(/\s+/g, ' ')
      .replace(/ ?([+*^]) ?/g, '$1')
      .split(' ');
  });
  const first = cells.findIndex(Boolean);
  return first < 0 ? [] : cells.slice(first, cells.findLastIndex(Boolean) + 1);
}

/** A title, or column names: `received words`, `c0,c1,c2`. Names that are also hexadecimal must count up or down. */
function isHeader(line: string, isSymbol: (cell: string) => boolean): boolean {
  if (/[[{]|^\s*\(/.test(line)) return false;
  const cells = splitCells(line);
  const names = cells.filter((cell) => /^[\p{L}_\ufffd]/u.test(cell) && !isSymbol(cell));
  const numbersInARow = cells.some((cell, i) => /^\d+$/.test(cell) && /^\d+$/.test(cells[i - 1]));
  const mostlyNames = names[0] === cells[0] ? 2 * names.length >= cells.length : 2 * names.length > cells.length;
  if (mostlyNames && !numbersInARow) return true;
  const counts = (run: string[]): boolean => {
    const [, stem, first] = /^([a-z])([01])$/i.exec(run[0] ?? '') ?? [];
    return run.length > 2 && stem !== undefined && run.every((cell, i) => cell === `${stem}${Number(first) + i}`);
  };
  const numbered = cells.filter((cell) => isSymbol(cell) || /^[a-z]\d+$/i.test(cell));
  return counts(numbered) || counts(numbered.toReversed());
}

/** The innermost bracketed lists. Anything else must be wrapping, so that no symbol is dropped unseen. */
function bracketedRows(text: string, source: string): Row[] {
  const rows: Row[] = [];
  const open: { bracket: string; line: number }[] = [];
  let [line, previous] = [1, ''];
  for (const [, between, bracket] of text.matchAll(/([^()[\]{}]*)(.?)/g)) {
    const closes = bracket !== '' && CLOSING.includes(bracket);
    const cells = splitCells(between);
    if (closes && previous !== '' && OPENING.includes(previous)) {
      rows.push({ line: open.at(-1)!.line, cells, bracketed: true });
    } else if (cells.length > 0 && (bracket !== '' || open.length === 0)) {
      const at = line + between.slice(0, between.search(/[^\s,;]/)).split('\n').length - 1;
      throw new SyntaxError(`${source}, line ${at}: ${quoted(cells[0])} is outside the brackets that hold the words`);
    }
    line += between.split('\n').length - 1;
    if (closes && open.pop()?.bracket !== OPENING[CLOSING.indexOf(bracket)]) {
      throw new SyntaxError(`${source}, line ${line}: "${bracket}" closes no matching bracket`);
    }
    if (!closes && bracket !== '' && open.push({ bracket, line }) > LIMITS.nesting) {
      throw pastLimit(`${source}, line ${line}: the depth of brackets`, LIMITS.nesting);
    }
    previous = bracket;
  }
  if (open.length > 0) throw new SyntaxError(`${source}, line ${open[0].line}: "${open[0].bracket}" is never closed`);
  return rows;
}

/** The rows of a word file, less its comments, blank lines and leading headers. */
export function readRows(text: string, source: string, isSymbol: (cell: string) => boolean): Row[] {
  const lines = hideGap(text)
    .split('\n')
    .map((line) => line.replace(COMMENT, ''));
  const start = lines.findIndex((line) => /[^\s,;"]/.test(line) && !isHeader(line, isSymbol));
  // With nothing but headers, they are read as words, so that the error says what is wrong with them.
  const body = lines.map((line, i) => (i < start ? '' : line));
  if (body.some((line) => /[()[\]{}]/.test(line))) {
    return bracketedRows(
      body.join('\n').replace(WRAPPING, (found) => found.replace(/[^\n]/g, '')),
      source,
    );
  }
  return body
    .map((line, i) => ({ line: i + 1, cells: splitCells(line), bracketed: false }))
    .filter(({ cells }) => cells.length > 0);
}
