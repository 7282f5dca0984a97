/**
 * Where this installation keeps the scripts that run in other threads and processes. Every bundle of the lab
 * must put `worker.js` and `cli.js`, as ES modules, in the folder that holds its other files.
 */
import { fileURLToPath } from 'node:url';
import manifest from '../package.json';

export const VERSION: string = manifest.version;

export function scriptPath(name: 'worker' | 'cli'): string {
  return fileURLToPath(new URL(`${name}.js`, import.meta.url));
}
