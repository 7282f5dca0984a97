// The log-log figure of the three root finders, in the number of roots n and in the precision d.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { BABY_BEAR } from '../inputs.mjs';
import { benchPath, runJob } from '../processes.mjs';
import { machine, note } from '../report.mjs';
import { rootProblems } from './roots.mjs';

const FILE = 'docs/figures/root-finders.svg';
/** Colours that stay apart under colour blindness, and a symbol for each. */
const FINDERS = {
  fast: { colour: '#0072b2', symbol: 'circle' },
  alekhnovich: { colour: '#d55e00', symbol: 'square' },
  'roth-ruckenstein': { colour: '#008060', symbol: 'triangle' },
};
const doublings = (from, count) => Array.from({ length: count }, (_, i) => from * 2 ** i);
const PANELS = [
  { axis: 'n', label: 'number of roots n, at precision d = 256', sizes: doublings(8, 8).map((n) => ({ n, d: 256 })) },
  { axis: 'd', label: 'precision d, with n = 32 roots', sizes: doublings(64, 9).map((d) => ({ n: 32, d })) },
];
/** A curve ends at its first point above this many seconds. */
const PATIENCE = 1;
const [WIDTH, HEIGHT, HEADING] = [440, 360, 76];

function measure({ sizes }) {
  return Object.keys(FINDERS).flatMap((algorithm) => {
    const points = [];
    for (const { n, d } of sizes) {
      const problems = rootProblems(BABY_BEAR, 'paired', n, d);
      const { seconds } = runJob('roots', { order: BABY_BEAR, d, problems, algorithm, plan: { duration: 0.3 } });
      points.push({ algorithm, n, d, seconds });
      if (seconds > PATIENCE) break;
    }
    return points;
  });
}

async function draw(curves) {
  const [Plot, { parseHTML }] = await Promise.all([import('@observablehq/plot'), import('linkedom')]);
  const { document } = parseHTML('<html></html>');
  const names = Object.keys(FINDERS);
  const shared = {
    document,
    color: { domain: names, range: names.map((name) => FINDERS[name].colour) },
    symbol: { domain: names, range: names.map((name) => FINDERS[name].symbol) },
    style: { fontSize: '12px' },
  };
  const exponents = curves.flat().map(({ seconds }) => Math.log10(seconds));
  const [low, high] = [Math.floor(Math.min(...exponents)), Math.ceil(Math.max(...exponents))];
  const decades = Array.from({ length: high - low + 1 }, (_, i) => 10 ** (low + i));
  const tickFormat = (seconds) => (seconds >= 1 ? `${seconds} s` : `${Number((1000 * seconds).toPrecision(1))} ms`);
  const panels = PANELS.map(({ axis, label, sizes }, i) => {
    const ticks = sizes.map((size) => size[axis]);
    const place = { x: axis, y: 'seconds' };
    const svg = Plot.plot({
      ...shared,
      ...{ width: WIDTH, height: HEIGHT, marginLeft: 64, marginRight: 28, marginBottom: 46 },
      x: {
        type: 'log',
        base: 2,
        domain: [ticks[0], ticks.at(-1)],
        ticks,
        tickFormat: String,
        inset: 8,
        label,
        labelAnchor: 'center',
        labelArrow: false,
      },
      y: { type: 'log', domain: [decades[0], decades.at(-1)], ticks: decades, tickFormat, grid: true, label: null },
      marks: [
        Plot.line(curves[i], { ...place, stroke: 'algorithm', strokeWidth: 2 }),
        Plot.dot(curves[i], { ...place, fill: 'algorithm', symbol: 'algorithm', r: 4 }),
      ],
    });
    return `<g transform="translate(${i * WIDTH} ${HEADING})">${svg.outerHTML}</g>`;
  });
  const { processor, node } = machine();
  const keys = names.map((algorithm, i) => ({ algorithm, x: [20, 90, 210][i] }));
  const line = (text, y, style) => Plot.text([text], { x: 14, y, textAnchor: 'start', ...style });
  const heading = Plot.plot({
    ...shared,
    ...{ width: 2 * WIDTH, height: HEADING, x: { type: 'identity', axis: null }, y: { type: 'identity', axis: null } },
    marks: [
      line('Time to find all power-series roots', 18, { fontSize: 16, fontWeight: 'bold' }),
      line(`Roots modulo ${BABY_BEAR}, in pairs that share d/4 terms. ${processor}, Node.js ${node}.`, 40),
      Plot.dot(keys, { x: 'x', y: 66, fill: 'algorithm', symbol: 'algorithm', r: 4.5 }),
      Plot.text(keys, { x: 'x', y: 66, text: 'algorithm', textAnchor: 'start', dx: 10 }),
    ],
  });
  const [width, height] = [2 * WIDTH, HEADING + HEIGHT];
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" color="#222">`,
    '<rect width="100%" height="100%" fill="white"/>',
    heading.outerHTML,
    ...panels,
    '</svg>\n',
  ].join('\n');
}

export default [
  {
    name: 'figure/root-finders',
    work: 'the three root finders, in n and in d',
    onRequest: true,
    async run() {
      const curves = PANELS.map(measure);
      const path = benchPath(`../../${FILE}`);
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, await draw(curves));
      return { figures: [note('wrote', FILE)], details: curves.flat() };
    },
  },
];
