export type * from './codes/types.js';
export type * from './decoding/types.js';
export { type AgCode, agCode, type AgOptions, hermitianCode, type HermitianOptions } from './ag/codes.js';
export { bchCode, type BchOptions } from './binary/bch.js';
export { goppaCode, type GoppaOptions } from './binary/goppa.js';
export { type RandomGoppaOptions, randomGoppaSpec } from './binary/random-goppa.js';
export type { BinaryCode } from './binary/structure.js';
export type * from './soft/types.js';
export { codeFromSpec } from './codes/from-spec.js';
export { cabCurve } from './curves/curve.js';
export { ellipticCurve, hermitianCurve, hyperellipticCurve, normTraceCurve } from './curves/named.js';
export type { Curve, LocalExpansion, CurvePoint, CurveTerm } from './curves/types.js';
export {
  type AlgorithmOptions,
  createDecoder,
  exhaustiveDecoder,
  guruswamiSudanDecoder,
  koetterVardyDecoder,
  uniqueDecoder,
  wuDecoder,
} from './decoding/create.js';
export {
  algorithmsFor,
  type CodeOrSize,
  decodingParameters,
  johnsonRadius,
  largestRadius,
  uniqueRadius,
} from './parameters/functions.js';
export { grsCode, type GrsOptions, reedSolomonCode, type ReedSolomonOptions } from './reed-solomon/codes.js';
export { ccsdsSpec, dataMatrixSpec, dvbSpec, qrBlockSpec } from './reed-solomon/presets.js';
export { leastAgreements, listRecover } from './soft/recovery.js';
