/** Linear codes. The shorthand reads the matrix from a file, and the spec holds it, so results need that file no more. */
import { isAbsolute, join } from 'node:path';
import type { CodeSpec } from '@rs/decoders';
import { readBytes } from '../../input/files.js';
import { FIELD_KEYS, readSettings, sizeSetting } from '../../input/settings.js';
import { parseMatrix } from '../../input/words/matrix.js';
import type { CodeFamily } from '../family.js';

function linearSpec(rest: string, folder: string | undefined): CodeSpec {
  const settings = readSettings(rest, ['generator'], ['parityCheck', 'd', 'designedDistance', ...FIELD_KEYS]);
  const [key, otherKey] = ['generator', 'parityCheck'].filter((name) => settings[name] !== undefined);
  if (!key || otherKey) throw new SyntaxError('give the file of a generator matrix, or parityCheck=FILE, but not both');
  const [distance, twice] = ['d', 'designedDistance'].filter((name) => settings[name] !== undefined);
  if (twice) throw new SyntaxError('the designed distance is given twice');
  if (folder === undefined) throw new RangeError('stored results and checkpoints hold their matrix, and name no file');

  const path = isAbsolute(settings[key]!) ? settings[key]! : join(folder, settings[key]!);
  const role = key === 'generator' ? key : 'parity-check';
  const { field, rows } = parseMatrix(readBytes(path), path, { ...settings, role });
  return {
    type: 'linear',
    field,
    [key]: rows,
    ...(distance && { designedDistance: sizeSetting(settings, distance) }),
  };
}

export const linear: CodeFamily = {
  specs: ({ field, element, size, list }) => {
    const matrix = list(list(element)).optional();
    return { linear: { field, generator: matrix, parityCheck: matrix, designedDistance: size.optional() } };
  },
  shorthands: { linear: { example: 'linear:generator.txt', expand: linearSpec } },
};
