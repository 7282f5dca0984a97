// A Hermitian code eight times as long as its alphabet, decoded 25 errors past half its designed distance.
import assert from 'node:assert/strict';
import { createDecoder, hermitianCode, johnsonRadius, uniqueRadius } from '@rs/decoders';

const code = hermitianCode(8, { m: 128 });
console.log(`${code.name} on ${code.curve.name}, of genus ${code.curve.genus}`);
console.log(`unique radius ${uniqueRadius(code)}, Johnson radius ${johnsonRadius(code)}`);

const message = Array.from({ length: code.k }, (_, i) => (i * i + 1) % 64);
const errors = Array.from({ length: 216 }, (_, i) => Math.floor((i * code.n) / 216));
const received = code.encode(message);
errors.forEach((position, i) => (received[position] = code.field.add(received[position], 1 + (i % 63))));

const unique = createDecoder(code, { algorithm: 'unique' });
console.log(`with 216 errors, unique decoding finds ${unique.decode(received).length} codewords`);

const decoder = createDecoder(code, { radius: 216 });
const list = decoder.decode(received);
const { algorithm, multiplicity } = decoder.parameters;
console.log(`${algorithm} with multiplicity ${multiplicity} finds ${list.length}, at distance ${list[0].distance}`);
assert.deepEqual(list[0].message, message);
assert.deepEqual(list[0].errorPositions, errors);

// An erasure costs half an error.
const [filled] = unique.decode(received, { erasures: errors.slice(0, 50) });
console.log(`with 50 of those positions erased, unique decoding corrects the other ${filled.distance}`);
assert.deepEqual(filled.message, message);
