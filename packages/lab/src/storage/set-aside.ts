/**
 * Files that are to be discarded only if what replaces them succeeds. Until then they wait in a subfolder, in the same layout.
 * They are only ever renamed, so each is in one of the two places whenever the process ends.
 */
import { randomUUID } from 'node:crypto';
import { renameSync, rmSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { systemReason } from '../input/files.js';
import { warn } from '../input/warnings.js';
import { cannotWrite, makeFolder } from './atomic.js';
import { filesIn } from './folder-files.js';

export class SetAside {
  readonly path: string;
  /** Relative to either folder. */
  private readonly names: string[] = [];

  constructor(private readonly directory: string) {
    this.path = join(directory, `replaced-${randomUUID().slice(0, 8)}`);
  }

  get isEmpty(): boolean {
    return this.names.length === 0;
  }

  /** Moves all of these files, or throws and brings all back. */
  add(paths: readonly string[]): void {
    try {
      for (const path of paths) {
        const name = relative(this.directory, path);
        move(path, join(this.path, name));
        this.names.push(name);
      }
    } catch (error) {
      this.restore();
      throw error;
    }
  }

  restore(): void {
    for (const name of this.names) move(join(this.path, name), join(this.directory, name));
    this.discard();
  }

  /** What replaces the files does not depend on this, so a failure is only a warning. */
  discard(): void {
    try {
      rmSync(this.path, { recursive: true, force: true });
    } catch (error) {
      warn(`cannot remove ${this.path}: ${systemReason(error)}`);
    }
  }
}

function move(from: string, to: string): void {
  try {
    makeFolder(dirname(to));
    renameSync(from, to);
  } catch (error) {
    throw cannotWrite(to, error);
  }
}

/** Names what an interrupted submission has left aside. */
export function warnOfSetAside(directory: string): void {
  for (const path of filesIn(directory, /^replaced-[\da-f]{8}$/))
    warn(
      `${path} holds the run that an unfinished submit --overwrite was to replace; move its files back, or delete it`,
    );
}
