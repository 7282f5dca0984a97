import { expect, it } from 'vitest';
import { WHOLE_TABLE } from '../src/catalogue/algorithms.js';
import { AUTO_BOUNDS } from '../src/catalogue/bounds.js';
import { nominalCosts } from '../src/costs/pricing.js';
import { codesOf, FAMILIES } from './families.js';
import { range } from './oracles.js';

it.each(Object.keys(FAMILIES))('the row without plans has the bounds of auto on %s', (name) => {
  for (const code of codesOf(name)) {
    const boundsOf = ({ methods }) =>
      methods(code, { costsOf: nominalCosts }).map(({ algorithm, boundName, bound, johnson }) => {
        return [algorithm, boundName, range(code.n + 1).map((erasures) => [bound(erasures), johnson?.(erasures)])];
      });
    expect(boundsOf(AUTO_BOUNDS)).toEqual(boundsOf(WHOLE_TABLE.usual));
    expect(boundsOf(AUTO_BOUNDS).map(([algorithm]) => algorithm)).toContain('unique');
  }
});
