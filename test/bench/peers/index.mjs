// The peers: NTL and libfec through harnesses built on first use, and SageMath and PARI/GP through scripts.
import assert from 'node:assert/strict';
import { codeFromSpec } from '@rs/decoders';
import { fieldFromSpec, GF } from '@rs/field';
import { same } from '../checks.mjs';
import { BABY_BEAR, damagedWords, factorPairs, rootProblem } from '../inputs.mjs';
import { benchPath, output, remembered, scratchPath, shared } from '../processes.mjs';

const NATIVE = {
  ntl: { header: 'NTL/lzz_pX.h', libraries: ['-lntl', '-pthread'], debian: 'libntl-dev' },
  libfec: { header: 'fec.h', libraries: ['-lfec'], debian: 'libfec-dev' },
};
const INTERPRETED = { sage: { command: 'sage', debian: 'sagemath' }, pari: { command: 'gp', debian: 'pari-gp' } };
export const PEERS = [...Object.keys(NATIVE), ...Object.keys(INTERPRETED)];
const COMPILER = process.env.CXX ?? 'g++';

/** Why a peer cannot run; undefined if it can. */
export const absence = remembered((peer) => {
  try {
    if (peer in INTERPRETED) output(INTERPRETED[peer].command, ['--version']);
    else output(COMPILER, ['-E', '-x', 'c++', '-'], { input: `#include <${NATIVE[peer].header}>\n` });
    return undefined;
  } catch {
    return `${peer} is missing; on Debian, install ${INTERPRETED[peer]?.debian ?? `g++ and ${NATIVE[peer].debian}`}`;
  }
});

const harness = remembered((peer) => {
  const program = scratchPath(peer);
  output(COMPILER, ['-O2', '-march=native', '-o', program, benchPath(`peers/${peer}.cpp`), ...NATIVE[peer].libraries]);
  return program;
});

const runNative = (peer, numbers) =>
  output(harness(peer), [], { input: numbers.flat(2).join(' ') })
    .split(' ')
    .map(Number);

export const ntlProducts = shared((field, length) => {
  const F = fieldFromSpec(field);
  const pairs = factorPairs(F, length).map(({ a, b }) => [a, b]);
  const [seconds, ...digests] = runNative('ntl', [F.characteristic, F.modulus ?? 0, length, pairs.length, ...pairs]);
  return { seconds, digests };
});

/** U, in seconds. */
export const unit = () => ntlProducts({ order: BABY_BEAR }, 65536).seconds;

/** libfec at half the distance. Its routine `decode_rs_8` serves the CCSDS code only. */
export function libfecDecoding(spec, count, routine = 'decode_rs_char') {
  const code = codeFromSpec(spec);
  const errors = (code.n - code.k) >> 1;
  const words = damagedWords(code, errors, count).map(({ sent, received }) => [sent, received]);
  const modulus = routine === 'decode_rs_8' ? 0 : code.field.modulus;
  const [seconds, build] = runNative('libfec', [modulus, code.spec.firstRoot, code.k, errors, count, ...words]);
  return { seconds, build };
}

function runSage(task, problem) {
  const env = { ...process.env, OMP_NUM_THREADS: '1', OPENBLAS_NUM_THREADS: '1' };
  return JSON.parse(
    output('sage', ['-python', benchPath('peers/sagemath.py'), task], { input: JSON.stringify(problem), env }),
  );
}

/** SageMath's Guruswami-Sudan decoder, on the first of the words that this toolkit decodes. It takes too long to repeat. */
export const sageDecoding = remembered((spec, radius) => {
  const code = codeFromSpec(spec);
  const { field: F, n, k } = code;
  const points = Array.from({ length: n }, (_, i) => F.pow(F.primitiveElement, i));
  const [{ sent, received }] = damagedWords(code, radius, 1);
  const { list, ...times } = runSage('decode', { field: F.spec, points, k, radius, received });
  assert(
    list.some((codeword) => same(codeword, sent)),
    "SageMath's list lacks the sent codeword",
  );
  return times;
});

/** SageMath's `_alekhnovich`, on the first of the problems that this toolkit solves. */
export const sageRoots = remembered((order, shape, n, d) => {
  const { Q, prefixes } = rootProblem(GF(order), shape, n, d, 0);
  const plain = (rows) => rows.map((row) => [...row]);
  const answer = runSage('roots', { field: { order }, rows: plain(Q), precision: d });
  assert.deepEqual(answer.prefixes, plain(prefixes), "SageMath's root set is not the planted one");
  return answer.seconds;
});

/** PARI's series Newton iteration on the root of Q that starts with 1, over the rationals. */
export function pariRoot(text, terms) {
  const args = ['-q', '-f', '-s', '2G', benchPath('peers/pari.gp')];
  const [milliseconds, last] = output('gp', args, { input: `measure(${text}, 1, ${terms})\n` })
    .trim()
    .split(' ');
  return { seconds: milliseconds / 1000, last };
}
