// Positions of several symbols. A word is flat, position by position; radii, erasures and errors count positions.

/** The positions below n that are not erased. */
export function unerased(n: number, erasures: readonly number[]): number[] {
  const positions: number[] = [];
  for (let i = 0, next = 0; i < n; i++) {
    if (next < erasures.length && erasures[next] === i) next++;
    else positions.push(i);
  }
  return positions;
}

/** Where the symbols of these positions stand in a word. */
export function symbolsAt(positions: readonly number[], width: number): readonly number[] {
  return width === 1 ? positions : positions.flatMap((i) => Array.from({ length: width }, (_, r) => i * width + r));
}

export function symbolsOf<E>(word: readonly E[], position: number, width: number): E[] {
  return word.slice(position * width, (position + 1) * width);
}

/** What a word holds in each position, as values that compare. */
export function contentsOf(word: readonly unknown[], width: number): readonly unknown[] {
  return width === 1 ? word : Array.from({ length: word.length / width }, (_, i) => String(symbolsOf(word, i, width)));
}

/** The positions, erasures aside, at which two words differ. Erasures ascend, and the list ends once it is longer than `most`. */
export function differences<E>(
  a: readonly E[],
  b: readonly E[],
  width: number,
  erasures: readonly number[],
  most = Infinity,
): number[] {
  const positions: number[] = [];
  for (let at = 0, next = 0; at < a.length; at++) {
    if (a[at] === b[at]) continue;
    const i = (at / width) | 0;
    at = (i + 1) * width - 1;
    while (next < erasures.length && erasures[next] < i) next++;
    if ((next === erasures.length || erasures[next] !== i) && positions.push(i) > most) break;
  }
  return positions;
}
