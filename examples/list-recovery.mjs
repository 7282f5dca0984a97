// Three senders share a channel. The receiver hears a set of symbols in each slot, but not who sent which, and some slots
// are jammed. List recovery separates the three messages.
import assert from 'node:assert/strict';
import { leastAgreements, listRecover, reedSolomonCode } from '@rs/decoders';
import { GF } from '@rs/field';

const code = reedSolomonCode(GF(256), { n: 60, k: 6 });
const texts = ['purple', 'silver', 'yellow'];
const codewords = texts.map((text) => code.encode(new TextEncoder().encode(text)));
const sets = Array.from({ length: code.n }, (_, i) =>
  i % 3 === 0 ? [i, 255 - i] : codewords.map((codeword) => codeword[i]).sort((a, b) => a - b),
);

console.log(`20 of 60 slots are jammed; recovery works down to ${leastAgreements(code, sets)} agreements`);
const list = listRecover(code, sets, { agreements: 36 });
for (const { message, agreements } of list)
  console.log(`  ${String.fromCharCode(...message)} meets ${agreements} sets`);
assert.deepEqual(list.map(({ message }) => String.fromCharCode(...message)).sort(), texts);
