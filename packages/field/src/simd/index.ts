export { bigPrimeRecipe } from './big-prime.js';
export { binaryRecipe } from './binary.js';
export { extensionRecipe } from './extension.js';
export { GOLDILOCKS_PRIME, goldilocksRecipe } from './goldilocks.js';
export type { Recipe } from './pool.js';
export { primeRecipe } from './prime.js';
export { prime32Recipe, prime64Recipe } from './wide.js';
export { PrimePlanes } from './prime-planes.js';
