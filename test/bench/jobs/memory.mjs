// Measurements of memory, each of which needs a process that has done nothing else.
import assert from 'node:assert/strict';
import { bchCode, createDecoder, grsCode, reedSolomonCode } from '@rs/decoders';
import { fieldFromSpec, GF } from '@rs/field';
import { seriesRoots } from '@rs/series-roots';
import { checkList, checkRoots } from '../checks.mjs';
import { BABY_BEAR, damagedWords, rootProblem } from '../inputs.mjs';
import { peakMemory } from '../timing.mjs';

/** The bytes by which one call raises the peak of a process that holds the input and has started the field's kernel. */
export function rootMemory({ order, d, problem }) {
  const F = GF(order);
  seriesRoots(F, rootProblem(F, 'paired', 4, 8, 0).Q, 8);
  const before = process.memoryUsage.rss();
  const roots = seriesRoots(F, problem.Q, d);
  const added = peakMemory() - before;
  checkRoots(roots, problem);
  return added;
}

/** The resident and the live bytes after each twentieth of the steps. WebAssembly memory counts as external. */
function memoryOver(count, step) {
  const snapshots = [];
  for (let i = 1; i <= count; i++) {
    step(i);
    if (i % (count / 20) !== 0) continue;
    // The second collection frees the buffers of objects that the first found dead.
    globalThis.gc();
    globalThis.gc();
    const { rss, heapUsed, external } = process.memoryUsage();
    snapshots.push({ resident: rss, live: heapUsed + external });
  }
  return snapshots;
}

function decodeChecked(decoder, word) {
  checkList(decoder.code, decoder.radius, decoder.decode(word.received), word);
}

export function manyDecodes({ count }) {
  const decoders = [
    createDecoder(reedSolomonCode(GF(256), { n: 255, k: 223 }), { algorithm: 'unique' }),
    createDecoder(reedSolomonCode(GF(256), { n: 32, k: 8 }), { algorithm: 'wu', radius: 14 }),
    createDecoder(grsCode(GF(BABY_BEAR), { n: 32, k: 8 }), { algorithm: 'guruswami-sudan', radius: 14 }),
    createDecoder(bchCode(GF(32), { n: 31, designedDistance: 15 }), { algorithm: 'wu', radius: 8 }),
  ];
  const cases = decoders.flatMap((decoder) =>
    damagedWords(decoder.code, decoder.radius, 250).map((word) => [decoder, word]),
  );
  return memoryOver(count, (i) => decodeChecked(...cases[i % cases.length]));
}

/** The first `count` values from `start` on that `build` accepts as a prime power or as an irreducible modulus. */
function acceptedFrom(start, count, build) {
  const values = [];
  for (let value = start; values.length < count; value++) {
    try {
      build(value);
      values.push(value);
    } catch (error) {
      if (!/prime power|reducible/.test(error.message)) throw error;
    }
  }
  return values;
}

/** The specs of different fields: a tenth are GF(2^14) with each its own modulus, and the rest have their own order. */
export function differentFields({ count }) {
  const order = 2 ** 14;
  const moduli = acceptedFrom(order, count / 10, (modulus) => GF(order, { modulus }));
  const orders = acceptedFrom(17, count - moduli.length + 1, GF).filter((other) => other !== order);
  return [...orders.map((order) => ({ order })), ...moduli.map((modulus) => ({ order, modulus }))];
}

/** A prime stride mixes the fields, so that larger tables do not pass for a leak. */
export function manyFields({ fields }) {
  return memoryOver(fields.length, (i) => {
    const code = grsCode(fieldFromSpec(fields[(i * 7919) % fields.length]), { n: 16, k: 4 });
    decodeChecked(createDecoder(code, { radius: 7 }), damagedWords(code, 7, 1)[0]);
  });
}

/** The message that refuses a job too large for WebAssembly memory, once the same code has been seen to decode afterwards. */
export function oversizedJob() {
  const code = grsCode(GF(BABY_BEAR), { n: 2 ** 15, k: 2 });
  const radius = code.n - 400;
  const [heavy] = damagedWords(code, radius, 1);
  const options = { algorithm: 'guruswami-sudan', radius, multiplicity: 1000, maxWork: Infinity, maxMemory: Infinity };
  const oversized = createDecoder(code, { ...options, listSize: 2 ** 17 });
  let refusal;
  assert.throws(
    () => oversized.decode(heavy.received),
    (error) => (refusal = error) instanceof RangeError,
  );
  decodeChecked(createDecoder(code, { radius: 100 }), damagedWords(code, 100, 1)[0]);
  return refusal.message;
}
