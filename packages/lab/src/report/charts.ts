/** Which curves each figure of a simulation shows. */
import type { ReferenceCurve } from '../input/references/curves.js';
import type { Point, Results } from '../records/results.js';
import type { Seconds } from '../records/tally.js';
import { effectiveCount, TRUSTED } from '../statistics/weights.js';
import type { Chart, Datum, Series } from './chart.js';
import { decadeOfSeconds } from './quantities.js';
import { type Curve, isDoubtful, type View } from './view.js';

type Quantity = ReferenceCurve['quantity'];
type Ordinate = (point: Point, seconds: Seconds) => Omit<Datum, 'x'> | undefined;

const DASHES = ['7 3', '2 3', '9 3 2 3', '12 4', '4 6'];
const RATES: Record<Quantity, { name: string; interval?: 'frameErrorInterval' | 'missInterval' }> = {
  frameErrorRate: { name: 'frame error rate', interval: 'frameErrorInterval' },
  missRate: { name: 'miss rate', interval: 'missInterval' },
  symbolErrorRate: { name: 'symbol error rate' },
  bitErrorRate: { name: 'bit error rate' },
};
/** A lower bound from fewer errors than this might lie far above the truth. */
const LEAST_ML_ERRORS = 5;

const spread = (values: readonly number[]): number =>
  values.reduce((a, b) => Math.max(a, b), 0) / values.reduce((a, b) => Math.min(a, b), Infinity);

const pointsOf = ({ runs }: View): Point[] => runs.flatMap(({ points }) => points);
const hasWeights = (view: View): boolean => pointsOf(view).some(({ weights }) => weights);

function dataOf({ rows }: Curve, ordinate: Ordinate): Datum[] {
  return rows.flatMap(({ point, seconds }) => {
    const datum = ordinate(point, seconds);
    if (!datum || Number.isNaN(datum.y)) return [];
    return [{ x: point.noise, ...datum, ...(point.unfinished && { hollow: true }) }];
  });
}

function chartOf(view: View, yLabel: string, series: readonly Series[], keys: (string | false)[] = []): Chart {
  const xs = series.flatMap(({ data, theory = [] }) => [...data, ...theory]).map(({ x }) => x);
  const isHollow = series.some(({ data }) => data.some(({ hollow }) => hollow));
  const hollows = [
    pointsOf(view).some(({ unfinished }) => unfinished) && 'more trials are to come',
    hasWeights(view) && `doubtful, with fewer than ${TRUSTED} effective failures`,
  ];
  const hollow = isHollow && `Hollow: ${hollows.filter(Boolean).join(', or ')}.`;
  return {
    title: view.title,
    xLabel: view.axis,
    yLabel,
    logX: view.axis.endsWith('probability') && xs.every((x) => x > 0) && spread(xs) >= 20,
    series,
    notes: [...[...keys, hollow].filter((key) => key !== false), ...view.notes],
  };
}

/** At each level of a run, from the decoder that saw the most such errors. */
function mlBound(run: Results, origin: string | undefined): Series[] {
  const seen = ({ mlErrors = 0, weights }: Point): number => (weights ? effectiveCount(weights.mlErrors) : mlErrors);
  const data = run.experiment.channel.noise.flatMap((x) => {
    const [best] = run.points.filter(({ noise }) => noise === x).sort((a, b) => seen(b) - seen(a));
    return best && seen(best) >= (best.weights ? TRUSTED : LEAST_ML_ERRORS) ? [{ x, y: best.mlErrorRate! }] : [];
  });
  const label = `${origin ? `${origin}: ` : ''}lower bound for any decoder (ML errors)`;
  return data.length > 0 ? [{ label, data }] : [];
}

function rateOrdinate(quantity: Quantity, logY: boolean): Ordinate {
  const { interval: key } = RATES[quantity];
  return (point) => {
    const y = point[quantity];
    if (y === null || (y === 0 && point.weights)) return undefined;
    // A rate of 0 has no place on a logarithmic axis. That of symbols or bits has no interval either.
    if (y === 0 && logY) return { y: key ? point[key][1] : 0, bound: true };
    const hollow = isDoubtful(point, quantity === 'missRate' ? 'misses' : 'frameErrors');
    return { y, hollow, ...(key && { interval: point[key] }) };
  };
}

