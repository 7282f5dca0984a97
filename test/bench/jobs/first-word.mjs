// All that a short script does: import, build RS(255,191), and list-decode the word given as JSON. The verdict is the
// exit status, since opening standard output would add time that an empty process does not spend either.
import { codeFromSpec, createDecoder } from '@rs/decoders';

const { received, expected } = JSON.parse(process.argv[2]);
const code = codeFromSpec({ type: 'rs', field: { order: 256 }, n: 255, k: 191 });
if (JSON.stringify(createDecoder(code, { radius: 34 }).decode(received)) !== expected) process.exitCode = 1;
