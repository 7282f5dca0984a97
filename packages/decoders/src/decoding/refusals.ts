// Why a radius cannot be had, and what would work instead.
import type { Integer } from '@rs/field';
import { type Choice, Chooser, isFixed } from './chooser.js';
import { lastPassing } from './degrees.js';
import { excessOver, UNLIMITED, withinLimits } from './limits.js';
import { LARGEST_MULTIPLICITY } from './options.js';

export function subjectOf({ n, k }: { readonly n: number; readonly k: number }, erasures = 0): string {
  return `this [${n}, ${k}] code${erasures === 0 ? '' : ` with ${erasures} erasure${erasures === 1 ? '' : 's'}`}`;
}

/** Throws if the erasures leave no radius. */
export function checkErasureCount<E extends Integer>(chooser: Chooser<E>, erasures: number): void {
  if (chooser.bound(erasures) >= 0) return;
  const most = lastPassing(0, erasures, (count) => chooser.bound(count) >= 0);
  const { algorithm, code } = chooser.task;
  if (most < 0)
    throw new RangeError(
      `${algorithm.name} has no radius on ${subjectOf(code)}: ${chooser.methods[0].boundName} leaves none`,
    );
  throw new RangeError(`${erasures} erasures are too many for ${subjectOf(code)}; the most is ${most}`);
}

/** Such as `wu, multiplicity 2, list size 5`. */
function describe<E extends Integer>({ task, costsOf }: Chooser<E>, { parameters }: Choice<E>): string {
  const { algorithm, multiplicity, listSize } = parameters;
  if (multiplicity === undefined) return algorithm;
  const names = (task.algorithm.among ?? [task.algorithm]).find(({ name }) => name === algorithm)?.degrees;
  const degrees =
    names && !names.multiplicity
      ? `${names.listSize} ${listSize}`
      : `multiplicity ${multiplicity}, list size ${listSize}`;
  return `${algorithm}, ${degrees}${costsOf(task.code.field).isWatched ? ', for an observer of the interpolant' : ''}`;
}

function cause<E extends Integer>(chooser: Chooser<E>, radius: number, erasures: number, cheapest?: Choice<E>): string {
  const { code, algorithm, options } = chooser.task;
  const subject = subjectOf(code, erasures);
  const [bound, largest] = [chooser.bound(erasures), chooser.largestRadius(erasures)];
  const advice = largest < 0 ? 'no radius works' : `the largest that works is ${largest}`;
  if (cheapest)
    return `on ${subject} (${describe(chooser, cheapest)}) needs ${excessOver(cheapest.parameters, chooser.limits)}; ${advice}`;
  if (chooser.isHopeful) return `is past what random errors allow on ${subject}; ${advice}`;
  if (radius > bound) {
    const { boundName, boundNote } = chooser.methodsAt(erasures).find((method) => method.bound(erasures) === bound)!;
    const limited = largest < bound ? `, and with these options and limits ${advice}` : '';
    return `is past ${boundName} of ${subject}; the largest is ${bound}${limited}${boundNote ? `. ${boundNote}` : ''}`;
  }
  if (!isFixed(options))
    return `on ${subject} needs a multiplicity past the limit of ${LARGEST_MULTIPLICITY}; ${advice}`;
  const forcing = algorithm.incomplete === 'refused' ? '' : ', or set allowIncomplete';
  return `is past what this multiplicity and list size guarantee on ${subject}; ${advice}${forcing}`;
}

/** Names an algorithm that goes further: past the bound at any cost, and below it if that is within the limits. */
function alternative<E extends Integer>(chooser: Chooser<E>, radius: number, erasures: number): string {
  const { task, costsOf, limits } = chooser;
  const isPast = radius > chooser.bound(erasures);
  if (!task.algorithm.further || (isFixed(task.options) && !isPast) || radius > task.code.n - erasures) return '';
  const further = new Chooser({ ...task, algorithm: task.algorithm.further, options: {} }, costsOf, UNLIMITED);
  const [{ method, parameters }] = further.choices(radius, erasures);
  const fits = withinLimits(parameters, limits);
  if (parameters.work === Infinity || !(isPast || fits)) return '';
  const cost = fits
    ? `an estimated work ${parameters.work.toExponential(1)}, in roughly nanoseconds a word`
    : excessOver(parameters, limits);
  return `. The algorithm ${method.runs ?? method.algorithm} reaches radius ${radius} with ${cost}`;
}

/** The cost of an algorithm for soft words alone follows from its own option, and not from a radius. */
function softCause<E extends Integer>(chooser: Chooser<E>, erasures: number, { parameters }: Choice<E>): string {
  const { task, limits } = chooser;
  const need = `on ${subjectOf(task.code, erasures)} needs ${excessOver(parameters, limits)}`;
  const [own] = Object.entries(task.algorithm.options ?? {});
  if (!own) return `${task.algorithm.name} ${need}`;
  const [key, { least }] = own;
  const given: number = Object(task.options)[key];
  const works = (value: number): boolean =>
    new Chooser({ ...task, options: { ...task.options, [key]: value } }).largestRadius(erasures) >= 0;
  const largest = lastPassing(least, given, works);
  const advice = largest < least ? `no value of ${key} works` : `the largest that works is ${key} ${largest}`;
  return `${task.algorithm.name} with ${key} ${given} ${need}; ${advice}`;
}

/** `cheapest` is the best choice that reaches the radius, if there is any. */
export function refusal<E extends Integer>(
  chooser: Chooser<E>,
  radius: number,
  erasures: number,
  cheapest: Choice<E> | undefined,
): RangeError {
  if (cheapest && chooser.task.algorithm.input === 'soft')
    return new RangeError(softCause(chooser, erasures, cheapest));
  return new RangeError(
    `radius ${radius} ${cause(chooser, radius, erasures, cheapest)}${alternative(chooser, radius, erasures)}`,
  );
}
