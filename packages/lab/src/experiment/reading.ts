/** Experiments from files and programs, checked and with their defaults filled in. */
import type { CodeSpec } from '@rs/decoders';
import { traitsOf } from '../algorithms.js';
import { codeSchema } from '../codes/schema.js';
import { type Document, documentOf, parseJson, partOf } from '../input/json.js';
import { validate } from '../input/validation.js';
import { warn } from '../input/warnings.js';
import { decodesSoftly } from './decoder.js';
import { type Experiment, type ExperimentInput, experimentSchema } from './experiment.js';
import { readFrom } from './modules.js';

/** An experiment file, or the experiment inside results or a checkpoint. */
export function experimentIn(document: Document): Document {
  const { experiment, format } = Object(document.value);
  return experiment === undefined || format === undefined ? document : partOf(document, 'experiment');
}

/** `koetter-vardy:8` reads like a list size, but sets a radius, from which soft decoding takes only the least list size. */
function doubtRadii({ channel, decoders }: Experiment): void {
  for (const { algorithm, radius, listSize } of decoders) {
    if (!decodesSoftly({ algorithm }, channel) || !traitsOf(algorithm).degrees) continue;
    if (radius === undefined || listSize !== undefined) continue;
    warn(
      `${algorithm}:${radius} sets a radius, so soft words get the least list size that reaches it on hard ones; ` +
        `for list size ${radius}, write ${algorithm}:l=${radius}`,
    );
  }
}

export function validExperiment(document: Document, subject = 'the experiment'): Experiment {
  const experiment = validate(experimentSchema(document.folder), document, subject);
  doubtRadii(experiment);
  return readFrom(document.folder, experiment);
}

export function checkExperiment(input: ExperimentInput): Experiment {
  return validExperiment(documentOf(input, 'experiment'), 'the value');
}

/**
 * The experiment in the text of an experiment or results file, checked and with its defaults filled in. `source` names
 * the file in messages, and the modules and matrices that it names are found from the folder of that path.
 */
export function parseExperiment(input: string | Uint8Array, source = 'the experiment'): Experiment {
  return validExperiment(experimentIn(parseJson(input, source)));
}

/** The spec in a spec file, an experiment or results. */
export function parseCodeFile(input: string | Uint8Array, source: string): CodeSpec {
  const document = experimentIn(parseJson(input, source));
  const keys = Object(document.value);
  // A spec that lacks its type must not pass for an experiment on its inner code.
  const isSpec = keys.code === undefined || ['type', 'positions', 'alphabet', 'depth'].some((key) => key in keys);
  const part = isSpec ? document : partOf(document, 'code');
  return validate(codeSchema(document.folder), part, 'the code');
}
