/** What programs print around their data, rewritten in one plain notation. Every entry stays on its line. */
import { lineAt } from '../messages.js';

export type MatrixRole = 'generator' | 'parity-check';

/** The field that a program says its entries lie in. */
export interface Claim {
  readonly by: 'galois' | 'MATLAB' | 'residues' | `${MatrixRole} matrix`;
  readonly order: string;
  readonly modulus?: string;
}

/** A spreadsheet's error values, such as #N/A, are no comments: a word would vanish with them. */
const COMMENT = /(?<=^|[,;\t])("[^"\n]*")|(?:#(?!N\/A\b|[A-Z/0]{3,6}[!?])|\/\/|^[ \t]*%).*/gm;
const PROMPT = /^ *(?:sage:|gap>|>>>?|julia>|octave:\d+>|In ?\[[\d ]*\]:) *(.*)/gm;
const LIST =
  /(?:\[|(?<![\w\]])\() *[^\s,()[\]]{1,400}(?:\([^()]{0,400}\)[^\s,]{0,400})?(?:,| +[^\s\])])|\[ *(?:[[(]|$)/;
const ORDER = String.raw`(\d{1,400}(?:(?:\^|\*\*)\d{1,4})?)`;
const RESIDUE = /\b(?:Zmod[pn]ZObj|Mod)\(\s*(\d+),\s*(\d+)\s*\)/g;
const GF_ARRAY = /^.{0,80}?GF\((2(?:\^\d+)?)\) array\.(?: Primitive polynomial = \S+ \(\D*(\d+)\D*\))? *$/gim;
/** The heading that `rs-lab code` gives a matrix. A spreadsheet may pad it with empty cells. */
const MATRIX = new RegExp(
  String.raw`^ *(generator|parity-check) matrix over GF\(${ORDER}\)(?: with modulus (\d+))?[ ,;\t]*$`,
  'gm',
);

/** Lines that only say what is printed. */
const REMARKS = [
  /^ *(?:[a-z_][\w.]{0,60} *=|Array elements *=|sep=.) *$/gim,
  /^ *(?:\d+[x×]\d+ \w+ (?:matrix|array|row vector|column vector)|\[\d+ rows x \d+ columns\]) *$/gm,
  /^(?:Name: .*, )?(?:Length: \d+, )?dtype: \w+ *$/gm,
  // The rules of SageMath's block matrices and of Markdown's tables.
  /^ *(?:\[-[-+]*\]|\|[ :]*-[-|: ]*) *$/gm,
  // Declarations in C.
  /^(?:\w+ ){1,5}\w+(?:\[\w*\]){1,2} *=|^unsigned int \w+_len = \d+;/gm,
];

/** What programs print in place of a large matrix, and the way to get all of it. */
const ABRIDGED: [RegExp, string][] = [
  [/(?<=^|[\d[(,][ ,]{0,40})(?:\.\.\.|…)(?=[\s,\])])/m, 'in NumPy, use savetxt or tolist(), and in pandas to_csv'],
  [/\d x \d+ (?:dense|sparse) matrix/, 'in SageMath, use print(G.str())'],
  [/< ?(?:an? |mutable |immutable )/, 'in GAP, use Print or Display'],
];

/** The line ends in a piece of text. */
export const lineEnds = (text: string): string => text.replace(/[^\n]/g, '');

/** A command counts only for a list that it spells out, and not even then in a notebook that shows its results. */
function withoutPrompts(text: string): string {
  const results = /^ *Out ?\[\d+\]:/gm;
  const hasResults = text.search(results) >= 0;
  const plain = text.replace(PROMPT, (line, command) =>
    (hasResults && /^ *In/.test(line)) || (/^\p{L}/u.test(command) && !LIST.test(command)) ? '' : command,
  );
  return (plain === text ? plain : plain.replace(/^(?: *\.{3,4}:|\.\.\. |> )/gm, '')).replace(results, '');
}

/** MATLAB shows a wide matrix in slices of columns. They are joined on the lines of the first. */
function joinedSlices(text: string, source: string): string {
  const lines = text.split('\n');
  let [top, row]: [number[], number] = [[], -1];
  let isFirst = true;
  const endSlice = (at: number): void => {
    if (!isFirst && row !== top.length)
      throw new SyntaxError(`${source}, line ${at}: the slices of columns differ in height`);
  };
  lines.forEach((line, i) => {
    const [, column] = /^ *Columns? (\d+)(?: (?:through|and|to) \d+)?:? *$/.exec(line) ?? [];
    if (column && (column === '1' || row >= 0)) {
      endSlice(i + 1);
      [isFirst, row, lines[i]] = [column === '1', 0, ''];
      if (isFirst) top = [];
    } else if (row >= 0 && line.trim()) {
      if (isFirst) top.push(i);
      else [lines[top[row] ?? i], lines[i]] = [`${lines[top[row]]} ${line}`, ''];
      row++;
    }
  });
  endSlice(lines.length);
  return lines.join('\n');
}

export function withoutComments(text: string): string {
  return text.replace(COMMENT, (_, quoted = '') => quoted);
}

/** GAP's `Z(2^4)` becomes `Z<2^4>`, so that only lists have brackets. */
export function plainText(printed: string, source: string): { text: string; claims: Claim[] } {
  const claims = new Map<string, Claim>();
  const claim = (by: Claim['by'], order: string, modulus?: string): void =>
    void claims.set(`${by} ${order} ${modulus}`, { by, order, modulus });

  // GAP breaks long lines with a backslash, and MATLAB goes on after three dots.
  let text = withoutPrompts(withoutComments(printed))
    .replace(/\\\n(?:.*\\\n)*.*/g, (found) => found.replaceAll('\\\n', '') + lineEnds(found))
    .replace(
      /(?<=\w[ ,;]{1,9})\.\.\. *\n(?:.*\.\.\. *\n)*.*/g,
      (found) => found.replace(/\.\.\. *\n/g, ' ') + lineEnds(found),
    );
  const [heading, root] = /^ *z = (Z\([\d^]+\)) *$/m.exec(text) ?? [];
  if (heading) text = text.replace(heading, '').replace(/\bz\^/g, `${root}^`);
  for (const [, order] of text.matchAll(new RegExp(String.raw`\border=${ORDER}`, 'g'))) claim('galois', order);
  text = text
    .replace(RESIDUE, (found, value, order) => (claim('residues', order), value + lineEnds(found)))
    .replace(/^modulo (\d+) *$/gm, (_, order) => (claim('residues', order), ''))
    .replace(GF_ARRAY, (_, order, modulus) => (claim('MATLAB', order, modulus), ''))
    .replace(MATRIX, (_, role: MatrixRole, order, modulus) => (claim(`${role} matrix`, order, modulus), ''))
    .replace(/\bZ\(([\d^]+)\)/g, 'Z<$1>')
    .replace(/\bZ\((\d+), ?(\d+)\)/g, 'Z<$1^$2>')
    .replace(/\bGF\(([^(),[\]]{1,4000}),\s*order=[\d^*]+\)/g, (found, value) => value.trim() + lineEnds(found))
    .replace(/\b(?:np|numpy)\.(?:(?:u?int|float|longdouble)\w*\('?([^()']{1,400})'?\)|(True|False)_)/g, '$1$2')
    .replaceAll('−', '-');
  for (const remark of REMARKS) text = text.replace(remark, '');
  for (const [pattern, advice] of ABRIDGED) {
    const at = text.search(pattern);
    if (at >= 0) throw new RangeError(`${source}, line ${lineAt(text, at)}: entries are left out here; ${advice}`);
  }
  return {
    text: /^ *Columns? 1\b.*\n *\n/m.test(text) ? joinedSlices(text, source) : text,
    claims: [...claims.values()],
  };
}
