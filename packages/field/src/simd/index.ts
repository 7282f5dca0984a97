export { binarySource } from './binary.js';
export { primeSource } from './prime.js';
