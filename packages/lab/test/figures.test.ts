import { parseHTML } from 'linkedom';
import { describe, expect, test } from 'vitest';
import { listSizeTable, radiusTable } from '../src/index.js';
import { drawChart } from '../src/report/chart.js';
import { listSizeChart, roundedListSizes } from '../src/report/list-sizes.js';
import { studyTable } from '../src/report/radius-tables.js';
import { tableAsText } from '../src/report/table.js';

const COLOURS = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00'];
const curve = (count, f) => Array.from({ length: count }, (_, i) => ({ x: i / (count - 1), y: f(i / (count - 1)) }));
const rising = (x) => 0.1 + 0.8 * x;

async function draw(chart) {
  const svg = await drawChart({ title: 'title', xLabel: 'x', yLabel: 'y', yLimit: 1, ...chart });
  const { document } = parseHTML(svg);
  const inherited = (node, name) => node.closest(`[${name}]`)?.getAttribute(name);
  const numbers = (text) => text.match(/-?[\d.]+(e-?\d+)?/g).map(Number);
  const frame = document.querySelector('[aria-label="frame"]');
  const bottom = Number(frame.getAttribute('y')) + Number(frame.getAttribute('height'));
  const placed = (selector) =>
    [...document.querySelectorAll(selector)].map((node) => {
      const [x, y] = numbers(node.getAttribute('transform'));
      return { node, x, y };
    });
  return {
    // In the order of painting.
    lines: [...document.querySelectorAll('[aria-label="line"] path')].map((node) => ({
      colour: inherited(node, 'stroke'),
      width: Number(inherited(node, 'stroke-width')),
      dashes: inherited(node, 'stroke-dasharray'),
      pieces: (node.getAttribute('d')?.match(/M[^M]+/g) ?? []).map((piece) => piece.split('L').map(numbers)),
    })),
    markers: placed('[aria-label="dot"] path')
      .filter(({ y }) => y < bottom)
      .map(({ node, x, y }) => ({ x, y, colour: inherited(node, 'fill'), shape: node.getAttribute('d') })),
    texts: placed('text').map(({ node, x, y }) => ({ x, y, text: node.textContent })),
  };
}

/** The line that is painted last at each pixel from left to right. */
const uppermost = (lines, from = 107, to = 635) =>
  Array.from({ length: to - from }, (_, i) =>
    lines.findLast(({ pieces }) => pieces.some((piece) => piece[0][0] <= from + i && from + i < piece.at(-1)[0])),
  );
const shareOf = (painted, colour) => painted.filter((line) => line.colour === colour).length / painted.length;

