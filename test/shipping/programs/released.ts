// A program that was written against the first release, and leans on its types in ways that a narrower or wider
// declaration would break. It must go on compiling unchanged.
import {
  agCode,
  type AgCode,
  bchCode,
  type BinaryCode,
  type Code,
  codeFromSpec,
  type CodeSpec,
  createDecoder,
  type Decoder,
  type DecoderOptions,
  type DecoderParameters,
  ellipticCurve,
  goppaCode,
  grsCode,
  hermitianCode,
  koetterVardyDecoder,
  listRecover,
  reedSolomonCode,
  type SoftDecoder,
} from '@rs/decoders';
import { type FieldSpec, GF } from '@rs/field';
import {
  type ChannelSpec,
  type DecoderSetting,
  type Experiment,
  readResults,
  replayTrial,
  saveFailures,
} from '@rs/lab';

const F = GF(16);
let code = grsCode(F, { n: 15, k: 3 });
export const isBch = code.type === 'bch' && code.spec.type === 'goppa';
code = reedSolomonCode(F, { n: 15, k: 3 });
code = bchCode(F, { n: 15, designedDistance: 5 });
code = hermitianCode(2, { m: 3 });
export const binary: BinaryCode<number>[] = [goppaCode(F, { support: [], polynomial: [] })];
export const curves: AgCode<number>[] = [agCode(ellipticCurve(F, [1, 1]), { m: 3 })];
export const types: Code['type'][] = ['grs', 'rs', 'bch', 'goppa', 'ag'];
export const fieldOf = (spec: CodeSpec): FieldSpec | undefined => spec.field;

interface Named extends Code<number> {
  readonly nickname: string;
}
const { type, name, field, n, k, designedDistance, spec, encode, unencode, isCodeword } = code;
export const copy: Named = {
  type,
  name,
  field,
  n,
  k,
  designedDistance,
  spec,
  encode,
  unencode,
  isCodeword,
  nickname: '',
};

let decoder = createDecoder(copy);
decoder = koetterVardyDecoder(code);
export const soft: SoftDecoder<number> = createDecoder(code, { algorithm: 'koetter-vardy' });
export const again: Code = codeFromSpec(decoder.code.spec);
export const wrapped: Decoder<number> = { ...decoder, code: binary[0], decode: (word) => decoder.decode(word) };
export const recovered: number[] = listRecover(code, [[1]], { agreements: 1 })[0].codeword;

const results = readResults('results.json');
const experiment: Experiment = results.experiment;
export const parameters: DecoderParameters = results.decoders[0];
export const options: DecoderOptions[] = [experiment.decoders[0], { algorithm: results.decoders[0].algorithm }];
export const setting: DecoderSetting = { algorithm: 'wu', radius: experiment.decoders[0].radius, label: '' };
export const erased = (channel: ChannelSpec): number | undefined =>
  channel.type === 'errors' ? channel.erasures : channel.noise[0];
export const distance: number = replayTrial(experiment, 1, 0).lists[0][0].distance;
export const paths: string[] = saveFailures(results, 'failures');
