/** The one reader of tables. It drops no row or column, and takes none for data, on a guess that it does not report. */
import { cellsIn, withQuotedDecimals } from './cells.js';
import { doubtsAbout } from './headers.js';
import { listRows } from './lists.js';
import { isNumbered, isText, numberingOf } from './names.js';
import { readSheet } from './sheets.js';
import type { Contents, Guess, Line, SourceOptions, Table } from './types.js';

const BRACKET = /[()[\]{}]/;

/** Whether a line above lists is empty, text or names. A name may be written `c[0]`. */
function isTitle(line: string, contents: Contents): boolean {
  const bare = line.replace(/(?<=\p{L})\[(\d+)\]/gu, '$1');
  if (/[[{]|^\s*\(/.test(bare)) return false;
  const fields = cellsIn(bare);
  if (fields.length === 0 || isText(fields, contents)) return true;
  return (numberingOf({ line: 0, fields }, contents)?.style ?? 'numbers') !== 'numbers';
}

/** Whether brackets hold the rows. In a sheet, they may hold a list in a quoted cell. */
function hasLists(body: string): boolean {
  const unquoted = body.replace(/"[^"\n]*"/g, '');
  return BRACKET.test(unquoted) || (BRACKET.test(body) && !/\w/.test(unquoted));
}

function readLists(body: string, titles: readonly Line[], contents: Contents, options: SourceOptions): Table {
  const lists = listRows(body, options.source, contents);
  const rows = options.index ? lists.map((row) => ({ ...row, cells: row.cells.slice(1) })) : lists;
  if (options.header && titles.length === 0)
    return { rows: rows.slice(1), header: rows[0] && { line: rows[0].line, names: rows[0].cells }, guesses: [] };
  const width = rows[0]?.cells.length;
  const guesses = options.header ? [] : doubtsAbout(titles, width, contents);
  const above = titles.findLast(({ fields }) => fields.length > 0);
  if (!above || above.fields.length !== width || !isNumbered(above.fields)) return { rows, guesses };
  return { rows, header: { line: above.line, names: above.fields }, guesses };
}

/** `text` is in the notation of `plainText`. */
export function readTable(text: string, contents: Contents, options: SourceOptions): Table {
  for (const key of ['header', 'index'] as const) {
    if (options[key] !== undefined && typeof options[key] !== 'boolean')
      throw new TypeError(`${key} must be true or false`);
  }
  text = withQuotedDecimals(text.replaceAll('|', contents.isUnordered ? ' | ' : ' '), contents);
  if (!BRACKET.test(text)) return readSheet(text, contents, options);

  const lines = text.split('\n');
  const first = lines.findIndex((line) => !isTitle(line, contents));
  const start = Math.max(0, first);
  const body = '\n'.repeat(start) + lines.slice(start).join('\n');
  const titles = lines.slice(0, start).map((line, i) => ({ line: i + 1, fields: cellsIn(line) }));
  return hasLists(body) ? readLists(body, titles, contents, options) : readSheet(text, contents, options);
}

/** A guess in words, with the way to settle it. */
export function describeGuess({ line, about, skipped }: Guess, source: string): string {
  if (about === 'remarks') return `${source}, line ${line}: the last column holds only text, and is skipped as remarks`;
  const [subject, label, key] =
    about === 'index' ? ['the first column', 'an index', 'index'] : ['this line', 'a header', 'header'];
  const reading = skipped ? `is skipped as ${label}, but could be data` : `is read as data, but could be ${label}`;
  return `${source}, line ${line}: ${subject} ${reading}; settle it with ${key}: true or ${key}: false`;
}
