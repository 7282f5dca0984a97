// The constants of the estimates. Each is in nanoseconds, or is a factor on a cost of the field. `npm run calibrate` measures
// them again.

/** The rates from which default radii follow. None may ever change, and a new one must leave the estimates as they are. */
export const NOMINAL_RATES = {
  productCall: 100,
  tableEntry: 20,

  engineStart: 500,
  engineRow: 12,
  engineRowProduct: 2,
  engineRowScalar: 0.5,
  engineLeaf: 3.3,
  engineScalar: 40,
  engineTerm: 1.4,
  engineEntry: 1.6,
  engineLong: 0.18181818181818182,

  reencodingCall: 290_000,
  reencodingTree: 1.5,
  reencodingPowers: 0.57,
  reencodingScalar: 29,

  rootCall: 12_000,
  rootProduct: 4.4,
  rootSplitting: 270,
  rootScalar: 5.3,

  syndromeCall: 1800,
  syndromeSymbol: 37,
  syndromeSymbolScalar: 0.12,
  syndromeCheck: 8.9,
  syndromeCheckScalar: 22,
  syndromeEvaluation: 4.3,
  syndromeEuclid: 0.99,

  packedCall: 680,
  packedBit: 10,
  packedLongBit: 22,
  packedRemainder: 0.0025,
  packedLocator: 0.7,
  packedRootCall: 1000,
  packedTrace: 2,
  packedScan: 1.5,
  packedScanTerm: 0.3,

  derivativeEngine: 1.2,
  derivativeRow: 37_000,
  derivativeBlocks: 0.81,
  derivativeConditions: 5,
  derivativeResultant: 0.5,

  windowEngine: 0.3,
  windowEngineRow: 0.06,
  windowSeries: 0.3,
  windowExpansion: 1,
  windowSymbol: 30,
  windowScalar: 4,

  powerEngine: 0.3,
  powerProduct: 6,
  powerScalar: 8,
  powerSeries: 2,

  weavingRow: 1500,
  weavingSymbol: 60,

  listCodeword: 5000,
  listSymbol: 100,

  softPosition: 400,
  trialSymbol: 10,
  trialErasure: 500,
  osdWord: 1.5,
  osdCodeword: 1000,
  osdBit: 20,

  enumerationEntry: 200,
  enumerationStep: 40,
  weighingSymbol: 3,

  shorteningDivision: 40,
  shorteningVoteCall: 100,
  shorteningVote: 35,
  shorteningTestCall: 20,
  shorteningTest: 4,
  shorteningTable: 4,

  puncturingNode: 600,
  puncturingBallot: 40,
  puncturingVote: 2,
  puncturingWinner: 100,

  linearSet: 1000,
  linearSymbol: 20,
  linearStep: 20,
  linearBitStep: 4,
  linearBitError: 0.125,

  curveCall: 5000,
  curveRow: 30,
  curveRowProduct: 1.2,
  curvePoint: 20,
  curveFibre: 1000,
  curveFibreProduct: 4,
  curveCondition: 150,
  curveConditionPower: 10,
  curveVote: 1,
  curveVotingEngine: 1,
};

export type Rates = typeof NOMINAL_RATES;

/**
 * The rates that choose between methods and decide refusals. A correction goes here. They are a least-squares fit, in
 * logarithms, to decoding times over seventeen fields, three rates and lengths from 31 to 8,192, and those of the benchmark.
 */
export const RATES: Rates = /* @__PURE__ */ Object.assign({}, NOMINAL_RATES, {
  curveVote: 0.05,
  curveVotingEngine: 1.5,
} satisfies Partial<Rates>);
