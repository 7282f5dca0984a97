/** An experiment from a file, from flags, or from a file that flags override. */
import type { DecoderOptions } from '@rs/decoders';
import { takesOption } from '../algorithms.js';
import { type DecoderSetting, isModule, parseDecoder } from '../experiment/decoder.js';
import type { Experiment } from '../experiment/experiment.js';
import { movedPath } from '../experiment/modules.js';
import { experimentIn, validExperiment } from '../experiment/reading.js';
import { isFolder } from '../input/files.js';
import { type Document, documentOf, parseJson } from '../input/json.js';
import { within } from '../input/messages.js';
import { warn } from '../input/warnings.js';
import { localPath, parseReference } from '../modules/reference.js';
import { remember } from '../records/origin.js';
import { counted } from '../report/quantities.js';
import { latestWork, workIn } from '../simulation/snapshot.js';
import type { Work } from '../storage/folder-files.js';
import { decoderOptions } from './decoder-flags.js';
import { readCode, readInput } from './streams.js';

export interface ExperimentFlags extends DecoderOptions {
  readonly code?: string;
  readonly decoder?: string[];
  readonly channel?: string;
  readonly noise?: string;
  readonly erasures?: number;
  readonly bursts?: number;
  readonly burstLength?: number;
  readonly good?: number;
  readonly bad?: number;
  readonly unit?: string;
  readonly codewords?: number;
  readonly modulation?: string;
  readonly label?: string[];
  readonly seed?: string;
  readonly sampling?: string;
  readonly maxTrials?: number;
  readonly minFrameErrors?: number;
  readonly title?: string;
}

const CHANNEL_KEYS = [
  'noise',
  'erasures',
  'bursts',
  'burstLength',
  'good',
  'bad',
  'unit',
  'codewords',
  'modulation',
] as const;

type Fields = Record<string, unknown>;

const given = (fields: Fields): Fields => Object.fromEntries(Object.entries(fields).filter(([, v]) => v !== undefined));
const isObject = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** The run that a file holds beside its experiment. */
function runIn(whole: Document, source: string): Work | undefined {
  try {
    return workIn(whole, source);
  } catch (error) {
    return void warn(
      `only the experiment of ${source} is read, and not the radii of its run: ${(error as Error).message}`,
    );
  }
}

/** The experiment, and the run that it belongs to if any. A folder stands for the run in it. */
async function readDocument(file: string | undefined, { code, noise }: ExperimentFlags): Promise<[Document, Work?]> {
  if (file !== undefined) {
    const latest = isFolder(file) ? latestWork(file) : undefined;
    const { bytes, source } = await readInput(latest?.path ?? file, 'an experiment');
    const whole = parseJson(bytes, source);
    const document = experimentIn(whole);
    return [document, latest ?? (document === whole ? undefined : runIn(whole, source))];
  }
  if (code !== undefined && noise !== undefined) return [documentOf({}, 'flags')];
  throw new Error('give an experiment file, or --code and --noise, as in --code rs:63,31 --noise 15:19');
}

/** A module that a flag names is found from the working folder, and not from that of the file. */
function fromFlag<T extends object>(setting: T, { folder }: Document): T {
  return isModule(setting) ? { ...setting, module: movedPath(localPath(setting.module), '.', folder) } : setting;
}

const settingOf = (stored: unknown): object => (typeof stored === 'string' ? parseDecoder(stored) : Object(stored));

/** `--decoder` replaces the file's decoders. Flags such as `--radius` then fill in what each one that takes them leaves open. */
function decodersOf(flags: ExperimentFlags, stored: unknown, document: Document): object[] | undefined {
  const shared = decoderOptions(flags);
  if (!flags.decoder && Object.keys(shared).length === 0) return undefined;
  if (!flags.decoder && !Array.isArray(stored)) return [shared];
  const settings: DecoderSetting[] = flags.decoder?.map(parseDecoder) ?? (stored as unknown[]).map(settingOf);
  const algorithmOf = (setting: DecoderSetting): string | undefined =>
    flags.decoder ? setting.algorithm : (shared.algorithm ?? setting.algorithm);
  // A flag that no decoder takes goes to all, so that it is refused.
  const suits = (key: string, setting: DecoderSetting): boolean =>
    takesOption(algorithmOf(setting), key) ||
    !settings.some((other) => !isModule(other) && takesOption(algorithmOf(other), key));
  return settings.map((setting) => {
    const own = Object.fromEntries(Object.entries(shared).filter(([key]) => !isModule(setting) && suits(key, setting)));
    return flags.decoder ? { ...own, ...fromFlag(setting, document) } : { ...setting, ...own };
  });
}

/** The nth `--label` names the nth decoder. An empty one keeps its name. */
function labelled(decoders: object[] | undefined, stored: unknown, labels: string[] | undefined): object[] | undefined {
  if (!labels) return decoders;
  const settings = decoders ?? (Array.isArray(stored) ? stored.map(settingOf) : [{ algorithm: 'auto' }]);
  if (labels.length > settings.length)
    throw new RangeError(`there are ${labels.length} labels for ${counted(settings.length, 'decoder')}`);
  return settings.map((setting, d) => (labels[d] ? { ...setting, label: labels[d] } : setting));
}

export async function readExperiment(file: string | undefined, flags: ExperimentFlags): Promise<Experiment> {
  const [document, run] = await readDocument(file, flags);
  const stored = document.value;
  if (!isObject(stored)) return validExperiment(document);

  const { channel: type, modulation } = flags;
  const taken = (keys: readonly (keyof ExperimentFlags)[]): Fields =>
    Object.fromEntries(keys.map((key) => [key, flags[key]]));
  const reference = type === undefined ? undefined : within('--channel', () => parseReference(type));
  const module = reference && { type: 'module', ...fromFlag(reference, document) };
  const channel = given({ type, ...taken(CHANNEL_KEYS), ...module });
  // The file's settings for one type of channel mean nothing to another, nor those of one module to another.
  const kept = isObject(stored.channel) && (type ?? stored.channel.type) === stored.channel.type ? stored.channel : {};
  const overrides = given({
    code: flags.code === undefined ? undefined : await readCode(flags.code),
    decoders: labelled(decodersOf(flags, stored.decoders, document), stored.decoders, flags.label),
    channel: Object.keys(channel).length ? { type: modulation ? 'awgn' : 'errors', ...kept, ...channel } : undefined,
    ...taken(['seed', 'sampling', 'maxTrials', 'minFrameErrors', 'title']),
  });
  const locate: Document['locate'] = (path) =>
    file !== undefined && String(path[0]) in overrides
      ? `${document.locate(path)} with the flags`
      : document.locate(path);
  const experiment = validExperiment({ ...document, value: { ...stored, ...overrides }, locate });
  if (run) remember(experiment, run);
  return experiment;
}
