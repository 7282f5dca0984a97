// Two rows that join the decoders' table before the lab is loaded. The lab must take them without knowing their names.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { algorithmsFor, codeFromSpec, createDecoder } from '@rs/decoders';
import { ALGORITHMS } from '@rs/decoders/internal';
import { expect, test, vi } from 'vitest';
import { scratch } from './command.js';

const unique = ALGORITHMS.find(({ name }) => name === 'unique');
const basedOnUnique = (algorithm, change) => (code, context) =>
  unique.methods(code, context).map((method) => ({ ...method, algorithm, plan: (request) => change(method, request) }));

/** Erases the `doubts` least reliable positions. */
function erasing(method, { erasures, radius, options: { doubts } }) {
  const { run } = method.plan({ radius: method.bound(doubts), erasures: doubts });
  const search = ({ word, reliabilities }) => {
    const weakest = [...word.keys()].sort((a, b) => reliabilities[a] - reliabilities[b]).slice(0, doubts);
    const erased = word.map((symbol, i) => (weakest.includes(i) ? 0 : symbol));
    return { candidates: run({ word: erased, erasures: weakest.sort((a, b) => a - b) }) };
  };
  return { ...method.plan({ radius, erasures }), soft: { symbols: 0, run: search } };
}

ALGORITHMS.push(
  { name: 'copy', input: 'hard', methods: basedOnUnique('copy', (method, request) => method.plan(request)) },
  {
    name: 'erasing',
    input: 'soft',
    options: { doubts: { least: 0, most: 4, usual: 2, short: 'e', help: 'the positions to erase' } },
    methods: basedOnUnique('erasing', erasing),
  },
);
const { formatResults, radiusTable, simulate } = await import('../src/index.js');
const { createProgram } = await import('../src/cli/program.js');

test('a hard one runs in experiments and has a column of radii', async () => {
  const experiment = { code: 'rs:15,7', decoders: ['unique', 'copy'], channel: { type: 'symmetric', noise: [0.3] } };
  const { points } = await simulate({ ...experiment, maxTrials: 50 }, { workers: 0 });
  expect({ ...points[1], decoder: 0 }).toEqual(points[0]);
  expect(radiusTable('rs:15,7').rows[0].decoders.map(({ algorithm }) => algorithm)).toContain('copy');
});

test('a soft one gets the likelihoods of a channel, and its own option', async () => {
  const experiment = { code: 'rs:15,7', decoders: ['unique', 'erasing:e=0', 'erasing:e=4'], maxTrials: 200 };
  const results = await simulate({ ...experiment, channel: { type: 'awgn', noise: [3] } }, { workers: 0 });
  const [plain, none, four] = results.points.map(({ failingTrials }) => failingTrials);
  expect(none).toEqual(plain);
  expect(four).not.toEqual(plain);
  expect(formatResults(results)).toContain('erasing, doubts 4');
  await expect(simulate({ ...experiment, channel: { type: 'errors', noise: [3] } })).rejects.toThrow(/soft words only/);
});

test('a soft one takes no hard word', () => {
  const code = codeFromSpec({ type: 'rs', field: { order: 8 }, n: 7, k: 3 });
  expect(algorithmsFor(code)).not.toContain('erasing');
  expect(() => createDecoder(code, { algorithm: 'erasing' }).decode(new Uint8Array(7))).toThrow(/decodeSoft/);
  expect(() => createDecoder(code, { algorithm: 'wu', doubts: 1 })).toThrow('doubts is for erasing alone');
});

test('a soft one decodes a file, with a flag for its option', async () => {
  // The zero codeword with four weak errors, which is two more than `unique` corrects.
  const file = join(scratch(), 'ratios.txt');
  writeFileSync(file, `${'-0.1 -0.2 -0.3\n'.repeat(4)}${'5 5 5\n'.repeat(3)}`);
  const write = vi.spyOn(process.stdout, 'write').mockImplementation(() => true);
  await createProgram().parseAsync(
    ['decode', '-c', 'rs:7,3', '-a', 'erasing', '--doubts', '4', '--input', 'llr', file],
    { from: 'user' },
  );
  const printed = write.mock.calls.map(([text]) => text).join('');
  write.mockRestore();
  expect(printed).toMatch(
    /erasing, doubts 4\n.*: 1 codeword\n +log-likelihood -[\d.]+, distance 4.*\n +message +0 0 0\n/,
  );
});
