import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { parseHTML } from 'linkedom';
import { describe, expect, test } from 'vitest';
import {
  familyTable,
  parseExperiment,
  radiusTable,
  readResults,
  simulate,
  writeRadiusReport,
  writeReport,
} from '../src/index.js';
import { capacityFraction } from '../src/radius/family.js';
import { viewCharts } from '../src/report/charts.js';
import { viewOf } from '../src/report/view.js';
import { lab, scratch } from './command.js';

const contents = (paths) => Object.fromEntries(paths.map((path) => [basename(path), readFileSync(path, 'utf8')]));

test("a report is self-contained, reproduces its experiment, and keeps users' text as text", async () => {
  const [title, label] = ['</title><script>alert(1)</script> & $(id)', '=1+1 <img src=x>'];
  const channel = { type: 'awgn', noise: [-1, 5, 15] };
  const results = await simulate(
    { title, code: 'rs:7,2', decoders: [{ label }], channel, maxTrials: 50 },
    { workers: 0 },
  );
  const files = contents(await writeReport(results, scratch()));

  const { document } = parseHTML(files['report.html']);
  expect(document.querySelectorAll('script, img, link, [src], [href]')).toHaveLength(0);
  expect(document.querySelector('h1').textContent).toBe(title);
  expect(['.wide svg', '.narrow svg'].map((figure) => document.querySelectorAll(figure).length)).toEqual([6, 6]);
  const [, experiment] = /^rs-lab simulate - --out reproduced <<'EOF'\n(.*)EOF$/s.exec(
    document.querySelector('pre').textContent,
  );
  expect(parseExperiment(experiment)).toEqual(results.experiment);

  expect(files['frame-error-rate.svg']).toMatch(/^<svg [^>]*xmlns="http:\/\/www.w3.org\/2000\/svg"/);
  expect(files['frame-error-rate.svg']).toContain('=1+1 &lt;img src=x&gt;');
  const [head, first] = files['results.csv'].split('\n').map((line) => line.split(','));
  const row = Object.fromEntries(head.map((key, i) => [key, first[i]]));
  expect(row).toMatchObject({ label: `'${label}`, noise: '-1', frameErrors: String(results.points[0].frameErrors) });

  const { data } = viewCharts(viewOf(results))['frame-error-rate'].series[0];
  expect(data[2]).toEqual({ x: 15, y: expect.closeTo(1 - 0.025 ** (1 / 50), 12), bound: true });
});

test.each([
  { type: 'errors', noise: [0] },
  { type: 'errors', noise: [7] },
  { type: 'symmetric', noise: [0, 1] },
  { type: 'symmetric', noise: [1e-9, 0.5] },
])('figures of %j have only finite coordinates', async (channel) => {
  const results = await simulate({ code: 'rs:7,2', channel, maxTrials: 1 }, { workers: 0 });
  expect(contents(await writeReport(results, scratch()))['report.html']).not.toMatch(/NaN|Infinity|undefined/);
});

