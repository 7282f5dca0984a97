/** An experiment from a file, from flags, or from a file that flags override. */
import { join } from 'node:path';
import type { DecoderOptions } from '@rs/decoders';
import { parseDecoder } from '../experiment/decoder-shorthand.js';
import { type Experiment, experimentIn, validExperiment } from '../experiment/experiment.js';
import { isFolder } from '../input/files.js';
import { type Document, documentOf, parseJson } from '../input/json.js';
import { decoderOptions } from './decoder-flags.js';
import { readCode, readInput } from './streams.js';

export interface ExperimentFlags extends DecoderOptions {
  readonly code?: string;
  readonly decoder?: string[];
  readonly channel?: string;
  readonly noise?: string;
  readonly erasures?: number;
  readonly bursts?: number;
  readonly unit?: string;
  readonly codewords?: number;
  readonly seed?: string;
  readonly maxTrials?: number;
  readonly minFrameErrors?: number;
  readonly title?: string;
}

type Fields = Record<string, unknown>;

const given = (fields: Fields): Fields => Object.fromEntries(Object.entries(fields).filter(([, v]) => v !== undefined));
const isObject = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** A folder stands for the results in it. */
export const resultsPath = (path: string): string => (isFolder(path) ? join(path, 'results.json') : path);

async function readDocument(file: string | undefined, { code, noise }: ExperimentFlags): Promise<Document> {
  if (file !== undefined) {
    const { bytes, source } = await readInput(resultsPath(file), 'an experiment');
    return experimentIn(parseJson(bytes, source));
  }
  if (code !== undefined && noise !== undefined) return documentOf({}, 'flags');
  throw new Error('give an experiment file, or --code and --noise, as in --code rs:63,31 --noise 15:19');
}

/** `--decoder` replaces the file's decoders. Flags such as `--radius` then fill in what each leaves open. */
function decodersOf(flags: ExperimentFlags, stored: unknown): unknown {
  const shared = decoderOptions(flags);
  if (flags.decoder) return flags.decoder.map((text) => ({ ...shared, ...parseDecoder(text) }));
  if (Object.keys(shared).length === 0) return undefined;
  if (!Array.isArray(stored)) return [shared];
  return stored.map((setting) => ({ ...(typeof setting === 'string' ? parseDecoder(setting) : setting), ...shared }));
}

export async function readExperiment(file: string | undefined, flags: ExperimentFlags): Promise<Experiment> {
  const document = await readDocument(file, flags);
  const stored = document.value;
  if (!isObject(stored)) return validExperiment(document);

  const { channel: type, noise, erasures, bursts, unit, codewords, seed, maxTrials, minFrameErrors, title } = flags;
  const channel = given({ type, noise, erasures, bursts, unit, codewords });
  // The file's settings for one type of channel mean nothing to another.
  const kept = isObject(stored.channel) && (type ?? stored.channel.type) === stored.channel.type ? stored.channel : {};
  const overrides = given({
    code: flags.code === undefined ? undefined : await readCode(flags.code),
    decoders: decodersOf(flags, stored.decoders),
    channel: Object.keys(channel).length ? { type: 'errors', ...kept, ...channel } : undefined,
    ...{ seed, maxTrials, minFrameErrors, title },
  });
  const locate: Document['locate'] = (path) =>
    file !== undefined && String(path[0]) in overrides
      ? `${document.locate(path)} with the flags`
      : document.locate(path);
  return validExperiment({ ...document, value: { ...stored, ...overrides }, locate });
}
