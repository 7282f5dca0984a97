/** Files that name a code. */
import type { CodeSpec } from '@rs/decoders';
import { codeSchema } from '../codes/schema.js';
import { parseJson, partOf } from '../input/json.js';
import { validate } from '../input/validation.js';
import { experimentIn } from './experiment.js';

/** The spec in a spec file, an experiment or results. */
export function parseCodeFile(input: string | Uint8Array, source: string): CodeSpec {
  const document = experimentIn(parseJson(input, source));
  const { code, type } = Object(document.value);
  const part = code === undefined || type !== undefined ? document : partOf(document, 'code');
  return validate(codeSchema(document.folder), part, 'the code');
}
