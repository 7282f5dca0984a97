// Runs code blocks in a scratch folder that looks like a project with the toolkit installed.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join, resolve } from 'node:path';
import { transformSync } from 'esbuild';

export function scratchProject() {
  const folder = mkdtempSync(join(tmpdir(), 'rs-manual-'));
  mkdirSync(join(folder, 'node_modules/.bin'), { recursive: true });
  symlinkSync(resolve('node_modules/@rs'), join(folder, 'node_modules/@rs'));
  symlinkSync(resolve('.'), join(folder, 'node_modules/rs-toolkit'));
  symlinkSync(resolve('dist/rs-lab.js'), join(folder, 'node_modules/.bin/rs-lab'));
  cpSync('examples', join(folder, 'examples'), { recursive: true });
  writeFileSync(join(folder, 'package.json'), '{}');
  return folder;
}

function output(folder, command, args) {
  const inherited = Object.entries(process.env).filter(([name]) => !/^(npm_|FORCE_COLOR$)/.test(name));
  const env = {
    ...Object.fromEntries(inherited),
    PATH: join(folder, 'node_modules/.bin') + delimiter + process.env.PATH,
    npm_config_offline: 'true',
  };
  const { status, stdout, stderr } = spawnSync(command, args, { cwd: folder, env, encoding: 'utf8', timeout: 100_000 });
  assert(status === 0, `the block ${status === null ? 'was stopped' : `ended with ${status}`}:\n${stdout}${stderr}`);
  return stdout;
}

const RUNNERS = {
  js({ text }, folder) {
    writeFileSync(join(folder, 'block.mjs'), text);
    return output(folder, process.execPath, ['block.mjs']);
  },
  ts: ({ text }, folder) => RUNNERS.js({ text: transformSync(text, { loader: 'ts' }).code }, folder),
  sh({ text, marks }, folder) {
    assert(!/^\s*(npm|git|sudo|apt)\b/m.test(text), 'a block that installs or builds needs <!-- not run: REASON -->');
    const script = text.replace(
      /\brs-lab simulate[^#|>\\\n]*/g,
      (command) => `${command} ${marks['simulate with'] ?? ''} `,
    );
    return output(folder, 'bash', ['-euo', 'pipefail', '-c', script]);
  },
  json: ({ text }) => void JSON.parse(text),
  text() {},
};

/** Throws if the block fails, or prints something other than its `output`. */
export function runBlock(block, folder) {
  assert(block.language in RUNNERS, `a ${block.language} block cannot be run; mark it <!-- not run: REASON -->`);
  if (block.marks['saved as']) writeFileSync(join(folder, block.marks['saved as']), `${block.text}\n`);
  const printed = RUNNERS[block.language](block, folder);
  const tidy = (text) => text.replace(/ +$/gm, '').trimEnd();
  if (block.output !== undefined && printed !== undefined) assert.equal(tidy(printed), tidy(block.output));
}

/** What can be checked of a shell block without running it: its syntax, and the npm scripts that it names. */
export function inspectBlock({ language, text }, folder) {
  if (language !== 'sh') return;
  output(folder, 'bash', ['-n', '-c', text]);
  const { scripts } = JSON.parse(readFileSync('package.json', 'utf8'));
  for (const [, name] of text.matchAll(/\bnpm run ([\w:-]+)/g)) assert(name in scripts, `there is no script ${name}`);
}
