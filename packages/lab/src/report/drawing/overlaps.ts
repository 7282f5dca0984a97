/** Which lines and points would hide each other, and how they share the place. All is in pixels, and nothing is moved. */
import type { Frame, Pixel } from './scales.js';

/** The corners of a line, by rising x. */
export type Path = readonly Pixel[];

/** Lines this near each other read as one. */
const LINE_GAP = 2.5;
/** Of two markers this near each other, one is mostly hidden. */
const MARKER_GAP = 4;
/** The width of the columns in which lines are compared. */
const COLUMN = 0.5;

/** A path within one column: its height in the middle, and its length. */
interface Passage {
  readonly y: number;
  readonly length: number;
}

const between = (a: Pixel, b: Pixel, x: number): Pixel => ({ x, y: a.y + ((b.y - a.y) * (x - a.x)) / (b.x - a.x) });

/** One entry for each column of the frame, which is undefined where the path is not in the frame. */
function passagesOf(path: Path, { left, right, top, bottom }: Frame): (Passage | undefined)[] {
  let next = 0;
  return Array.from({ length: (right - left) / COLUMN }, (_, column) => {
    const x = left + (column + 0.5) * COLUMN;
    while (next < path.length && path[next].x < x) next++;
    if (next === 0 || next === path.length) return undefined;
    const [a, b] = [path[next - 1], path[next]];
    const { y } = between(a, b, x);
    return y < top || y > bottom ? undefined : { y, length: COLUMN * Math.hypot(1, (b.y - a.y) / (b.x - a.x)) };
  });
}

/** The gap is measured across the lines, so it is less than the difference in height where they are steep. */
const areClose = (a: Passage, b?: Passage): boolean =>
  b !== undefined && (Math.abs(a.y - b.y) * COLUMN) / Math.min(a.length, b.length) < LINE_GAP;

/** Each item joins the first group that has a member close to it. */
function groupsOf<T>(items: readonly T[], isClose: (a: T, b: T) => boolean): T[][] {
  const groups: T[][] = [];
  for (const item of items) {
    const group = groups.find((members) => members.some((member) => isClose(member, item)));
    if (group) group.push(item);
    else groups.push([item]);
  }
  return groups;
}

function cut(path: Path, from: number, to: number): Path {
  const end = (x: number): Pixel[] => {
    const next = path.findIndex((corner) => corner.x > x);
    return next > 0 ? [between(path[next - 1], path[next], x)] : [];
  };
  return [...end(from), ...path.filter(({ x }) => x > from && x <= to), ...end(to)];
}

/** For each path, the share of its length that runs along any of `others`. */
export function sharesAlong(paths: readonly Path[], others: readonly Path[], frame: Frame): number[] {
  const covers = others.map((other) => passagesOf(other, frame));
  return paths.map((path) => {
    let [shared, whole] = [0, 0];
    passagesOf(path, frame).forEach((passage, column) => {
      if (!passage) return;
      whole += passage.length;
      if (covers.some((cover) => areClose(passage, cover[column]))) shared += passage.length;
    });
    return shared && shared / whole;
  });
}

/**
 * Where paths run together, each has the place in turn, for the length `turn`. Returns the pieces of each path that are left to
 * it, and the longest way that any path has in company.
 */
export function takeTurns(paths: readonly Path[], turn: number, frame: Frame): { pieces: Path[][]; together: number } {
  const lines = paths.map((path) => ({ passages: passagesOf(path, frame), together: 0, waits: [] as number[] }));
  for (let column = 0; column < (lines[0]?.passages.length ?? 0); column++) {
    const present = lines.filter(({ passages }) => passages[column]);
    for (const group of groupsOf(present, (a, b) => areClose(a.passages[column]!, b.passages[column]))) {
      if (group.length === 1) continue;
      const owner = group[Math.floor(group[0].together / turn) % group.length];
      for (const line of group) {
        line.together += line.passages[column]!.length;
        if (line !== owner) line.waits.push(column);
      }
    }
  }
  const edge = (column: number): number => frame.left + column * COLUMN;
  const pieces = lines.map(({ waits }, i) => {
    const ends = [...waits.filter((column, w) => waits[w - 1] !== column - 1).map(edge), Infinity];
    const starts = [-Infinity, ...waits.filter((column, w) => waits[w + 1] !== column + 1).map((c) => edge(c + 1))];
    return starts.map((start, p) => cut(paths[i], start, ends[p])).filter((piece) => piece.length > 1);
  });
  return { pieces, together: Math.max(0, ...lines.map(({ together }) => together)) };
}

/** The points of different series that lie on each other, from left to right. A point on its own is a pile of one. */
export function pilesOf<T extends Pixel & { readonly series: unknown }>(points: readonly T[]): T[][] {
  const piles: T[][] = [];
  let first = 0;
  for (const point of points.toSorted((a, b) => a.x - b.x)) {
    while (first < piles.length && piles[first][0].x < point.x - MARKER_GAP) first++;
    const takes = (pile: T[]): boolean =>
      pile.some(({ x, y }) => Math.hypot(x - point.x, y - point.y) < MARKER_GAP) &&
      pile.every(({ series }) => series !== point.series);
    const pile = piles.slice(first).find(takes);
    if (pile) pile.push(point);
    else piles.push([point]);
  }
  return piles;
}
