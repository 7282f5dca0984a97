// A QR block with more errors than the classical decoder corrects, and then a short simulation.
import assert from 'node:assert/strict';
import { codeFromSpec, createDecoder, qrBlockSpec } from '@rs/decoders';
import { formatResults, simulate } from '@rs/lab';

// QR byte mode: the digit 4, the length, the text and the digit 0, in hexadecimal. Seven letters fill this block.
/** @typedef {Uint8Array | readonly import('@rs/field').Integer[]} Bytes */
/** @param {Bytes} bytes */
const hex = (bytes) => Buffer.from([...bytes].map(Number)).toString('hex');
/** @param {string} text */
const toMessage = (text) => Buffer.from(`4${hex([text.length])}${hex(Buffer.from(text))}0`, 'hex');
/** @param {Bytes} message */
const toText = (message) =>
  Buffer.from(hex(message).slice(3, 17), 'hex')
    .toString('latin1')
    .replace(/[^ -~]/g, '?');
/** @param {string} label @param {Bytes} bytes */
const show = (label, bytes) =>
  console.log(`${label.padEnd(10)}${hex(bytes).replace(/..\B/g, '$& ')}  "${toText(bytes)}"`);

const code = codeFromSpec(qrBlockSpec(1, 'H'));
const sent = code.encode(toMessage('Johnson'));
const errors = [1, 2, 4, 5, 7, 10, 13, 16, 19, 22, 25];
const received = sent.map((byte, i) => (errors.includes(i) ? code.field.add(byte, (7 * i + 90) % 256) : byte));

console.log(`QR version 1-H, ${code.name}, on the ${code.field.backend} backend\n`);
show('sent', sent);
show('received', received);
console.log(
  `${''.padEnd(10)}${sent.map((_, i) => (errors.includes(i) ? '^^' : '  ')).join(' ')}  ${errors.length} errors\n`,
);

const unique = createDecoder(code, { algorithm: 'unique' });
console.log(`Unique decoding, up to ${unique.radius} errors: ${unique.decode(received).length} codewords`);

const decoder = createDecoder(code, { algorithm: 'wu', radius: errors.length });
const { algorithm, multiplicity, listSize } = decoder.parameters;
console.log(
  `List decoding, up to ${decoder.radius} errors: ${algorithm}, multiplicity ${multiplicity}, list size ${listSize}`,
);
const list = decoder.decode(received, {
  observer: { seriesRoots: (roots) => console.log(`  power-series roots of the interpolant: ${roots.length}`) },
});
for (const { message, distance } of list) console.log(`  at distance ${distance}: "${toText(message)}"`);
assert.deepEqual(list[0].codeword, sent);

console.log('\nThe same decoders on random words:\n');
const results = await simulate({
  code: code.spec,
  decoders: [{ algorithm: 'unique' }, { algorithm, radius: decoder.radius }],
  channel: { type: 'errors', noise: [8, 9, 11, 12] },
  seed: 'demo',
  maxTrials: 100,
});
console.log(formatResults(results));
