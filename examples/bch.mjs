// A BCH [63, 18] code corrects 10 errors uniquely. Wu's list decoder recovers a message from 13.
import assert from 'node:assert/strict';
import { bchCode, createDecoder, johnsonRadius, uniqueRadius } from '@rs/decoders';
import { GF } from '@rs/field';

const code = bchCode(GF(64), { n: 63, designedDistance: 21 });
console.log(`${code.name}: unique radius ${uniqueRadius(code)}, binary Johnson radius ${johnsonRadius(code)}`);

const message = [...'101100111000111101'].map(Number);
const errors = [0, 3, 8, 14, 17, 22, 29, 35, 41, 46, 50, 57, 62];
const received = code.encode(message).map((bit, i) => (errors.includes(i) ? 1 - bit : bit));
console.log(`sent ${message.join('')}, and ${errors.length} bits were flipped`);

const unique = createDecoder(code, { algorithm: 'unique' }).decode(received);
console.log(`unique decoding finds ${unique.length} codewords`);

const decoder = createDecoder(code, { algorithm: 'wu', radius: 13 });
const list = decoder.decode(received);
console.log(`wu, with multiplicity ${decoder.parameters.multiplicity} and list size ${decoder.parameters.listSize}:`);
for (const candidate of list) console.log(`     ${candidate.message.join('')} at distance ${candidate.distance}`);
assert(list.some((candidate) => candidate.message.join('') === message.join('')));
