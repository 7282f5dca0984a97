// A Goppa code of the size of Classic McEliece's smallest, decoded one error past the degree of its polynomial.
import assert from 'node:assert/strict';
import { codeFromSpec, createDecoder, randomGoppaSpec } from '@rs/decoders';

const code = codeFromSpec(randomGoppaSpec({ field: { order: 4096 }, n: 3488, degree: 64, seed: 'example' }));
console.log(`${code.name}, designed distance ${code.designedDistance}`);

const message = Array.from({ length: code.k }, (_, i) => Math.floor(i * Math.SQRT2) % 2);
const errors = Array.from({ length: 65 }, (_, i) => 53 * i + 7);
const received = code.encode(message).map((bit, i) => (errors.includes(i) ? code.field.add(bit, 1) : bit));

const unique = createDecoder(code, { algorithm: 'unique' });
console.log(`with 65 errors, unique decoding finds ${unique.decode(received).length} codewords`);

const list = createDecoder(code, { algorithm: 'wu', radius: 65 }).decode(received);
console.log(`wu finds ${list.length}, at distance ${list[0].distance}`);
assert.deepEqual(list[0].message, message);
assert.deepEqual(list[0].errorPositions, errors);

// An erasure costs half an error.
const [filled] = unique.decode(received, { erasures: errors.slice(0, 2) });
console.log(`with two of those positions erased, unique decoding corrects the other ${filled.distance}`);
assert.deepEqual(filled.message, message);
