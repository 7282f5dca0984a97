export { binarySource } from './binary.js';
export { primeSource } from './prime.js';
export { extensionSource } from './extension.js';
export { GOLDILOCKS_PRIME, goldilocksSource } from './goldilocks.js';
