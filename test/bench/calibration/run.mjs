// Measures the constants of the cost model, and prints them beside those in use. It changes no file.
// With a number N, it takes only every Nth workload.
import { codeFromSpec, createDecoder, decodingParameters } from '@rs/decoders';
import { RATES } from '@rs/decoders/internal';
import { fieldFromSpec } from '@rs/field';
import { load, multiply, productCost } from '@rs/field/kernel';
import { damagedWords, factorPairs } from '../inputs.mjs';
import { timePerCall } from '../timing.mjs';
import { fittedFactors, misfit } from './fit.mjs';
import { ORDERS, WORKLOADS } from './workloads.mjs';

const stride = Number(process.argv[2] ?? 1);
if (!Number.isInteger(stride) || stride < 1)
  throw new RangeError(`the stride must be 1 or more, but is ${process.argv[2]}`);
const taken = (items) => items.filter((_, i) => i % stride === 0);
/** A rate with less than this share of every estimate cannot be measured. */
const LEAST_SHARE = 0.03;

const nanoseconds = (inputs, work) => 1e9 * timePerCall(inputs, work, () => {}, { warmUp: 0.2, duration: 0.2 }).seconds;
const rounded = (value) => String(Number(value.toPrecision(3)));
const printRow = (name, ...cells) => console.log(name.padEnd(26) + cells.map((cell) => cell.padStart(18)).join(''));

/** What each kernel says of itself, and what it takes. */
function printKernels() {
  printRow('kernel: in use, measured', 'product', 'pointwise', 'long product');
  for (const order of taken(ORDERS)) {
    const F = fieldFromSpec({ order });
    F.withKernel((K) => {
      const [a, b] = Object.values(factorPairs(F, 4096, 1)[0]).map((f) => load(K, f).at);
      const out = K.zeros(4096);
      const long = () => K.release(multiply(K, { at: a, length: 1024 }, { at: b, length: 1024 }).at);
      const pairs = [
        [K.costs.product, nanoseconds([0], () => K.addProduct(out, 64, a, 64, b, 64, 64, 64, 64)) / 64 ** 3],
        [K.costs.pointwise, nanoseconds([0], () => K.pointwise(out, a, b, 4096)) / 4096],
        [productCost(K, 1024, 1024), nanoseconds([0], long)],
      ];
      printRow(F.name, ...pairs.map((pair) => pair.map(rounded).join(', ')));
    });
  }
}

/** Each rate's share of an estimate, from its answer to a small change. */
function sharesOf(estimate) {
  const before = estimate();
  return Object.entries(RATES).map(([name, rate]) => {
    RATES[name] = 0.95 * rate;
    const share = (1 - estimate() / before) / 0.05;
    RATES[name] = rate;
    return share;
  });
}

function sampleOf([spec, options]) {
  const code = codeFromSpec(spec);
  const decoder = createDecoder(code, options);
  const words = damagedWords(code, decoder.radius, decoder.parameters.work < 1e5 ? 64 : 2);
  const ratio = nanoseconds(words, ({ received }) => decoder.decode(received)) / decoder.parameters.work;
  const shares = sharesOf(() => decodingParameters(code, { ...options, radius: decoder.radius }).work);
  // One rate may multiply another, and their shares then overlap.
  const total = Math.max(
    1,
    shares.reduce((a, b) => a + b),
  );
  return {
    name: `${code.name}, ${decoder.algorithm} at ${decoder.radius}`,
    ratio,
    shares: shares.map((share) => share / total),
  };
}

printKernels();
const samples = taken(WORKLOADS).map(sampleOf);
const factors = fittedFactors(samples);
console.log();
printRow('rate', 'in use', 'measured', 'largest share');
Object.entries(RATES).forEach(([name, rate], j) => {
  const share = Math.max(...samples.map(({ shares }) => shares[j]));
  printRow(name, rounded(rate), share < LEAST_SHARE ? '-' : rounded(rate * factors[j]), `${Math.round(100 * share)}%`);
});
const [before, after] = [factors.map(() => 1), factors].map((own) => rounded(misfit(samples, own)));
console.log(
  `\nOver ${samples.length} workloads, the time is typically within a factor of ${before} of its estimate, and of ${after} at the measured rates.`,
);
const worst = samples.sort((a, b) => Math.abs(Math.log(b.ratio)) - Math.abs(Math.log(a.ratio))).slice(0, 5);
for (const { name, ratio } of worst) console.log(`  ${name}: ${rounded(ratio)} times its estimate`);
