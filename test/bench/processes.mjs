// Every measurement runs in a fresh process, one at a time.
import { spawnSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { serialize } from 'node:v8';

export const benchPath = (path) => fileURLToPath(new URL(path, import.meta.url));

/** A path in the ignored folder that holds built harnesses and passing inputs. */
export function scratchPath(name) {
  const folder = benchPath('../../.cache/bench');
  mkdirSync(folder, { recursive: true });
  return join(folder, name);
}

/** The standard output of a command. Throws its standard error if it fails. */
export function output(command, args, options = {}) {
  const { error, status, signal, stdout, stderr } = spawnSync(command, args, {
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    ...options,
  });
  if (status === 0) return stdout;
  throw new Error(stderr?.trim() || error?.message || `${command} ended with ${signal ?? status}`);
}

/** `compute`, run only once for the same arguments. */
export function remembered(compute) {
  const results = new Map();
  return (...args) => {
    const key = JSON.stringify(args);
    if (!results.has(key)) results.set(key, compute(...args));
    return results.get(key);
  };
}

let run = 0;
export const startRun = () => run++;

/** A measurement that rows share, within one run of the benchmark. */
export function shared(measure) {
  const inRun = remembered((_run, ...args) => measure(...args));
  return (...args) => inRun(run, ...args);
}

/** The result of a function of jobs/. Compilation and garbage collection stay on the measured thread. */
export function runJob(name, argument = {}) {
  const file = scratchPath(`job-${process.pid}.bin`);
  writeFileSync(file, serialize(argument));
  try {
    return JSON.parse(
      output(process.execPath, ['--single-threaded', '--expose-gc', benchPath('jobs/main.mjs'), name, file]),
    );
  } finally {
    rmSync(file);
  }
}
