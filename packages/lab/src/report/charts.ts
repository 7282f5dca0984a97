/** Which curves each figure of a simulation shows. */
import type { ReferenceCurve } from '../input/references/curves.js';
import type { Point } from '../records/results.js';
import type { Seconds } from '../records/tally.js';
import type { Chart, Datum, Series } from './chart.js';
import { decadeOfSeconds } from './quantities.js';
import { type Curve, type View } from './view.js';

type Quantity = ReferenceCurve['quantity'];
type Ordinate = (point: Point, seconds: Seconds) => Omit<Datum, 'x'> | undefined;

const DASHES = ['7 3', '2 3', '9 3 2 3', '12 4', '4 6'];
const RATES: Record<Quantity, { name: string; interval?: 'frameErrorInterval' | 'missInterval' }> = {
  frameErrorRate: { name: 'frame error rate', interval: 'frameErrorInterval' },
  missRate: { name: 'miss rate', interval: 'missInterval' },
  symbolErrorRate: { name: 'symbol error rate' },
  bitErrorRate: { name: 'bit error rate' },
};

const spread = (values: readonly number[]): number =>
  values.reduce((a, b) => Math.max(a, b), 0) / values.reduce((a, b) => Math.min(a, b), Infinity);

function seriesOf({ legend, rows }: Curve, ordinate: Ordinate): Series {
  const data = rows.flatMap(({ point, seconds }) => {
    const datum = ordinate(point, seconds);
    return datum ? [{ x: point.noise, ...datum, ...(point.unfinished && { hollow: true }) }] : [];
  });
  return { label: legend, data };
}

function chartOf(view: View, yLabel: string, series: readonly Series[], key: (string | false)[] = []): Chart {
  const data = series.flatMap((curve) => curve.data);
  const xs = data.map(({ x }) => x);
  const isProbability = view.runs.some(({ experiment }) => experiment.channel.type === 'symmetric');
  const keys = [...key, data.some(({ hollow }) => hollow) && 'Hollow: more trials are to come.'];
  return {
    title: view.title,
    xLabel: view.axis,
    yLabel,
    logX: isProbability && xs.every((x) => x > 0) && spread(xs) >= 20,
    series,
    notes: [...keys.filter((key) => key !== false), ...view.notes],
  };
}

function rateChart(view: View, quantity: Quantity): Chart {
  const { name, interval: key } = RATES[quantity];
  const points = view.runs.flatMap((run) => run.points);
  const references = view.references.filter((curve) => curve.quantity === quantity);
  const rates = [
    ...points.map((point) => point[quantity] ?? 0),
    ...references.flatMap((curve) => curve.points.map(({ rate }) => rate)),
  ];
  // Under a given number of errors a rate is mostly 0 or 1, and then has no decades to show.
  const isCounted = view.runs.every(({ experiment }) =>
    ['errors', 'worst-case', 'burst'].includes(experiment.channel.type),
  );
  const logY = !isCounted || spread(rates.filter((rate) => rate > 0)) > 10;

  // A rate of 0 has no place on a logarithmic axis. A symbol or bit is wrong only in a frame error, so that bound holds for them.
  const ordinate: Ordinate = (point) => {
    const y = point[quantity];
    if (y === null) return undefined;
    if (y === 0 && logY) return { y: point[key ?? 'frameErrorInterval'][1], bound: true };
    return { y, ...(key && { interval: point[key] }) };
  };
  // An exact rate of 0 or 1 is no curve either.
  const hasTheory = !!key && points.some(({ exactMissRate }) => exactMissRate !== null && exactMissRate % 1 !== 0);
  const exact: Ordinate = ({ exactMissRate: y }) => (hasTheory && y !== null ? { y } : undefined);
  const measured = view.curves
    .filter(({ rows }) => rows.length === 0 || rows[0].point[quantity] !== null)
    .map((curve) => ({
      ...seriesOf(curve, ordinate),
      style: view.curves.indexOf(curve),
      theory: seriesOf(curve, exact).data,
    }));
  const quoted = references.map(({ label, points: own }, i) => ({
    label,
    data: own.filter(({ rate }) => rate > 0 || !logY).map(({ noise, rate }) => ({ x: noise, y: rate })),
    reference: DASHES[i % DASHES.length],
    isMarked: true,
  }));

  const data = measured.flatMap((series) => series.data);
  const start = key ? 'the 95% upper bound' : 'the 95% upper bound of the frame error rate, which bounds this rate too';
  const chart = chartOf(
    view,
    name,
    [...measured, ...quoted],
    [
      data.some(({ interval }) => interval) && 'Bars: exact 95% intervals.',
      hasTheory && `Dashed${references.length > 0 ? ', in colour' : ''}: the exact miss probability.`,
      data.some(({ bound }) => bound) && `Arrows: none seen, so they start at ${start}.`,
      logY &&
        references.some((curve) => curve.points.some(({ rate }) => rate === 0)) &&
        'Reference rates of 0 are left out.',
    ],
  );
  return { ...chart, logY, ...(!logY && key && { yLimit: 1 }) };
}

/** The figures of a report, by the names of their files. */
export function viewCharts(view: View): Record<string, Chart> {
  const plain = (yLabel: string, ordinate: Ordinate): Chart =>
    chartOf(
      view,
      yLabel,
      view.curves.map((curve) => seriesOf(curve, ordinate)),
    );
  const hasBits =
    view.runs.some(({ points }) => points.some(({ bitErrorRate }) => bitErrorRate !== null)) ||
    view.references.some(({ quantity }) => quantity === 'bitErrorRate');
  return {
    'frame-error-rate': rateChart(view, 'frameErrorRate'),
    'miss-rate': rateChart(view, 'missRate'),
    'symbol-error-rate': rateChart(view, 'symbolErrorRate'),
    ...(hasBits && { 'bit-error-rate': rateChart(view, 'bitErrorRate') }),
    'list-size': plain('mean list size', ({ meanListSize }) => ({ y: meanListSize })),
    'decoding-time': {
      ...plain('decoding time per word', ({ trials }, { decoding }) => ({ y: decoding / trials })),
      logY: true,
      yFormat: decadeOfSeconds,
    },
  };
}
