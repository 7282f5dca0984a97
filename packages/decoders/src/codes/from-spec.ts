// Codes from their JSON specs.
import { fieldFromSpec } from '@rs/field';
import { checkChoice } from '@rs/field/kernel';
import { agCode, hermitianCode } from '../ag/codes.js';
import { bchCode } from '../binary/bch.js';
import { goppaCode } from '../binary/goppa.js';
import { cabCurve } from '../curves/curve.js';
import { grsCode, reedSolomonCode } from '../reed-solomon/codes.js';
import type { Code, CodeSpec } from './types.js';

type Builders = { [Type in CodeSpec['type']]?: (spec: Omit<Extract<CodeSpec, { type: Type }>, 'type'>) => Code };

const BUILDERS: Builders = {
  grs: ({ field, ...options }) => grsCode(fieldFromSpec(field), options),
  rs: ({ field, ...options }) => reedSolomonCode(fieldFromSpec(field), options),
  bch: ({ field, ...options }) => bchCode(fieldFromSpec(field), options),
  goppa: ({ field, ...options }) => goppaCode(fieldFromSpec(field), options),
  ag: ({ field, curve, ...options }) => agCode(cabCurve(fieldFromSpec(field), curve), options),
  hermitian: ({ q, field, ...options }) =>
    hermitianCode(q, { ...options, field: field === undefined ? undefined : fieldFromSpec(field) }),
};

/**
 * The code that a spec describes. Elements are numbers in a field of order up to 2^32, and bigints above.
 *
 * @example
 * const code = codeFromSpec({ type: 'rs', field: { order: 256 }, n: 255, k: 223 });
 */
export function codeFromSpec(spec: CodeSpec): Code {
  if (typeof spec !== 'object' || spec === null)
    throw new TypeError('a code spec must be an object such as { type: "rs", ... }');
  const { type, ...rest } = spec;
  const build = BUILDERS[checkChoice(type, 'the type of the code', Object.keys(BUILDERS) as CodeSpec['type'][])];
  return (build as (spec: object) => Code)(rest);
}
