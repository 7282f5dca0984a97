export type * from './codes/types.js';
export type * from './decoding/types.js';
