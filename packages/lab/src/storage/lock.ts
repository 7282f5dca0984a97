/**
 * One writer for each file of a run. The locks are the operating system's, so they hold between the clients of a network
 * file system, and end with their process however it ends. A lock file that is left behind means nothing.
 *
 * A process holds the file of its part, in which it says who it is. It also holds `.lock`: alone for a whole run, and
 * otherwise shared.
 */
import {
  closeSync,
  constants,
  fchmodSync,
  fstatSync,
  ftruncateSync,
  openSync,
  readFileSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { systemReason } from '../input/files.js';
import { warn } from '../input/warnings.js';
import type { Shard } from '../records/blocks.js';
import { cannotWrite, makeFolder } from './atomic.js';
import { filesIn, remove } from './folder-files.js';

/** What a process writes: the whole folder, only the results, or one shard. */
export type Part = 'folder' | 'results' | Shard;

/** The locked byte lies past the text, since on Windows a lock also stops readers. */
const LOCKED_BYTE = 2 ** 20;
/** A process that only looks at a lock, or clears it away, holds it for a moment. Both are in milliseconds. */
const [MOMENT, PAUSE] = [200, 20];
/** A lock file is written in place, so a link under its name must not lead to another file. */
const OPENING = constants.O_RDWR | constants.O_CREAT | (constants.O_NOFOLLOW ?? 0);
const UNSUPPORTED = /^E(?:NOLCK|NOSYS|NOTSUP|OPNOTSUPP|INVAL)$|^Unknown system error/;

type TryLock = (fd: number, offset: number, length: number, options: { shared: boolean }) => boolean;

/** Undefined on a platform that the library has no build for. Its version is pinned, since 1.6.0 crashes Node.js 20. */
function loadLock(): TryLock | undefined {
  try {
    return createRequire(import.meta.url)('fs-native-extensions').tryLock;
  } catch {
    return undefined;
  }
}

class LockFiles {
  private readonly held = new Map<string, number>();

  constructor(
    private readonly directory: string,
    private readonly lock: TryLock,
    private readonly patience: number,
  ) {}

  private lockFile(fd: number, shared: boolean): boolean {
    try {
      return this.lock(fd, LOCKED_BYTE, 1, { shared });
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EINVAL') throw error;
      // On macOS the library refuses every range but this one, which stands for the whole file.
      return this.lock(fd, 0, 0, { shared });
    }
  }

  /** False if another process has it. */
  take(path: string, shared = false): boolean {
    const fd = openSync(path, OPENING);
    try {
      // The last holder may have removed the file between the opening and the lock.
      const isNamed = (): boolean => statSync(path, { throwIfNoEntry: false })?.ino === fstatSync(fd).ino;
      if (this.lockFile(fd, shared) && isNamed()) this.held.set(path, fd);
    } finally {
      if (!this.held.has(path)) closeSync(fd);
    }
    if (!this.held.has(path)) return false;
    try {
      // So that what is left after a crash stops no other user of the folder.
      fchmodSync(fd, statSync(this.directory).mode & 0o666);
    } catch {
      // It is another user's, or the file system has no modes.
    }
    return true;
  }

  async wait(path: string, shared = false): Promise<boolean> {
    for (let attempt = 0; attempt < this.patience / PAUSE; attempt++) {
      if (this.take(path, shared)) return true;
      await setTimeout(PAUSE);
    }
    return false;
  }

  sign(path: string, text: string): void {
    ftruncateSync(this.held.get(path)!);
    writeFileSync(this.held.get(path)!, text, { flush: true });
  }

  /** Removes the file if this process has it alone. */
  release(path: string, isAlone = true): void {
    const fd = this.held.get(path);
    if (fd === undefined) return;
    this.held.delete(path);
    try {
      if (isAlone) remove([path]);
    } catch {
      // A file that stays blocks no one.
    }
    closeSync(fd);
  }

  /** Clears away the files of parts that nobody holds, and returns the others. */
  sweep(): string[] {
    return filesIn(this.directory, /^\.lock-(?:results|shard-\d+)$/).filter((path) => {
      if (this.held.has(path)) return false;
      const isFree = this.take(path);
      this.release(path);
      return !isFree;
    });
  }
}

function holderOf(path: string | undefined): string {
  try {
    return (
      readFileSync(path!, 'utf8')
        .slice(0, 300)
        .replace(/\p{Cc}/gu, '') || 'another process'
    );
  } catch {
    return 'another process';
  }
}

function signature(part: Part): string {
  const job = process.env.SLURM_JOB_ID;
  const what = typeof part === 'object' ? `, which runs shard ${part.index} of ${part.count}` : '';
  const since = new Date().toISOString().replace(/T(.{8}).*/, ' $1 UTC');
  return `process ${process.pid} on ${hostname()}${job ? ` (Slurm job ${job})` : ''}${what}, since ${since}\n`;
}

export function checkFolder(directory: unknown): void {
  if (typeof directory !== 'string' || directory === '') throw new TypeError('the output folder must be a path');
}

/**
 * Runs `work` while no other process writes that part of the folder. Throws, and names the holder, if one still does after
 * `patience` milliseconds.
 */
export async function withLock<T>(
  directory: string,
  part: Part,
  work: () => T | Promise<T>,
  patience = MOMENT,
): Promise<T> {
  checkFolder(directory);
  const unguarded = (reason: string): void =>
    warn(`${directory} cannot be locked (${reason}), so nothing keeps a second process out of it`);
  const tryLock = loadLock();
  if (!tryLock) {
    unguarded('there are no file locks for this platform');
    return work();
  }

  const files = new LockFiles(directory, tryLock, patience);
  const common = join(directory, '.lock');
  const own = `${common}-${typeof part === 'object' ? `shard-${part.index}` : 'results'}`;
  /** Who is in the way, if anyone is. */
  async function acquire(): Promise<string | undefined> {
    try {
      makeFolder(directory);
      if (!(await files.wait(own))) return holderOf(own);
      files.sign(own, signature(part));
      return (await files.wait(common, part !== 'folder')) ? undefined : holderOf(files.sweep()[0]);
    } catch (error) {
      if (!UNSUPPORTED.test(String((error as NodeJS.ErrnoException).code))) throw cannotWrite(directory, error);
      remove([own]);
      return void unguarded(systemReason(error));
    }
  }
  try {
    const holder = await acquire();
    if (holder)
      throw new Error(`${directory} is in use by ${holder}; wait for it to end, stop it, or choose another folder`);
    return await work();
  } finally {
    files.release(common, false);
    files.release(own);
    try {
      // The last to leave clears up.
      if (files.take(common)) files.sweep();
    } catch {
      // The outcome of the work matters more.
    }
    files.release(common);
  }
}
