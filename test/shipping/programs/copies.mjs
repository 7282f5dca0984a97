// Passes values between the ES module and CommonJS copies of the packages, in every combination.
// The argument is what precedes a package's name: `@rs/` or `rs-toolkit/`.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);
const copies = async (name) => [await import(process.argv[2] + name), require(process.argv[2] + name)];
const names = ['field', 'field/kernel', 'series-roots', 'series-roots/kernel', 'decoders', 'lab'];
const all = await Promise.all(names.map(copies));
for (const [esm, cjs] of all) {
  assert.deepEqual(Object.keys(cjs).sort(), Object.keys(esm));
  const name = Object.keys(esm).find((key) => typeof esm[key] === 'function');
  assert.notEqual(esm[name], cjs[name], 'these should be two copies');
}
const [fields, kernels, rootFinders, , decoders, labs] = all;

let combinations = 0;
for (const { GF, QQ, goldilocks, rational } of fields) {
  for (const { polynomials } of fields) {
    assert.deepEqual(polynomials(QQ).roots([rational(-1), rational(2)])[0].root, rational(1, 2));
    assert.deepEqual(polynomials(goldilocks).multiply([1n, 1n], [1n, 1n]), [1n, 2n, 1n]);
  }
  for (const { load, multiply } of kernels) {
    const square = GF(7).withKernel((K) => K.read(multiply(K, load(K, [3, 1]), load(K, [3, 1])).at, 3));
    assert.deepEqual(square, [2, 6, 1]);
  }
  for (const { seriesRoots } of rootFinders) {
    assert.deepEqual(seriesRoots(GF(7), [[6, 6], [], [1]], 3)[0].prefix, [1, 4, 6]);
  }
  for (const maker of decoders) {
    const codes = [
      [maker.reedSolomonCode(GF(16), { n: 15, k: 3 }), 8, ['guruswami-sudan', 'wu', 'koetter-vardy', 'exhaustive']],
      [maker.bchCode(GF(16), { n: 15, designedDistance: 7 }), 5, ['wu', 'exhaustive']],
      [maker.codeFromSpec(maker.randomGoppaSpec({ field: GF(32).spec, n: 32, degree: 5, seed: 's' })), 6, ['wu']],
      ...decoders.map(({ hermitianCurve }) => [maker.agCode(hermitianCurve(3), { m: 6 }), 12, ['guruswami-sudan']]),
    ];
    for (const { createDecoder, uniqueRadius } of decoders) {
      for (const [code, radius, algorithms] of codes) {
        const sent = code.encode(Array(code.k).fill(1));
        for (const algorithm of ['unique', ...algorithms]) {
          const errors = algorithm === 'unique' ? uniqueRadius(code) : radius;
          const word = sent.map((symbol, i) => (i < errors ? code.field.add(symbol, 1) : symbol));
          const list = createDecoder(code, { algorithm, radius: errors }).decode(word);
          assert(
            list.some(({ codeword }) => codeword.join() === sent.join()),
            `${algorithm} on ${code.name}`,
          );
        }
      }
      combinations++;
    }
  }
}

const channel = { type: 'errors', noise: [8] };
for (const [i, { simulate }] of labs.entries()) {
  const code = decoders[1 - i].reedSolomonCode(fields[i].GF(16), { n: 15, k: 3 }).spec;
  const results = await simulate({ code, decoders: ['wu:8'], channel, maxTrials: 10 }, { workers: 1 });
  assert.deepEqual([results.points[0].trials, results.points[0].misses], [10, 0]);
  assert.equal(labs[1 - i].replayTrial(results.experiment, 8, 0).codeword.length, 15);
}
console.log(`${combinations} combinations work`);
