/** Files that name a code. */
import type { CodeSpec } from '@rs/decoders';
import { experimentIn } from '../simulation/experiment.js';
import { codeSchema } from './code-schema.js';
import { parseJson } from './json.js';
import { validate } from './validation.js';

/** The spec in a spec file, an experiment or results. */
export function parseCodeFile(input: string | Uint8Array, source: string): CodeSpec {
  const document = experimentIn(parseJson(input, source));
  const { code, type } = Object(document.value);
  if (code === undefined || type !== undefined) return validate(codeSchema, document, 'the code');
  return validate(codeSchema, { value: code, locate: (path) => document.locate(['code', ...path]) }, 'the code');
}
