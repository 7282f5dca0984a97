import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { COMMAND, lab, scratch } from './command.js';

/** Runs a line of shell in which `lab` is the command. */
function shell(line, cwd = scratch()) {
  const script = `node=$1 command=$2; lab() { "$node" "$command" "$@"; }; ${line}`;
  return spawnSync('sh', ['-c', script, 'sh', process.execPath, COMMAND], { cwd, encoding: 'utf8', input: '' });
}

const inputs = scratch();
writeFileSync(join(inputs, 'messages.txt'), `${'7 '.repeat(31)}\n`.repeat(60));
writeFileSync(join(inputs, 'words.txt'), `${'0 '.repeat(255)}\n`.repeat(60));
writeFileSync(join(inputs, 'data'), Buffer.alloc(31 * 60, 7));

const SIMULATE = 'simulate -c rs:7,2 -n 0:5 --max-trials 20 --workers 1';
const LONG = [
  'encode -c rs:255,31 messages.txt',
  'encode -c rs:255,31 --input bytes --output bytes data',
  'decode -c rs:255,31 -a unique words.txt',
  'decode -c rs:255,31 -a unique --print codeword --output bytes words.txt',
  'radius -c rs:63,20 --json',
  `${SIMULATE} --json`,
  'decode --help',
];

describe.skipIf(process.platform === 'win32')('a write that fails', () => {
  test.each(LONG)('past a limit on file size is reported by %s', (words) =>
    expect(shell(`ulimit -f 1; lab ${words} > out`, inputs)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^rs-lab: cannot write the output: EFBIG.*\n$/),
    }),
  );

  test.skipIf(!existsSync('/dev/full')).each([LONG[0], LONG[1], '--help', '--version', 'help encode'])(
    'on a full device is reported by %s',
    (words) =>
      expect(shell(`lab ${words} > /dev/full`, inputs)).toMatchObject({
        status: 1,
        stderr: expect.stringMatching(/^rs-lab: cannot write the output: ENOSPC.*\n$/),
      }),
  );

  test.each([SIMULATE, 'radius -c rs:63,20'])(
    'under --out is reported by %s, and leaves no part of a file',
    (words) => {
      const cwd = scratch();
      expect(shell(`ulimit -f 1; lab ${words} --out run`, cwd)).toMatchObject({
        status: 1,
        stderr: expect.stringMatching(/^rs-lab: cannot write run\/\S+: file too large/),
      });
      expect(readdirSync(join(cwd, 'run')).filter((name) => /\.tmp$|^(?:results|radius)\.json$/.test(name))).toEqual(
        [],
      );
    },
  );

  test.each([LONG[0], '--help'])('on a closed pipe is no error for %s', (words) => {
    // The pipe has no reader left once a write of the shell's own has failed.
    const line = `{ (trap '' PIPE; while echo 2>/dev/null; do :; done); lab ${words}; echo "status $?" >&2; } | true`;
    expect(shell(line, inputs).stderr).toBe('status 0\n');
  });
});

test.skipIf(process.platform === 'win32')('a file gets the same bytes as a pipe', () => {
  for (const words of [LONG[0], LONG[1], '--version']) {
    expect(shell(`lab ${words} > whole`, inputs).status).toBe(0);
    expect(readFileSync(join(inputs, 'whole')).equals(lab(words, { cwd: inputs }).bytes)).toBe(true);
  }
});
