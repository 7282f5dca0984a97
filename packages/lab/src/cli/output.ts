/** The output of `encode` and `decode`, written as it is made and no faster than it is read. */
import { once } from 'node:events';
import { setImmediate } from 'node:timers/promises';
import { createPacker, type Frame, type Packer } from '@rs/decoders';
import type { Integer } from '@rs/field';
import { formatWord } from '../input/symbols.js';
import { formatJson } from '../storage/atomic.js';
import { widthKey } from '../width.js';
import { isBinary, type WordFlags } from './word-input.js';

/** The milliseconds for which output may wait, and after which a closed pipe is noticed. */
const PATIENCE = 50;

/** The sizes of a frame for JSON, with n in positions. */
export function summaryOf({ name, n, k, width = 1 }: Frame): object {
  return { name, n: n / width, k, ...widthKey(width) };
}

export class Output {
  private pieces: Uint8Array[] = [];
  private text = '';
  private items = 0;
  private turned = performance.now();
  private readonly packer?: Packer;

  /** `head` has the keys of the JSON before `words`. */
  constructor(
    private readonly frame: Frame,
    private readonly format: WordFlags['output'],
    part: 'word' | 'message',
    private readonly head?: object,
  ) {
    if (isBinary(format)) this.packer = createPacker(frame, { part, format });
  }

  line(text: string): void {
    this.text += `${text}\n`;
  }

  word(word: readonly Integer[], erasures: readonly number[]): void {
    if (this.packer) this.pieces.push(this.packer.pack(word));
    else this.line(formatWord(this.frame.field, { word, erasures }, this.format as 'hex'));
  }

  packed(bytes: Uint8Array): void {
    this.pieces.push(bytes);
  }

  /** The next of the JSON's `words`. */
  item(value: object): void {
    this.text += this.items++ > 0 ? ',\n' : `${this.opening()}\n`;
    this.text += formatJson(value).trimEnd().replace(/^/gm, '    ');
  }

  private opening(): string {
    return formatJson({ ...this.head, words: [] }).replace(/\]\s*\}\s*$/, '');
  }

  /** Whether the event loop is due a turn. */
  get isOverdue(): boolean {
    return performance.now() - this.turned > PATIENCE;
  }

  send(): void {
    if (this.text) process.stdout.write(this.text);
    if (this.pieces.length > 0) process.stdout.write(Buffer.concat(this.pieces));
    [this.text, this.pieces] = ['', []];
  }

  /** Sends, and waits for a slow reader of either stream. */
  async drain(): Promise<void> {
    this.send();
    for (const stream of [process.stdout, process.stderr]) if (stream.writableNeedDrain) await once(stream, 'drain');
    if (!this.isOverdue) return;
    await setImmediate();
    this.turned = performance.now();
  }

  /** Closes the JSON, which after a failure is written only if it has words. */
  end(isComplete: boolean): void {
    if (this.items > 0) this.text += '\n  ]\n}\n';
    else if (this.head && isComplete) this.text += `${this.opening()}]\n}\n`;
    this.send();
  }
}
