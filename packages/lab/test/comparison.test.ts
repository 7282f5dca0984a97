import { copyFileSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { parseHTML } from 'linkedom';
import { describe, expect, test } from 'vitest';
import {
  formatResults,
  parseCurves,
  readResults,
  readRun,
  simulate,
  simulateShard,
  writeReport,
} from '../src/index.js';
import { drawChart } from '../src/report/chart.js';
import { viewCharts } from '../src/report/charts.js';
import { viewOf } from '../src/report/view.js';
import { fixture, lab, scratch } from './command.js';

const AWGN = { type: 'awgn', noise: [2, 4] };
const run = (code, changes = {}, directory?) =>
  simulate({ code, decoders: ['unique'], channel: AWGN, maxTrials: 40, ...changes }, { workers: 0, directory });
const textsOf = (svg) => [...parseHTML(svg).document.querySelectorAll('text')].map(({ textContent }) => textContent);
const read = (...path) => readFileSync(join(...path), 'utf8');
const resultCharts = (runs) => viewCharts(viewOf(runs));
const legendOf = (runs) => resultCharts(runs)['frame-error-rate'].series.map(({ label }) => label);

describe('an unfinished run', () => {
  test.each(['checkpoint.json', 'shard-1-of-2.json'])(
    'is shown from a stored %s, marked, and left as it was',
    (name) => {
      const out = scratch();
      copyFileSync(fixture(name), join(out, name));
      expect(lab(['report', out]).stdout).toMatch(/^Unfinished\n[^]* so far [^]*Unfinished: \d of 4 points/);
      expect(read(out, name)).toBe(read(fixture(name)));
      expect(existsSync(join(out, 'results.json'))).toBe(false);
      for (const file of ['report.html', 'frame-error-rate.svg', 'list-size.svg'])
        expect(read(out, file)).toContain('Unfinished: RS');
      expect(parse(read(out, 'results.csv'), { columns: true }).map((row) => row.unfinished)).toContain('true');
      expect(readRun(join(out, name))).toEqual(readRun(out));
    },
  );

  test('has the counts of its trials so far', async () => {
    const { experiment, points } = readRun(fixture('checkpoint.json'));
    for (const { unfinished, ...point } of points) {
      const cut = await simulate({ ...experiment, maxTrials: point.trials }, { workers: 0 });
      expect(cut.points).toContainEqual(point);
      expect(unfinished ?? false).toBe(point.trials < experiment.maxTrials && point.frameErrors < 5);
    }
  });

  test('may have no trial yet, or an unreadable shard', async () => {
    const directory = scratch();
    const experiment = { code: 'rs:7,2', channel: AWGN };
    await expect(
      simulateShard(experiment, { index: 1, count: 2 }, { directory, signal: AbortSignal.abort() }),
    ).rejects.toThrow();
    writeFileSync(join(directory, 'shard-2-of-2.json'), '{');
    const { status, stdout, stderr } = lab(['report', directory]);
    expect([status, stdout, stderr]).toEqual([
      0,
      expect.stringContaining('0 of 2 points'),
      expect.stringMatching(/a shard is left out: .*shard-2/),
    ]);
    expect(read(directory, 'report.html')).not.toMatch(/NaN|Infinity|undefined/);
    expect(lab(['report', scratch()]).stderr).toMatch(/holds no run/);
  });

  test('is never taken for results', () => {
    const path = join(scratch(), 'results.json');
    writeFileSync(path, JSON.stringify(readRun(fixture('checkpoint.json'))));
    expect(() => readResults(path)).toThrow('a run that had not ended');
  });
});

describe('several runs', () => {
  test('share figures and tables with a reference, and keep their own folders', async () => {
    const cwd = scratch();
    const codes = { a: 'rs:15,9', b: 'bch:31,16', c: 'hermitian:2,3' };
    const runs = [];
    for (const [name, code] of Object.entries(codes)) runs.push(await run(code, {}, join(cwd, name)));
    writeFileSync(join(cwd, 'paper.csv'), 'Eb/N0,FER,BER\n2,0.5,0.05\n5,0.001,0.0001\n');
    const words = ['report', 'a', 'b', 'c/results.json', '--reference', 'paper.csv', '--label', '', '--label', '=<b>'];
    expect(lab([...words, '--out', 'all'], { cwd })).toMatchObject({ status: 0, stderr: '' });
    const legend = [
      'RS [15, 9] over GF(16): unique, radius 3',
      '=<b>',
      `${runs[2].code.name}: ${runs[2].decoders[0].label}`,
    ];
    for (const name of ['frame-error-rate', 'bit-error-rate'])
      expect(textsOf(read(cwd, 'all', `${name}.svg`))).toEqual(expect.arrayContaining([...legend, 'paper']));
    expect(textsOf(read(cwd, 'all/miss-rate.svg'))).not.toContain('paper');
    const rows = parse(read(cwd, 'all/results.csv'), { columns: true });
    expect(rows.map((row) => [row.code, Number(row.frameErrors)])).toEqual(
      runs.flatMap(({ code, points }) => points.map(({ frameErrors }) => [code.name, frameErrors])),
    );
    expect(rows[2].label).toBe("'=<b>");
    expect(parseHTML(read(cwd, 'all/report.html')).document.querySelectorAll('pre, b')).toHaveLength(3);
    expect(lab([...words, '--out', 'a'], { cwd }).stderr).toMatch(/a holds a run, whose report this would replace/);
    expect(readdirSync(join(cwd, 'a'))).toEqual(['results.json']);
    expect(JSON.parse(lab('report a b --json', { cwd }).stdout)).toEqual(runs.slice(0, 2));
  });

  test('are told apart by channel, seed or place', async () => {
    const [first, seeded] = [await run('rs:15,9'), await run('rs:15,9', { seed: 'x' })];
    const qam = await run('rs:15,9', { channel: { ...AWGN, modulation: 'qam16' } });
    const named = (...parts) => parts.map((part) => `RS [15, 9] over GF(16), ${part}: unique, radius 3`);
    expect(legendOf([first, qam])).toEqual(named('BPSK', '16-QAM'));
    expect(legendOf([first, seeded])).toEqual(named('seed 1', 'seed x'));
    expect(legendOf([first, first])).toEqual(named('run 1', 'run 2'));
  });

  test('need one axis, and have bit errors where there are bits', async () => {
    const channel = { type: 'errors', noise: [3] };
    const [prime, binary] = [await run('grs:7,3,field=7', { channel }), await run('rs:7,3', { channel })];
    expect(resultCharts([prime, binary])['bit-error-rate'].series).toMatchObject([{ style: 1 }]);
    const directory = scratch();
    await writeReport([prime, binary], directory);
    await writeReport([prime, prime], directory);
    expect(readdirSync(directory)).not.toContain('bit-error-rate.svg');
    expect(() => formatResults([binary, readResults(fixture('results.json'))])).toThrow(
      /no axis.*"errors" and "symbol error/,
    );
  });
});

describe('a reference file', () => {
  const points = [
    { noise: 1, rate: 0.25 },
    { noise: 2, rate: 0.001 },
  ];
  function curves(text) {
    const warnings = [];
    return {
      warnings,
      curves: parseCurves(text, { source: 'papers/kv.csv', onWarning: (message) => warnings.push(message) }),
    };
  }

  test.each([
    'Eb/N0,FER\n1,0.25\n2,1e-3',
    '\ufeff"Eb/N0 (dB)";"frame error rate"\r\n1,0;0,25\r\n2,0;1,0E-03\r\n',
    'Figure of a paper\nEb/N0 (dB)  WER\n1 0.25\n+2. .001\n',
    ',ebn0,frameErrorRate\n0,1,0.25\n1,2,0.001\n2,3,\n',
    '"snr" "bler"\n"1" 1 0.25\n"2" 2 0.001\n',
    '# x,FER\n1.000000e+00,2.500000e-01\n2.000000e+00,1.000000e-03\n',
    '```csv\nEb/N0,FER\ndB,%\n１,25\n2,0.1\n```',
    'label,noise,FER\n,0,NaN\n,1,0.25\n,2,0.001',
    'FER\tnoise\n25%\t1\n0.1%\t2\nNaN\t3',
    ',,\n,x,FER (%),\n,1,25,\n,2,0.1,\n',
  ])('%j is read', (text) => {
    expect(curves(text)).toMatchObject({ warnings: [], curves: [{ label: 'kv', quantity: 'frameErrorRate', points }] });
  });

  test('says what it assumes and what it leaves out', () => {
    expect(curves('1,0.25\n2,0.001')).toMatchObject({
      warnings: [expect.stringContaining('column 2 is drawn as the frame error rate')],
      curves: [{ points }],
    });
    expect(curves('The FER of some code\n1 0.25\n2 0.001')).toEqual(curves('1,0.25\n2,0.001'));
    const { warnings, curves: read } = curves('dB,frames,BER soft,SER,label\n1,10,0.25,1,a\n2,99,0.001,1,a\n2,9,,0,b');
    expect(warnings).toEqual(['papers/kv.csv: "frames" is not drawn']);
    expect(read.map(({ label, quantity }) => `${label}: ${quantity}`)).toEqual([
      'kv, a, BER soft: bitErrorRate',
      'kv, a: symbolErrorRate',
      'kv, b: symbolErrorRate',
    ]);
  });

  test.each([
    ['x,FER\n1,-2.5', /line 2: "FER" is "-2.5", but must be a rate from 0 to 1/],
    ['x,FER\n1,0.5\n2,O.1', /line 3: "FER" is "O.1"/],
    ['x,FER\n1,0.5\n,0.1', /line 3: "x" is empty, but must be a noise level/],
    ['x,FER\n1,0,5\n2,0,1', /2 names for 3 columns/],
    ['x FER BER\n1 0.5 0.1\n2 0.01', /line 3: found 2 of 3 cells/],
    ['label,x,FER\na,1,about 0.5\na,2,0.1', /line 2: "FER" is "about 0.5"/],
    ['0.5\n0.1', /needs a column of noise levels/],
    ['x,FER', /holds no rows of numbers/],
  ])('%j is refused', (text, message) => {
    expect(() => curves(text)).toThrow(message);
  });

  test('against another measure of noise gets a warning', async () => {
    const cwd = scratch();
    await run('rs:7,3', {}, join(cwd, 'run'));
    writeFileSync(join(cwd, 'snr.csv'), 'Es/N0,FER\n1,0.5');
    expect(lab('report run --reference snr.csv', { cwd }).stderr).toMatch(
      /against "Es\/N0", and is drawn as it is against Eb\/N0/,
    );
  });
});

describe('figures', () => {
  test('of error counts have plain numbers, and a linear axis where rates are 0 and 1', async () => {
    const results = await run('rs:255,31', { channel: { type: 'errors', noise: '100:10:210' }, maxTrials: 2 });
    const chart = resultCharts(results)['frame-error-rate'];
    expect([chart.logY, chart.series[0].data[0].y]).toEqual([false, 0]);
    expect(textsOf(await drawChart(chart))).toEqual(expect.arrayContaining(['0', '0.3', '1', '100', '210']));
  });

  test('give a soft decoder no radius, and take labels from the command line', () => {
    const out = scratch();
    const decoders = ['-d', 'koetter-vardy:l=4', '-d', 'wu:4,label=Wu, past half', '-d', 'unique'];
    const labels = ['--label', '', '--label', '', '--label', 'BM'];
    lab([...'simulate -c rs:15,7 --channel awgn -n 3 --max-trials 5 --out'.split(' '), out, ...decoders, ...labels]);
    expect(parse(read(out, 'results.csv'), { columns: true }).map(({ label, radius }) => [label, radius])).toEqual([
      ['koetter-vardy, list size 4', ''],
      ['Wu, past half', '4'],
      ['BM', '4'],
    ]);
    expect(lab('simulate -c rs:7,3 -n 1 -d wu,label=a,s=2').stderr).toMatch(/put it last/);
    expect(lab('simulate -c rs:7,3 -n 1 --label a --label b').stderr).toMatch(/2 labels for 1 decoder/);
  });
});
