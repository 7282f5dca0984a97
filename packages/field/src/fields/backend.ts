/** Which kernel a finite field runs on. */
import type { Integer } from '../arguments.js';
import type { KernelSource } from '../bulk/kernel.js';
import { singlePlane } from '../planes/binary.js';
import { PlaneKernel } from '../planes/kernel.js';
import { oddTower } from '../planes/odd.js';
import type { Tower } from '../planes/tower.js';
import { portableSource } from '../portable/source.js';
import type { FiniteScalars } from '../scalars/base.js';
import { BigPrime, Prime31, Prime32 } from '../scalars/prime.js';
import { OddTables } from '../scalars/tables.js';
import { binaryRecipe, extensionRecipe, GOLDILOCKS_PRIME, goldilocksRecipe } from '../simd/index.js';
import { bigPrimeRecipe, binaryPlanesRecipe, NARROW_LIMIT, narrowRecipe } from '../simd/index.js';
import { prime32Recipe, prime64Recipe, PrimePlanes, primeRecipe, type Recipe } from '../simd/index.js';
import { MOST_PLANES } from '../thresholds.js';

/** The fastest kernel that the field has on this platform. */
export function fastestSource<E extends Integer>(scalars: FiniteScalars<E>): KernelSource<E> {
  return (recipeFor(scalars)?.source() as KernelSource<E> | undefined) ?? portableSource(scalars);
}

function recipeFor(field: FiniteScalars<Integer>): Recipe<Integer> | undefined {
  const { characteristic: p, order, degree } = field;
  if (typeof field.zero === 'number') {
    const scalars = field as FiniteScalars<number>;
    if (p === 2n && degree <= 16) return binaryRecipe(scalars, degree);
    if (degree === 1) return p < 2 ** 31 ? primeRecipe(scalars) : prime32Recipe(scalars);
    if (field instanceof OddTables) return extensionRecipe(field);
  } else if (degree === 1) {
    if (p > 2 ** 64) return bigPrimeRecipe(p);
    return p === GOLDILOCKS_PRIME ? goldilocksRecipe() : p > 2n ? prime64Recipe(p) : undefined;
  }
  // x^m, reduced, fixes the modulus.
  const key = `${typeof field.zero} ${order} ${field.pow(field.element(p), degree)}`;
  if (p === 2n && degree > 16) return binaryPlanesRecipe(key, field);
  const tower = towerOf(field);
  if (tower === undefined) return undefined;
  if (!(tower.base instanceof Prime31)) return recipeFor(tower.base)!.under(key, (B) => new PlaneKernel(B, tower));
  return (p < NARROW_LIMIT ? narrowRecipe : primeRecipe)(tower.base).under<Integer>(key, (B, wasm) =>
    typeof field.zero === 'bigint'
      ? new PrimePlanes(B, tower as Tower<bigint, number>, wasm)
      : new PlaneKernel(B, tower),
  );
}

/** An extension field over a field that has a kernel of its own, unless that is too small to help. */
function towerOf(field: FiniteScalars<Integer>): Tower<Integer, Integer> | undefined {
  const { characteristic: p, degree } = field;
  if (p === 2n) return singlePlane(field);
  if (degree > MOST_PLANES) return undefined;
  return oddTower<Integer, Integer>(field, new (p < 2 ** 31 ? Prime31 : p < 2 ** 32 ? Prime32 : BigPrime)(p, 1));
}
