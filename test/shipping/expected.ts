/** What programs/libraries.mjs must return. */
export const expectedOn = (backend) => ({
  backends: [backend],
  // (1 + 2^32 x)^2, where 2^64 = 2^32 - 1
  product: ['1', String(2 ** 33), String(2 ** 32 - 1)],
  roots: [
    [1, 4, 6],
    [6, 3, 1],
  ],
  distances: [34, 15, 12, 5, 23],
});
