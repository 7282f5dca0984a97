/** The one reader of tables. It drops no row or column, and takes none for data, on a guess that it does not report. */
import { cellsIn, withQuotedDecimals } from './cells.js';
import { doubtsAbout } from './headers.js';
import { listRows } from './lists.js';
import { isNumbered, isText, numberingOf } from './names.js';
import { readSheet } from './sheets.js';
import type { Contents, Guess, SourceOptions, Table } from './types.js';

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
  if (!hasLists(body)) return readSheet(text, contents, options);

  const lists = listRows(body, options.source, contents).map((row) =>
    options.index ? { ...row, cells: row.cells.slice(1) } : row,
  );
  if (options.header && start === 0)
    return { rows: lists.slice(1), header: lists[0] && { line: lists[0].line, names: lists[0].cells }, guesses: [] };
  const titles = lines.slice(0, start).map((line, i) => ({ line: i + 1, fields: cellsIn(line) }));
  const width = lists[0]?.cells.length;
  const above = titles.findLast(({ fields }) => fields.length > 0);
  const header =
    above && above.fields.length === width && isNumbered(above.fields)
      ? { line: above.line, names: above.fields }
      : undefined;
  return { rows: lists, header, guesses: options.header ? [] : doubtsAbout(titles, width, contents) };
}

/** A guess in words, with the way to settle it. */
export function describeGuess({ line, about, skipped }: Guess, source: string): string {
  if (about === 'remarks') return `${source}, line ${line}: the last column holds only text, and is skipped as remarks`;
  const [subject, label, key] =
    about === 'index' ? ['the first column', 'an index', 'index'] : ['this line', 'a header', 'header'];
  const reading = skipped ? `is skipped as ${label}, but could be data` : `is read as data, but could be ${label}`;
  return `${source}, line ${line}: ${subject} ${reading}; settle it with ${key}: true or ${key}: false`;
}
