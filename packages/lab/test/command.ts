import { spawn, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll } from 'vitest';

export const COMMAND = fileURLToPath(new URL('../bin/rs-lab.js', import.meta.url));
export const fixture = (name: string) => fileURLToPath(new URL(`fixtures/${name}`, import.meta.url));

const root = mkdtempSync(join(tmpdir(), 'rs-lab-'));
afterAll(() => rmSync(root, { recursive: true, force: true }));

/** An empty folder that is removed after the tests. */
export const scratch = () => mkdtempSync(join(root, 'test-'));

/** Runs the built command. A string is split at its spaces. */
export function lab(words: string | string[], options: { input?: string | Uint8Array; cwd?: string } = {}) {
  const list = typeof words === 'string' ? words.split(' ') : words;
  const { status, stdout, stderr } = spawnSync(process.execPath, [COMMAND, ...list], { input: '', ...options });
  return { status, bytes: stdout, stdout: String(stdout), stderr: String(stderr) };
}

export function startLab(words: string[]) {
  const child = spawn(process.execPath, [COMMAND, ...words], { stdio: ['ignore', 'ignore', 'pipe'] });
  let stderr = '';
  child.stderr.on('data', (chunk) => (stderr += chunk));
  const ended = new Promise<{ status: number | null; stderr: string }>((resolve) =>
    child.on('close', (status) => resolve({ status, stderr })),
  );
  return { child, ended };
}
