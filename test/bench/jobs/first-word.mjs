// All that a short script does: import, build RS(255,191), and list-decode the word given as JSON.
import { codeFromSpec, createDecoder } from '@rs/decoders';

const code = codeFromSpec({ type: 'rs', field: { order: 256 }, n: 255, k: 191 });
console.log(JSON.stringify(createDecoder(code, { radius: 34 }).decode(JSON.parse(process.argv[2]))));