describe('a figure of error rates', () => {
  const here = { workers: 0 };
  const footOf = (svg) =>
    parseHTML(svg).document.querySelector('[aria-label="y-axis tick label"]').lastChild.textContent;
  const DEEP = {
    code: 'rs:31,15',
    decoders: ['unique'],
    channel: { type: 'symmetric', noise: [0.0005, 0.2] },
    maxTrials: 20,
  };

  test('goes as deep as its exact curves, or to the lowest rate that is asked for', async () => {
    const results = await simulate(DEEP, here);
    expect(Math.floor(Math.log10(results.points[0].exactMissRate))).toBe(-23);
    for (const [lowestRate, foot] of [
      [undefined, '10⁻²⁴'],
      [1e-15, '10⁻¹⁵'],
      [1e-30, '10⁻³⁰'],
    ])
      expect(footOf(contents(await writeReport(results, scratch(), { lowestRate }))['miss-rate.svg'])).toBe(foot);
    await expect(writeReport(results, scratch(), { lowestRate: 0 })).rejects.toThrow('the lowest rate must be');
  });

  test('has the exact curves alone if there are no trials, and such a run can be extended', async () => {
    const out = scratch();
    const { stdout } = lab(`simulate -c rs:7,3 -d unique -d gmd --channel awgn -n 6,12 --max-trials 0 --out ${out}`);
    expect(stdout).toMatch(/exact miss\nunique, radius 2 +6 +\d\.\d\de-2\n[^]*No trials, and no exact rate: gmd/);
    const results = readResults(join(out, 'results.json'));
    expect(results.points[0]).toMatchObject({ trials: 0, frameErrorRate: NaN, frameErrorInterval: [0, 1] });
    const { series } = viewCharts(viewOf(results))['frame-error-rate'];
    expect(series.map(({ data, theory }) => [data.length, theory.length])).toEqual([[0, 2]]);
    for (const text of Object.values(contents(await writeReport(results, out))))
      expect(text).not.toMatch(/NaN|undefined/);
    const more = { ...results.experiment, maxTrials: 30 };
    expect((await simulate(more, { ...here, directory: out, extend: true })).points).toEqual(
      (await simulate(more, here)).points,
    );
  });

  test('never draws a decoder without bit errors above one that has some', async () => {
    const channel = { type: 'symmetric', noise: [0.04, 0.1] };
    const results = await simulate({ code: 'bch:63,30', decoders: ['unique', 'wu:7'], channel, maxTrials: 100 }, here);
    expect([0, 2].map((i) => results.points[i].bitErrors > 0)).toEqual([true, false]);
    const { document } = parseHTML(contents(await writeReport(results, scratch()))['bit-error-rate.svg']);
    const heights = (kind) =>
      [...document.querySelectorAll(`[aria-label="${kind}"] path`)]
        .map((node) => Number(/,([\d.]+)\)/.exec(node.getAttribute('transform'))[1]))
        .filter((y) => y < 384);
    expect(Math.min(...heights('vector'))).toBeGreaterThan(Math.max(...heights('dot')));
    expect(heights('vector')).toHaveLength(1);
  });

  test('has the lower bound of the decoder that saw the most ML errors', async () => {
    const channel = { type: 'awgn', noise: [0, 12] };
    const results = await simulate({ code: 'bch:15,7', decoders: ['unique', 'osd'], channel, maxTrials: 200 }, here);
    const { label, data } = viewCharts(viewOf(results))['frame-error-rate'].series[2];
    expect([label, data]).toEqual([
      expect.stringMatching(/^lower bound/),
      [{ x: 0, y: results.points[2].mlErrors / 200 }],
    ]);
  });
});

test('a radius table gives the known parameters of RS(255, 223)', () => {
  const { rows } = radiusTable('rs:255,223', { maxWork: 6e8 });
  expect(rows.map(({ radius }) => radius)).toEqual([16, 17, 18]);
  expect(rows[1].decoders).toMatchObject([
    { algorithm: 'guruswami-sudan', multiplicity: 112, listSize: 120, withinLimits: false },
    { algorithm: 'wu', multiplicity: 8, listSize: 120, withinLimits: true },
    { algorithm: 'exhaustive', plan: { method: 'puncturing' }, withinLimits: true },
    { algorithm: 'hidden-derivative', withinLimits: false },
  ]);
  expect(rows[2].decoders).toMatchObject([{ algorithm: 'exhaustive', withinLimits: true }]);
  expect(radiusTable('rs:255,223', { erasures: 10 }).uniqueRadius).toBe(11);
});

test.each(['rs:31', 'grs:16', 'bch:63', 'goppa:32', 'hermitian:3'])(
  'the family %s lies between its bounds',
  (family) => {
    const { rows } = familyTable(family);
    expect(rows.length).toBeGreaterThan(3);
    for (const { uniqueRadius, reach, johnsonRadius, designedDistance } of rows) {
      expect(uniqueRadius).toBe((designedDistance - 1) >> 1);
      expect(Math.max(uniqueRadius, reach.wu ?? 0, reach['guruswami-sudan'] ?? 0)).toBeLessThanOrEqual(johnsonRadius);
      expect(reach.exhaustive).toBe(Math.max(...Object.values(reach)));
    }
    expect(rows.some(({ uniqueRadius, reach }) => (reach.wu ?? reach['guruswami-sudan']) > uniqueRadius)).toBe(true);
  },
);

test('capacity', () => {
  expect(capacityFraction(2, 0.5)).toBeCloseTo(0.110027864438, 10);
  expect(capacityFraction(2 ** 1000, 0.25)).toBeCloseTo(0.75, 2);
});

test('a radius report does not replace another', async () => {
  const directory = scratch();
  const files = contents(await writeRadiusReport(familyTable('rs:7'), directory));
  expect(files['radius.svg']).toContain('Johnson bound');
  await writeRadiusReport(familyTable('rs:7'), directory);
  await expect(writeRadiusReport(radiusTable('rs:7,2'), directory)).rejects.toThrow('holds another table');
  expect(readFileSync(join(directory, 'radius.json'), 'utf8')).toBe(files['radius.json']);
});
