// What the channel does to a codeword: an error value to add at some positions, and erasures at others.
import type { Code } from '@rs/decoders';

/** `rival` errors move the word straight to a neighbouring codeword. */
export const PATTERNS = ['random', 'rival'] as const;

export type Pattern = (typeof PATTERNS)[number];

function shuffled<T>(items: T[]): T[] {
  const keyed = items.map((item) => ({ item, key: Math.random() }));
  return keyed.sort((a, b) => a.key - b.key).map(({ item }) => item);
}

/** The lightest row of the reduced generator matrix. For a Reed-Solomon code it has the least weight there is. */
function lightCodeword(code: Code<number>): number[] {
  const { field: F, k } = code;
  const rows = Array.from({ length: k }, (_, i) => code.encode(Array.from({ length: k }, (_, j) => Number(i === j))));
  for (const row of rows) {
    const pivot = row.findIndex((symbol) => symbol !== 0);
    for (const other of rows) {
      if (other === row || other[pivot] === 0) continue;
      const factor = F.div(other[pivot], row[pivot]);
      row.forEach((symbol, i) => (other[i] = F.sub(other[i], F.mul(factor, symbol))));
    }
  }
  const weight = (row: number[]): number => row.filter(Boolean).length;
  return rows.reduce((lightest, row) => (weight(row) < weight(lightest) ? row : lightest));
}

export class Damage {
  /** The value added at each position, oldest first. */
  readonly errors = new Map<number, number>();
  readonly erasures = new Set<number>();
  /** The order in which the slider damages positions, and the nonzero value that each would get. */
  private order: number[] = [];
  private values: number[] = [];
  private light: number[] | undefined;

  constructor(
    private readonly code: Code<number>,
    public pattern: Pattern,
  ) {
    this.shuffle();
  }

  /** Draws as many errors anew. */
  shuffle(pattern = this.pattern): void {
    this.pattern = pattern;
    const { n, field } = this.code;
    const rival = pattern === 'rival' ? (this.light ??= lightCodeword(this.code)) : [];
    const positions = shuffled(Array.from({ length: n }, (_, i) => i));
    this.order = [...positions.filter((i) => rival[i]), ...positions.filter((i) => !rival[i])];
    this.values = positions.map((_, i) => rival[i] || 1 + Math.floor(Math.random() * (field.order - 1)));
    const count = this.errors.size;
    this.errors.clear();
    this.resize(count);
  }

  /** A position keeps its value, so an error that is repaired and made again is the same. */
  addError(position: number, value = this.values[position]): void {
    this.errors.set(position, (this.values[position] = value));
  }

  /** Adds errors, or repairs the latest, until there are `count`. */
  resize(count: number): void {
    for (const position of [...this.errors.keys()].slice(count)) this.errors.delete(position);
    for (const position of this.order) {
      if (this.errors.size < count && !this.erasures.has(position)) this.addError(position);
    }
  }

  /** A plain toggle repairs whatever damage is there, and otherwise makes an error. */
  toggle(position: number, erase: boolean): void {
    const [wasError, wasErased] = [this.errors.delete(position), this.erasures.delete(position)];
    if (erase && !wasErased) this.erasures.add(position);
    else if (!wasError && !wasErased) this.addError(position);
  }

  apply(codeword: readonly number[]): number[] {
    return codeword.map((symbol, i) => this.code.field.add(symbol, this.errors.get(i) ?? 0));
  }
}
