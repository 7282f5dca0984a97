// Every family of codes, and the unions of their types.
import type { Integer } from '@rs/field';
import { checkChoice } from '@rs/field/kernel';
import type { BlockCode } from '../decoding/code.js';
import { type Builders, structured } from '../decoding/structure.js';
import { derivedBuilders } from '../derived/builders.js';
import { goppaBuilders } from '../derived/goppa.js';
import type { DerivedSpecOf } from '../derived/spec.js';
import { curveBuilders } from '../families/ag/any-divisor.js';
import { agBuilders } from '../families/ag/one-point.js';
import type { AgSpec, CurveSpec, HermitianSpec } from '../families/ag/spec.js';
import type { BchSpec, GoppaSpec } from '../families/binary/spec.js';
import { cyclicBuilders } from '../families/cyclic/codes.js';
import type { CyclicSpec } from '../families/cyclic/spec.js';
import { foldedBuilders } from '../families/folded/codes.js';
import type { FoldedSpec } from '../families/folded/spec.js';
import { buildInterleaved } from '../families/interleaved/codes.js';
import type { InterleavedSpecOf } from '../families/interleaved/spec.js';
import { linearBuilders } from '../families/linear/codes.js';
import type { LinearSpec } from '../families/linear/spec.js';
import { multiplicityBuilders } from '../families/multiplicity/codes.js';
import type { MultiplicitySpec } from '../families/multiplicity/spec.js';
import { reedSolomonBuilders } from '../families/reed-solomon/codes.js';
import type { GrsSpec, ReedSolomonSpec } from '../families/reed-solomon/spec.js';

/** `depth` codewords of any code, woven so that position i holds position i of each. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- only an interface may refer to the union that holds it
export interface InterleavedSpec extends InterleavedSpecOf<CodeSpec> {}

/** A code that is made from another. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- only an interface may refer to the union that holds it
interface Parent extends Record<'code', CodeSpec> {}

/** The spec of a code that one of the constructions made from another. */
export type DerivedSpec = DerivedSpecOf & Parent;

/** A code in JSON. */
export type CodeSpec =
  | GrsSpec
  | ReedSolomonSpec
  | BchSpec
  | GoppaSpec
  | AgSpec
  | HermitianSpec
  | CurveSpec
  | LinearSpec
  | CyclicSpec
  | InterleavedSpec
  | DerivedSpec
  | FoldedSpec
  | MultiplicitySpec;

/** A block code of length `n` with order^k codewords. Its `type` is that of its spec, but `ag` for a Hermitian code. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- an interface keeps its name in messages
export interface Code<E extends Integer = Integer> extends BlockCode<
  E,
  Exclude<CodeSpec['type'], 'hermitian'>,
  CodeSpec
> {}

/**
 * The code that a spec describes. Elements are numbers in a field of order up to 2^32, and bigints above.
 *
 * @example
 * const code = codeFromSpec({ type: 'rs', field: { order: 256 }, n: 255, k: 223 });
 */
export function codeFromSpec(spec: CodeSpec): Code {
  const builders: Builders<CodeSpec, Code> = {
    ...reedSolomonBuilders,
    ...cyclicBuilders,
    ...goppaBuilders,
    ...agBuilders,
    ...curveBuilders,
    ...linearBuilders,
    ...foldedBuilders,
    ...multiplicityBuilders,
    ...derivedBuilders<CodeSpec>((parent) => structured(codeFromSpec(parent))),
    interleaved: ({ code, field, ...options }) => {
      if (field !== undefined) throw new TypeError('an interleaved code has the field of its code, and no other');
      if (code === undefined) throw new TypeError('an interleaved code needs the spec of its rows as code');
      return buildInterleaved(structured(codeFromSpec(code)), options);
    },
  };
  if (typeof spec !== 'object' || spec === null)
    throw new TypeError('a code spec must be an object such as { type: "rs", ... }');
  const { type, ...rest } = spec;
  const build = builders[checkChoice(type, 'the type of the code', Object.keys(builders) as CodeSpec['type'][])];
  return (build as (spec: object) => Code)(rest);
}
