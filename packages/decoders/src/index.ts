export {
  errorPatterns,
  generatorMatrix,
  parityCheckMatrix,
  syndrome,
  weightDistribution,
} from './catalogue/algebra.js';
export { type Code, codeFromSpec, type CodeSpec, type DerivedSpec, type InterleavedSpec } from './catalogue/codes.js';
export {
  dualCode,
  extendedCode,
  puncturedCode,
  shortenedCode,
  subfieldSubcode,
  systematicCode,
} from './catalogue/constructions.js';
export {
  type AgCode,
  agCode,
  bchCode,
  type BinaryCode,
  type CurveCode,
  curveCode,
  foldedCode,
  goppaCode,
  grsCode,
  hermitianCode,
  type InterleavedCode,
  interleavedCode,
  multiplicityCode,
  reedSolomonCode,
} from './catalogue/constructors.js';
export {
  type AlgorithmOptions,
  createDecoder,
  type Decoder,
  exhaustiveDecoder,
  guruswamiSudanDecoder,
  hiddenDerivativeDecoder,
  koetterVardyDecoder,
  linearAlgebraicDecoder,
  powerDecoder,
  type RankingDecoder,
  type SoftDecoder,
  uniqueDecoder,
  wuDecoder,
} from './catalogue/decoders.js';
export {
  algorithmsFor,
  type CodeOrSize,
  decodingParameters,
  johnsonRadius,
  largestRadius,
  uniqueRadius,
} from './catalogue/parameters.js';
export { leastAgreements, listRecover } from './catalogue/recovery.js';
export { cabCurve } from './curves/cab/curve.js';
export {
  ellipticCurve,
  giuliettiKorchmarosCurve,
  hermitianCurve,
  hyperellipticCurve,
  kleinCurve,
  normTraceCurve,
  suzukiCurve,
} from './curves/named.js';
export { planeCurve } from './curves/plane/curve.js';
export type {
  Curve,
  CurveFunction,
  CurvePoint,
  CurveTerm,
  Divisor,
  DivisorInput,
  FunctionInput,
  LocalExpansion,
  Place,
  PlaceInput,
  PlaceName,
  PlaneCurve,
  PolynomialInput,
} from './curves/types.js';
export type { Candidate, DecodeOptions } from './decoding/decoder.js';
export type { CancelSignal, DecodeObserver, Stage } from './decoding/observer.js';
export type {
  DecoderOptions,
  DecoderParameters,
  DecodingAlgorithm,
  ParameterOptions,
  SearchPlan,
} from './decoding/options.js';
export type { InterpolationPoint } from './decoding/soft.js';
export { UndecidedError } from './decoding/undecided.js';
export type { SpecElement } from './decoding/words.js';
export type { GoppaOptions } from './derived/goppa.js';
export { type RandomGoppaOptions, randomGoppaSpec } from './derived/random-goppa.js';
export type { CurveOptions } from './families/ag/any-divisor.js';
export type { AgOptions, HermitianOptions } from './families/ag/one-point.js';
export type { AgSpec, CurveSpec, HermitianSpec } from './families/ag/spec.js';
export type { BchSpec, GoppaSpec } from './families/binary/spec.js';
export type { BchOptions } from './families/cyclic/bch.js';
export { type CyclicCode, cyclicCode, type CyclicOptions } from './families/cyclic/codes.js';
export type { CyclicSpec } from './families/cyclic/spec.js';
export type { FoldedOptions } from './families/folded/codes.js';
export type { FoldedSpec } from './families/folded/spec.js';
export type { InterleavedOptions } from './families/interleaved/codes.js';
export { type LinearCode, linearCode, type LinearOptions } from './families/linear/codes.js';
export type { LinearSpec } from './families/linear/spec.js';
export type { MultiplicityOptions } from './families/multiplicity/codes.js';
export type { MultiplicitySpec } from './families/multiplicity/spec.js';
export type { GrsOptions, ReedSolomonOptions } from './families/reed-solomon/codes.js';
export { ccsdsSpec, dataMatrixSpec, dvbSpec, qrBlockSpec } from './families/reed-solomon/presets.js';
export type { GrsSpec, ReedSolomonSpec } from './families/reed-solomon/spec.js';
export { dataMatrixFrame, qrFrame } from './frames/barcodes.js';
export {
  type BlockPlan,
  createFrameDecoder,
  type DecodedBlock,
  type DecodedFrame,
  type FrameDecoder,
} from './frames/decoder.js';
export { createFrame, type Frame, type FrameBlock, type FrameOptions } from './frames/frame.js';
export type { PackedWord } from './frames/packed.js';
export { createPacker, type Packer, type PackerOptions } from './frames/packer.js';
export { bivariateInterpolant, type InterpolantOptions, type PlanePoint } from './interpolation/bivariate.js';
export type { SoftWord } from './soft/beliefs/word.js';
export type { RankedList } from './soft/decoder.js';
export type { SoftCandidate, SoftList } from './soft/koetter-vardy.js';
export type { RankedCandidate } from './soft/ranking.js';
export type { Recovered, RecoveryOptions, SymbolSets } from './soft/recovery.js';
