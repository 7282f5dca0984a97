// A QR version 1-H block corrects 8 errors uniquely and 11 up to the Johnson bound. `exhaustive` goes on from there.
import assert from 'node:assert/strict';
import { codeFromSpec, createDecoder, johnsonRadius, qrBlockSpec } from '@rs/decoders';

const code = codeFromSpec(qrBlockSpec(1, 'H'));
const message = [...new TextEncoder().encode('beyond it')];
console.log(`${code.name}: Johnson radius ${johnsonRadius(code)}`);

for (const radius of [12, 13, 14]) {
  const received = code
    .encode(message)
    .map((symbol, i) => ((7 * i) % 26 < radius ? code.field.add(symbol, (i * i + 1) % 251) : symbol));
  const decoder = createDecoder(code, { algorithm: 'exhaustive', radius });
  const { plan } = decoder.parameters;
  const list = decoder.decode(received);
  console.log(`radius ${radius}: ${plan?.method} at ${plan?.positions} positions, in ${plan?.steps} steps`);
  for (const { message, distance } of list)
    console.log(`  "${String.fromCharCode(...message.map(Number))}" at distance ${distance}`);
  assert.deepEqual([list[0].message, list[0].distance], [message, radius]);
}