describe('curves that coincide', () => {
  test.each([
    [2, 0],
    [5, 0],
    [2, 0.005],
    [5, 0.001],
  ])('%d of them, %d apart, have equal shares of the solid line and of the dashed one', async (count, gap) => {
    const series = COLOURS.slice(0, count).map((label, i) => ({
      label,
      data: curve(5, (x) => rising(x) + gap * i),
      theory: curve(9, (x) => rising(x) / 2 + gap * i),
    }));
    const { lines, texts } = await draw({ series });
    for (const layer of [lines.filter(({ dashes }) => dashes), lines.filter(({ dashes }) => !dashes)])
      for (const { label } of series) expect(shareOf(uppermost(layer), label)).toBeCloseTo(1 / count, 1);
    expect(texts.at(-1).text).toMatch(/Where curves coincide/);
  });

  test('take turns only as far as they coincide, and stay at their values', async () => {
    const series = [rising, (x) => rising(Math.min(x, 0.5))].map((f) => ({ label: 'a', data: curve(5, f) }));
    const { lines, markers } = await draw({ series });
    expect(shareOf(uppermost(lines, 107, 370), COLOURS[0])).toBeCloseTo(0.5, 1);
    for (const [i, { data }] of series.entries()) {
      const last = lines.findLast(({ colour }) => colour === COLOURS[i]).pieces.at(-1);
      expect([last[0][0] < 390, last.at(-1)[0]]).toEqual([true, 636]);
      const own = markers.filter(({ colour }) => colour === COLOURS[i]).sort((a, b) => a.x - b.x);
      expect(own.flatMap(({ x, y }) => [(x - 106) / 530, (376 - y) / 324])).toEqual(
        data.flatMap(({ x, y }) => [expect.closeTo(x), expect.closeTo(y)]),
      );
    }
  });

  test('nest their markers, the largest lowest', async () => {
    const series = COLOURS.map((label) => ({ label, data: [{ x: 1, y: 0.5 }], style: 0 }));
    const radii = (await draw({ series })).markers.map(({ shape }) => parseFloat(shape.slice(1)));
    expect(radii).toHaveLength(5);
    radii.slice(1).forEach((radius, i) => expect(radii[i] - radius).toBeGreaterThan(2));
  });

  test('show their markers in turn where these are dense, but never drop a lone point', async () => {
    const dense = COLOURS.slice(0, 4).map((label) => ({ label, data: curve(32, rising) }));
    const { markers } = await draw({ series: [...dense, { label: 'lone', data: [{ x: 1, y: rising(1) }] }] });
    expect(COLOURS.map((own) => markers.filter(({ colour }) => colour === own).length)).toEqual([8, 8, 8, 8, 1]);
  });

  test('a dashed curve shows from under a solid one, and a band from under both', async () => {
    const series = [undefined, '7 3', 'band'].map((reference) => ({ label: 'a', data: curve(5, rising), reference }));
    expect((await draw({ series })).lines.map(({ width }) => width)).toEqual([9, 5, 1.8]);
  });

  test('curves that only cross are left whole, and get no note', async () => {
    const series = [rising, (x) => rising(1 - x)].map((f) => ({ label: 'a', data: curve(4, f) }));
    const { lines, texts } = await draw({ series });
    expect(lines.slice(0, 2).map(({ pieces }) => pieces.length)).toEqual([1, 1]);
    expect(texts.at(-1).text).toBe('a');
  });
});

test.each([[[0, 0.001, 0.002]], [[1, 0.99, 0.98]], [[0.5, 0.51, 0.45]], [[0, 0.1, 1]]])(
  'the labels of landmarks at %j are apart, in order and inside the figure',
  async (xs) => {
    const landmarks = ['half the distance', 'Johnson radius', 'capacity'].map((label, i) => ({ x: xs[i], label }));
    const { texts } = await draw({ series: [{ label: 'a', data: curve(2, rising) }], landmarks });
    const edges = landmarks
      .sort((a, b) => a.x - b.x)
      .flatMap(({ label }) =>
        [-3.3, 3.3].map((half) => texts.find(({ text }) => text === label).x + half * label.length),
      );
    expect([0, ...edges, 680]).toEqual([0, ...edges, 680].sort((a, b) => a - b));
  },
);

test('the figure of list sizes ends soon after the measurements, however large the expected size grows', async () => {
  const chart = listSizeChart(listSizeTable('rs:255,223', { trials: 10, radius: 17 }));
  const labels = (await draw(chart)).texts.map(({ text }) => text);
  expect(labels.filter((text) => /^10\D/.test(text) && text.length < 6)).toEqual(['10²', '10¹', '10⁻¹', '10⁻²']);
  expect(labels.filter((text) => /^\d\d$/.test(text))).toEqual(['16', '17', '18', '19', '20', '21']);
});

test.each(['rs:255,191', 'interleaved:5,ccsds', 'bch:63,24', 'hermitian:4,58', 'multiplicity:16,20,4'])(
  'the radius table of %s fits a terminal, and has every decoder at every radius',
  (code) => {
    const study = radiusTable(code);
    const table = studyTable(study);
    expect(
      Math.max(
        ...tableAsText(table)
          .split('\n')
          .map(({ length }) => length),
      ),
    ).toBeLessThanOrEqual(100);
    expect(table.rows.map(([radius, name]) => `${radius} ${name}`.replace(' *', ''))).toEqual(
      study.rows.flatMap(({ radius, decoders }) => decoders.map(({ algorithm }) => `${radius} ${algorithm}`)),
    );
  },
);

test('no two columns of a table have one name', () => {
  const lists = listSizeTable('rs:7,3', {
    trials: 1,
    worst: true,
    budget: 1,
    words: new Array(4).fill([1, 2, 3, 4, 5, 6, 7]),
  });
  for (const { head } of [studyTable(radiusTable('rs:255,191')), ...roundedListSizes(lists)])
    expect([...new Set(head)]).toEqual(head);
});
