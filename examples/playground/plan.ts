// Decides, before anything runs, whether a scene is list-decoded, and what to tell a user whose radius falls short.
import type { DecodingAlgorithm } from '@rs/decoders';
import { ALGORITHM_NAMES, algorithmsOffered } from './algorithms.js';
import { LIMITS } from './limits.js';
import { counted, listed, size, timeOf } from './quantities.js';
import { Reach } from './reach.js';
import type { Scene } from './scene.js';

/** A change that one click makes. */
export interface Offer {
  readonly label: string;
  readonly algorithm: DecodingAlgorithm;
  readonly radius: number;
}

export interface Advice {
  readonly sentences: readonly string[];
  readonly offers: readonly Offer[];
}

export type Plan =
  | { readonly radius: number; readonly work: number; readonly advice?: Advice }
  | { readonly refusal: string; readonly advice?: Advice };

function offerOf(scene: Scene, reach: Reach, algorithm: DecodingAlgorithm, radius: number): Offer {
  const changes = [
    ...(algorithm === scene.algorithm ? [] : [ALGORITHM_NAMES[algorithm]]),
    ...(radius === scene.radius ? [] : [`radius ${radius}`]),
  ];
  return { label: `Use ${changes.join(' at ')} (${timeOf(reach.cost(algorithm, radius).work)})`, algorithm, radius };
}

function whereItStops({ algorithm, damage }: Scene, reach: Reach): string {
  const [name, last] = [ALGORITHM_NAMES[algorithm], reach.of(algorithm)];
  const erased = damage.erasures.size === 0 ? '' : ` with ${counted(damage.erasures.size, 'erasure')}`;
  return last < 0 ? `${name} has no radius${erased}` : `${name} stops at radius ${last}${erased}`;
}

/** Whether the algorithm's own bound stops it, or the page's limits. */
function whyItStops(scene: Scene, reach: Reach): string {
  const next = reach.of(scene.algorithm) + 1;
  const cost = reach.unlimitedCost(scene.algorithm, next);
  if (!cost || !Number.isFinite(cost.work)) return `${whereItStops(scene, reach)} on this code.`;
  return (
    `${whereItStops(scene, reach)} on this page. ` +
    `Radius ${next} would take about ${timeOf(cost.work)} and ${size(cost.memory)}, ` +
    `and the limits are ${timeOf(LIMITS.maxWork)} and ${size(LIMITS.maxMemory)}.`
  );
}

/** Why the scene's algorithm does not reach `wanted`, and which others do, or else come closest. */
function shortfall(scene: Scene, reach: Reach, wanted: number): Advice {
  const reason = whyItStops(scene, reach);
  const radius = Math.min(wanted, reach.furthest());
  if (radius <= reach.of(scene.algorithm))
    return { sentences: [reason, 'No algorithm here goes further.'], offers: [] };
  const able = algorithmsOffered(scene.code).filter((other) => other !== 'auto' && reach.of(other) >= radius);
  const names = listed(
    able.map((other) => ALGORITHM_NAMES[other]!),
    'and',
  );
  const caveat = radius < wanted ? `, but no algorithm here reaches ${wanted}` : '';
  return {
    sentences: [reason, `${names} ${able.length === 1 ? 'reaches' : 'reach'} ${radius}${caveat}.`],
    offers: able.map((other) => offerOf(scene, reach, other, radius)),
  };
}

/**
 * A radius that the algorithm does not reach is refused. If only the erasures put it out of reach, it is lowered
 * instead, and the advice says so: every second erasure costs a unit of radius, and should not cost a click as well.
 */
export function planFor(scene: Scene): Plan {
  const { code, algorithm, damage } = scene;
  const reach = new Reach(code, damage.erasures.size);
  const radius = Math.min(scene.radius, reach.of(algorithm));
  const isLowered = radius < scene.radius;
  if (isLowered && (radius < 0 || new Reach(code, 0).of(algorithm) < scene.radius)) {
    const { sentences, offers } = shortfall(scene, reach, scene.radius);
    const lower = radius < 0 ? [] : [offerOf(scene, reach, algorithm, radius)];
    return { refusal: whereItStops(scene, reach), advice: { sentences, offers: [...offers, ...lower] } };
  }

  const plan = { radius, work: reach.cost(algorithm, radius).work };
  const errors = damage.errors.size;
  const lowered = isLowered ? [`The erasures lower the radius from ${scene.radius} to ${radius}.`] : [];
  if (errors <= radius) return isLowered ? { ...plan, advice: { sentences: lowered, offers: [] } } : plan;

  const lost = `The word has ${counted(errors, 'error')}, so radius ${radius} cannot find the message.`;
  const { sentences, offers } =
    errors <= reach.of(algorithm)
      ? { sentences: [], offers: [offerOf(scene, reach, algorithm, errors)] }
      : shortfall(scene, reach, errors);
  return { ...plan, advice: { sentences: [...lowered, lost, ...sentences], offers } };
}
