/** Simulations and decoding-radius experiments: all that the `rs-lab` command does, as a library. */
export type { Received } from './channels/types.js';
export { type SlurmOptions, type Submission, submitToSlurm } from './cluster/slurm.js';
export { parseCode } from './codes/catalogue.js';
export type { ChannelSpec } from './experiment/channel.js';
export type { DecoderSetting } from './experiment/decoder.js';
export type { Experiment, ExperimentInput } from './experiment/experiment.js';
export { parseExperiment } from './experiment/reading.js';
export { parseCurves, type ReferenceCurve } from './input/references/curves.js';
export { parsePolynomial } from './input/algebra/polynomial.js';
export { parseSets, type SetOptions } from './input/words/sets.js';
export type { ParsedSoftWord } from './input/soft/entries.js';
export { parseSoftWords, type SoftWordOptions } from './input/soft/soft-words.js';
export type { TableOptions } from './input/tables/types.js';
export { type ParsedWord, parseWords, type WordOptions } from './input/words/words.js';
export type { ChannelModule, ChannelOutput, ModuleChannel } from './modules/channel.js';
export type { DecoderModule, ModuleDecoder, SideInformation } from './modules/decoder.js';
export type { ModuleOptions } from './modules/loading.js';
export type { ModuleReference } from './modules/reference.js';
export { type FamilyRow, type FamilyTable, familyTable } from './radius/family.js';
export { type ListSizeOptions, type ListSizeRow, type ListSizeTable, listSizeTable } from './radius/list-sizes.js';
export type { ListSizes } from './radius/typical-words.js';
export type { WorstWord } from './radius/witnesses.js';
export { type ReachOptions, type ReachPoint, type ReachTable, reachTable } from './radius/reach.js';
export {
  type HardAlgorithm,
  type RadiusOptions,
  type RadiusRow,
  type RadiusTable,
  radiusTable,
} from './radius/table.js';
export type { Shard } from './records/blocks.js';
export type { Point, Results } from './records/results.js';
export type { Counts, Seconds } from './records/tally.js';
export type { RadiusStudy } from './report/radius-tables.js';
export { writeReport } from './report/report.js';
export { formatResults } from './report/result-tables.js';
export {
  type RadiusReportOptions,
  writeListSizeReport,
  writeRadiusReport,
  writeReachReport,
} from './report/studies.js';
export type { ReportOptions } from './report/view.js';
export { saveFailures } from './simulation/failures.js';
export { mergeShards } from './simulation/merge.js';
export { replayTrial, type Trial } from './simulation/replay.js';
export type { SimulateOptions } from './simulation/run.js';
export type { Progress } from './simulation/schedule.js';
export { simulate, simulateShard } from './simulation/simulate.js';
export { readRun } from './simulation/snapshot.js';
export { binomialInterval, binomialTail } from './statistics/binomial.js';
export { readResults } from './storage/formats.js';
export type { FolderOptions } from './storage/run-folder.js';
