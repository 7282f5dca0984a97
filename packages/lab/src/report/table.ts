/** A table, and its forms for a terminal and a spreadsheet. */
import Columns from 'cli-table3';
import { stringify } from 'csv-stringify/sync';

export interface Table {
  readonly head: readonly string[];
  readonly rows: readonly (readonly (string | number | boolean | null)[])[];
  /** How many columns at the left hold names, and not numbers. */
  readonly nameColumns?: number;
  readonly notes?: readonly string[];
}

const EDGES = ['top', 'bottom', 'left', 'right'].flatMap((edge) => [
  edge,
  `${edge}-mid`,
  `${edge}-left`,
  `${edge}-right`,
]);
const BORDERLESS = { ...Object.fromEntries([...EDGES, 'mid', 'mid-mid'].map((edge) => [edge, ''])), middle: '  ' };

export function tableAsText({ head, rows, nameColumns = 0, notes = [] }: Table): string {
  const columns = new Columns({
    head: [...head],
    colAligns: head.map((_, i) => (i < nameColumns ? 'left' : 'right')),
    chars: BORDERLESS,
    style: { head: [], border: [], 'padding-left': 0, 'padding-right': 0, compact: true },
  });
  columns.push(...rows.map((row) => row.map((cell) => String(cell ?? '-'))));
  return [columns.toString().replace(/ +$/gm, ''), ...(notes.length ? ['', ...notes] : [])].join('\n');
}

/** Text that a spreadsheet would run as a formula gets a leading apostrophe. Negative numbers stay numbers. */
export function tableAsCsv({ head, rows }: Table): string {
  const cast = {
    string: (text: string) => text.replace(/^\s*[=+\-@＝＋－＠]/, "'$&"),
    boolean: (value: boolean) => String(value),
  };
  return stringify([head, ...rows], { cast });
}
