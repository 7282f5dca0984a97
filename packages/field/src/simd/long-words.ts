// The workspace of a field whose elements are bigints outside WebAssembly, and several 64-bit words inside.
import type { Vector } from '../arguments.js';
import type { Address, Saved } from '../bulk/kernel.js';
import { readLimbs, writeLimbs } from '../planes/limbs.js';
import type { ModuleExports, Workspace } from './workspace.js';

interface SavedWords extends Saved {
  readonly words: BigUint64Array;
}

export class LongWords<Exports extends ModuleExports> {
  /** An element takes `longs` words, and is below `order`. */
  constructor(
    protected readonly workspace: Workspace<Exports, BigUint64Array>,
    protected readonly longs: number,
    private readonly order: bigint,
  ) {}

  allocate(length: number): Address {
    const at = this.mark();
    this.workspace.allocate((at + length) * this.longs - this.workspace.top);
    return at;
  }
  mark(): Address {
    return Math.ceil(this.workspace.top / this.longs);
  }
  release(mark: Address): void {
    this.workspace.top = mark * this.longs;
  }

  get(at: Address): bigint {
    return readLimbs(this.workspace.view, at * this.longs, this.longs);
  }
  set(at: Address, value: bigint): void {
    writeLimbs(this.workspace.view, at * this.longs, this.longs, value);
  }
  write(at: Address, values: Vector<bigint>): void {
    for (let i = 0; i < values.length; i++) this.set(at + i, values[i]);
  }
  writeChecked(at: Address, values: Vector<unknown>): number {
    for (let i = 0; i < values.length; i++) {
      const value = values[i];
      if (typeof value !== 'bigint' || value < 0n || value >= this.order) return i;
      this.set(at + i, value);
    }
    return -1;
  }
  read(at: Address, length: number): bigint[] {
    const values = new Array<bigint>(length);
    for (let i = 0; i < length; i++) values[i] = this.get(at + i);
    return values;
  }
  save(at: Address, length: number): SavedWords {
    return { length, words: this.workspace.view.slice(at * this.longs, (at + length) * this.longs) };
  }
  restore(saved: Saved): Address {
    const at = this.allocate(saved.length);
    this.workspace.view.set((saved as SavedWords).words, at * this.longs);
    return at;
  }
}