function rateChart(view: View, quantity: Quantity): Chart {
  const { name, interval: key } = RATES[quantity];
  const { runs, curves, lowestRate } = view;
  const points = pointsOf(view);
  const references = view.references.filter((curve) => curve.quantity === quantity);
  // Beside a measurement, an exact rate of 0 or 1 is no curve.
  const hasTheory = !!key && points.some(({ exactMissRate: y, trials }) => y !== null && (y % 1 !== 0 || trials === 0));
  const exact: Ordinate = ({ exactMissRate: y }) => (hasTheory && y !== null ? { y } : undefined);
  const rates = [
    ...points.map((point) => point[quantity] ?? 0),
    ...curves.flatMap((curve) => dataOf(curve, exact)).map(({ y }) => y),
    ...references.flatMap((curve) => curve.points.map(({ rate }) => rate)),
  ];
  // Under a given number of errors a rate is mostly 0 or 1, and then has no decades to show.
  const isCounted = runs.every(({ experiment }) => ['errors', 'worst-case', 'burst'].includes(experiment.channel.type));
  const logY = !isCounted || lowestRate !== undefined || spread(rates.filter((rate) => rate > 0)) > 10;

  const measured = curves
    .map((curve, style) => ({
      label: curve.legend,
      style,
      data: dataOf(curve, rateOrdinate(quantity, logY)),
      theory: dataOf(curve, exact),
    }))
    .filter(
      ({ theory }, i) =>
        theory.length > 0 || curves[i].rows.every(({ point }) => point.trials > 0 && point[quantity] !== null),
    );
  const quoted = references.map(({ label, points: own }) => ({
    label,
    data: own.filter(({ rate }) => rate > 0 || !logY).map(({ noise, rate }) => ({ x: noise, y: rate })),
  }));
  const originOf = (run: Results): string | undefined => curves.find((curve) => curve.run === run)!.origin;
  const bounds = quantity === 'frameErrorRate' ? runs.flatMap((run) => mlBound(run, originOf(run))) : [];
  const grey = [...quoted, ...bounds].map((series, i) => ({
    ...series,
    reference: DASHES[i % DASHES.length],
    isMarked: true,
  }));

  const data = measured.flatMap((series) => series.data);
  const chart = chartOf(
    view,
    name,
    [...measured, ...grey],
    [
      data.some(({ interval }) => interval) && `Bars: ${hasWeights(view) ? '' : 'exact '}95% intervals.`,
      hasTheory && `Dashed${grey.length > 0 ? ', in colour' : ''}: the exact miss probability.`,
      data.some(({ bound }) => bound) &&
        (key ? 'Arrows: none seen, so they start at the 95% upper bound.' : 'Arrows below the scale: none seen.'),
      points.some((point) => point.weights && point[quantity] === 0) && 'Weighted points with none seen are left out.',
      logY &&
        references.some((curve) => curve.points.some(({ rate }) => rate === 0)) &&
        'Reference rates of 0 are left out.',
    ],
  );
  return { ...chart, logY, yFoot: lowestRate, ...(!logY && key && { yLimit: 1 }) };
}

/** The figures of a report, by the names of their files. */
export function viewCharts(view: View): Record<string, Chart> {
  const exact = { 'frame-error-rate': rateChart(view, 'frameErrorRate'), 'miss-rate': rateChart(view, 'missRate') };
  if (view.isExact) return exact;
  const plain = (yLabel: string, ordinate: Ordinate, key: string | false = false): Chart => {
    const series = view.curves.map((curve) => ({ label: curve.legend, data: dataOf(curve, ordinate) }));
    return chartOf(view, yLabel, series, [key]);
  };
  const hasBits =
    pointsOf(view).some(({ bitErrorRate }) => bitErrorRate !== null) ||
    view.references.some(({ quantity }) => quantity === 'bitErrorRate');
  return {
    ...exact,
    'symbol-error-rate': rateChart(view, 'symbolErrorRate'),
    ...(hasBits && { 'bit-error-rate': rateChart(view, 'bitErrorRate') }),
    'list-size': plain('mean list size', (point) => ({ y: point.meanListSize, hollow: isDoubtful(point) })),
    'decoding-time': {
      ...plain(
        'decoding time per word',
        ({ trials }, { decoding }) => ({ y: decoding / trials }),
        hasWeights(view) && 'Times are not weighted: tilted words are noisier than usual.',
      ),
      logY: true,
      yFormat: decadeOfSeconds,
    },
  };
}
