// The series roots as a tree: a column for each power of x, and one path while roots share their terms.
import type { SeriesRoot } from '@rs/series-roots';
import type { Decoded, RootSearch } from '../jobs.js';
import { counted } from '../quantities.js';
import { hex } from '../text.js';
import { html, note, svg } from './elements.js';

type Root = SeriesRoot<number>;

const COLUMN = 42;
const ROW = 30;
/** Fewer on a phone, where the drawing shrinks to fit. */
const leadingTerms = (): number => (innerWidth < 600 ? 2 : 8);

const power = (n: number): string => `x${String(n).replace(/\d/g, (digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(digit)])}`;

/** The powers worth a column: the first few, those where roots part or end, and none of the long runs between. */
function shownPowers(roots: readonly Root[]): number[] {
  const longest = Math.max(...roots.map(({ prefix }) => prefix.length));
  const powers = new Set(Array.from({ length: Math.min(leadingTerms(), longest) }, (_, i) => i));
  for (const { prefix } of roots) {
    powers.add(prefix.length - 1);
    for (const other of roots) powers.add(prefix.findIndex((term, i) => term !== other.prefix[i]));
  }
  return [...powers].filter((i) => i >= 0 && i < longest).sort((a, b) => a - b);
}

function drawing(roots: readonly Root[], bits: number): SVGElement {
  const powers = shownPowers(roots);
  const skips = powers.map((p, column) => column > 0 && p > powers[column - 1] + 1);
  let right = 10;
  const xs = skips.map((skip) => (right += skip ? 1.6 * COLUMN : COLUMN));
  const edges: SVGElement[] = [];
  const nodes = powers.map((p, column) => svg('text', { class: 'axis', x: xs[column], y: 9 }, power(p)));
  let rows = 0;

  /** Draws what follows the node at `x`, which `group` shares, and returns that node's height. */
  const branch = (group: readonly Root[], column: number, x: number): number => {
    const p = powers[column] ?? Infinity;
    const heights = group
      .filter(({ prefix }) => prefix.length <= p)
      .map(({ prefix, multiplicity }) => {
        const y = 36 + ROW * rows++;
        const tail = `+ O(${power(prefix.length)})${multiplicity > 1 ? `, multiplicity ${multiplicity}` : ''}`;
        nodes.push(svg('text', { class: 'tail', x: x + 22, y }, tail));
        return y;
      });
    const longer = group.filter(({ prefix }) => prefix.length > p);
    const children = [...new Set(longer.map(({ prefix }) => prefix[p]))].map((term) => {
      const sharing = longer.filter(({ prefix }) => prefix[p] === term);
      const y = branch(sharing, column + 1, xs[column]);
      nodes.push(svg('rect', { x: xs[column] - 14, y: y - 10, width: 28, height: 20, rx: 6 }));
      nodes.push(svg('text', { class: 'term', x: xs[column], y }, hex(term, bits)));
      return y;
    });
    heights.push(...children);
    const y = (heights[0] + heights[heights.length - 1]) / 2;
    for (const to of children) {
      const [middle, end] = [xs[column] - COLUMN / 2, xs[column] - 14];
      edges.push(svg('path', { class: skips[column] ? 'skip' : '', d: `M${x} ${y}H${middle}V${to}H${end}` }));
    }
    return y;
  };

  nodes.push(svg('circle', { cx: 10, cy: branch(roots, 0, 10), r: 4 }));
  const label = `A tree of ${counted(roots.length, 'series root')}`;
  const size = {
    width: right + (roots.some(({ multiplicity }) => multiplicity > 1) ? 230 : 110),
    height: 22 + ROW * rows,
  };
  return svg(
    'svg',
    { ...size, viewBox: `0 0 ${size.width} ${size.height}`, role: 'img', 'aria-label': label },
    ...edges,
    ...nodes,
  );
}

function searchView({ yDegree, roots }: RootSearch, bits: number): HTMLElement[] {
  const caption = note(
    `Q(x, y) has degree ${yDegree} in y, and ${counted(roots.length, 'root')} y(x) at this precision.`,
  );
  return roots.length === 0 ? [caption] : [caption, html('div', { class: 'scroll' }, drawing(roots, bits))];
}

const READINGS: Record<string, string> = {
  'guruswami-sudan': 'A root may be an encoded function, expanded at one point.',
  wu: 'A root may be the expansion of a fraction that gives the error locator.',
  'hidden-derivative': 'Q is a resultant that eliminates the derivative, and a root may be an encoded polynomial.',
};

/** `bits` is the degree of the field in which the roots lie. */
export function treeView({ searches, parameters, length }: Decoded, bits: number): HTMLElement[] {
  if (searches.length === 0) return [note('This word was settled without interpolation, so there are no roots.')];
  const views = searches.flatMap((search) => searchView(search, bits));
  if (searches.every(({ roots }) => roots.length === 0)) return views;
  const kept = `Checking against the word leaves ${counted(length, 'codeword')}.`;
  return [...views, note(`${READINGS[parameters.algorithm] ?? ''} ${kept}`.trim())];
}
