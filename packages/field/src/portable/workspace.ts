/** The portable kernel's memory: a plain array used as a stack, and the operations that only move elements. */
import type { Vector } from '../arguments.js';
import type { Address, Saved } from '../bulk/kernel.js';
import type { Scalars } from '../scalars/arithmetic.js';

/** The most elements in use at once. As bigints they take over a gigabyte. */
const MAX_ELEMENTS = 2 ** 25;

export class Workspace<E> {
  protected readonly data: E[] = [];
  private top: Address = 0;

  constructor(
    readonly scalars: Scalars<E>,
    private readonly isElement: (value: unknown) => value is E,
  ) {}

  allocate(length: number): Address {
    const { data, top } = this;
    const end = top + length;
    if (!(end <= MAX_ELEMENTS)) {
      throw new RangeError(
        `this computation needs room for ${end} elements of ${this.scalars.name}, but the limit is ` +
          `${MAX_ELEMENTS}; use a smaller size or precision`,
      );
    }
    while (data.length < end) data.push(this.scalars.zero);
    this.top = end;
    return top;
  }
  zeros(length: number): Address {
    const at = this.allocate(length);
    this.clear(at, length);
    return at;
  }
  mark(): Address {
    return this.top;
  }
  release(mark: Address): void {
    this.top = mark;
  }
  /** Lets go of all elements, once nothing is allocated. */
  discard(): void {
    this.data.length = 0;
  }

  get(at: Address): E {
    return this.data[at];
  }
  set(at: Address, value: E): void {
    this.data[at] = value;
  }
  isZero(at: Address): boolean {
    return this.scalars.equals(this.data[at], this.scalars.zero);
  }
  write(at: Address, values: Vector<E>): void {
    for (let i = 0; i < values.length; i++) this.data[at + i] = values[i];
  }
  writeChecked(at: Address, values: Vector<unknown>): number {
    for (let i = 0; i < values.length; i++) {
      const value = values[i];
      if (!this.isElement(value)) return i;
      // A user's -0 is stored as 0.
      this.data[at + i] = value === this.scalars.zero ? this.scalars.zero : value;
    }
    return -1;
  }
  read(at: Address, length: number): E[] {
    return this.data.slice(at, at + length);
  }
  save(at: Address, length: number): Saved {
    return this.read(at, length);
  }
  restore(saved: Saved): Address {
    const at = this.allocate(saved.length);
    this.write(at, saved as E[]);
    return at;
  }

  clear(at: Address, length: number): void {
    for (let i = 0; i < length; i++) this.data[at + i] = this.scalars.zero;
  }
  copy(out: Address, source: Address, length: number): void {
    const data = this.data;
    if (out < source) for (let i = 0; i < length; i++) data[out + i] = data[source + i];
    else for (let i = length - 1; i >= 0; i--) data[out + i] = data[source + i];
  }
  copyRows(out: Address, outStep: number, source: Address, sourceStep: number, rows: number, length: number): void {
    for (let i = 0; i < rows; i++) this.copy(out + i * outStep, source + i * sourceStep, length);
  }
  transpose(out: Address, outStep: number, source: Address, sourceStep: number, rows: number, columns: number): void {
    const data = this.data;
    for (let i = 0; i < rows; i++) {
      for (let j = 0; j < columns; j++) data[out + j * outStep + i] = data[source + i * sourceStep + j];
    }
  }
  reverse(out: Address, source: Address, length: number): void {
    for (let i = 0; i < length; i++) this.data[out + i] = this.data[source + length - 1 - i];
  }
  trimmed(at: Address, length: number): number {
    while (length > 0 && this.isZero(at + length - 1)) length--;
    return length;
  }
  valuation(at: Address, length: number): number {
    let i = 0;
    while (i < length && this.isZero(at + i)) i++;
    return i;
  }
  zeroIndices(at: Address, length: number): number[] {
    const indices: number[] = [];
    for (let i = 0; i < length; i++) if (this.isZero(at + i)) indices.push(i);
    return indices;
  }
}
