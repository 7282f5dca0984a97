/** Rows in brackets: the innermost lists. Anything else must be wrapping, so that no entry is dropped unseen. */
import { LIMITS, pastLimit } from '../limits.js';
import { quoted } from '../messages.js';
import { cellsIn } from './cells.js';
import { lineEnds } from './printouts.js';
import type { Contents, List, Row } from './types.js';

const OPENING = '([{';
const CLOSING = ')]}';

/** What programs print around a list: `w :=`, `vector(GF(256),`, `array(`, `, dtype=uint8)`, a label such as `3:`. */
const WRAPPING =
  /\b(?:GF|FiniteField)\([^()[\]]{1,80}\)|\bshape=\([\d, ]*\)|\b(?:dtype|order)=[\w.^*]+|\b[a-z_][\w.]{0,40}(?:\s{0,8}:?=|(?=\())|^ *[\w ]{1,40}:(?= *[[(])/gim;

interface Written {
  readonly line: number;
  readonly text: string;
  readonly list: List;
}

const hasRowsAndColumns = ({ text }: Written): boolean => /[;\n]/.test(text) && /\w[ ,]+\S/.test(text);

function innermostLists(text: string, source: string): Written[] {
  const lists: Written[] = [];
  const open: { list: List; line: number }[] = [];
  let [line, previous] = [1, ''];
  for (const [, between, bracket] of text.matchAll(/([^()[\]{}]*)(.?)/g)) {
    const closes = bracket !== '' && CLOSING.includes(bracket);
    if (previous === ']' && between[0] === "'" && hasRowsAndColumns(lists.at(-1)!)) {
      throw new SyntaxError(`${source}, line ${line}: the matrix is transposed by its '; write it out in rows`);
    }
    if (closes && previous !== '' && OPENING.includes(previous)) {
      open.at(-1)!.list.spaced = previous === '[' && /^ [^,;]* $/.test(between);
      lists.push({ ...open.at(-1)!, text: between });
    } else if (cellsIn(between).length > 0 && (bracket !== '' || open.length === 0)) {
      const at = line + lineEnds(between.slice(0, between.search(/[^\s,;]/))).length;
      throw new SyntaxError(
        `${source}, line ${at}: ${quoted(cellsIn(between)[0])} is outside the brackets that hold the rows`,
      );
    }
    line += between.split('\n').length - 1;
    if (closes && open.pop()?.list.bracket !== OPENING[CLOSING.indexOf(bracket)]) {
      throw new SyntaxError(`${source}, line ${line}: "${bracket}" closes no matching bracket`);
    }
    if (!closes && bracket !== '') {
      const parent = open.at(-1)?.list;
      if (parent) parent.children++;
      if (open.push({ list: { bracket, parent, children: 0 }, line }) > LIMITS.nesting) {
        throw pastLimit(`${source}, line ${line}: the depth of brackets`, LIMITS.nesting);
      }
    }
    previous = bracket;
  }
  if (open.length > 0) {
    throw new SyntaxError(`${source}, line ${open[0].line}: "${open[0].list.bracket}" is never closed`);
  }
  return lists;
}

/** In MATLAB's single pair of brackets, a semicolon or a line end parts the rows. */
function matrixRows({ line, text, list }: Written): Row[] {
  const rows = text
    .split('\n')
    .flatMap((part, i) => part.split(';').map((row) => ({ line: line + i, cells: cellsIn(row), list })));
  return rows.filter(({ cells }) => cells.length > 0);
}

export function listRows(text: string, source: string, contents: Contents): Row[] {
  const lists = innermostLists(text.replace(WRAPPING, lineEnds), source);
  const whole = lists.map(({ line, text: inside, list }) => ({ line, cells: cellsIn(inside), list }));
  const isMatrix = ({ text: inside, list }: Written): boolean =>
    list.bracket === '[' && !list.parent && /[;\n]/.test(inside);
  if (!lists.some(isMatrix)) return whole;
  const parted = lists.flatMap((written, i) => (isMatrix(written) ? matrixRows(written) : whole[i]));
  // Without a semicolon, a line end may only wrap a long list.
  const readings = lists.some(({ text: inside }) => inside.includes(';')) ? [parted, whole] : [whole, parted];
  return readings.find((rows) => rows.length > 0 && contents.fits(rows)) ?? readings[0];
}
