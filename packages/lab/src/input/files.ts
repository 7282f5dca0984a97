/** Reading files, with the system's errors put in plain words. */
import { existsSync, readFileSync, statSync } from 'node:fs';
import { getSystemErrorMap } from 'node:util';
import { LIMITS, pastLimit } from './limits.js';

/** Such as `no space left on device`. */
export function systemReason(error: unknown): string {
  const { errno, code, message } = error as NodeJS.ErrnoException;
  if (code === 'EISDIR') return 'it is a folder';
  if (code === 'EEXIST') return 'a file of that name is in the way';
  return getSystemErrorMap().get(errno ?? 0)?.[1] ?? message;
}

export function readBytes(path: string): Uint8Array {
  try {
    if (statSync(path).size > LIMITS.fileBytes) throw pastLimit('its size', LIMITS.fileBytes, 'bytes');
    return readFileSync(path);
  } catch (error) {
    throw new Error(`cannot read ${path}: ${systemReason(error)}`, { cause: error });
  }
}

export const isFolder = (path: string): boolean => existsSync(path) && statSync(path).isDirectory();
