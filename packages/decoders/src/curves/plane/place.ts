// A place as users see it, and its name as text.
import type { Integer } from '@rs/field';
import { formatTerms } from '../equations/equation.js';
import type { CurveFunction, Place } from '../types.js';

function formatFunction({ numerator, denominator }: CurveFunction): string {
  const [above, below] = [formatTerms(numerator), formatTerms(denominator)];
  if (below === '1') return above;
  return `${numerator.length > 1 ? `(${above})` : above}/${below.includes(' ') ? `(${below})` : below}`;
}

export function formatName(name: Place['name']): string {
  if (typeof name === 'string') return name;
  return 'zeroOf' in name ? `zeroOf(${name.zeroOf.map(formatFunction).join(', ')})` : `(${name.join(', ')})`;
}

export class NamedPlace<E extends Integer> implements Place<E> {
  readonly #curve: string;

  constructor(
    curve: string,
    readonly degree: number,
    readonly name: Place<E>['name'],
  ) {
    this.#curve = curve;
    Object.freeze(this);
  }

  /** The name of its curve. */
  get curve(): string {
    return this.#curve;
  }

  toString(): string {
    return formatName(this.name);
  }
}
