/** A decoder of an experiment: the options of a built-in one or a user's module, as an object or a shorthand. */
import type { DecoderOptions } from '@rs/decoders';
import { z } from 'zod';
import { ALGORITHM_NAMES, OWN_OPTIONS, takesSoftWords, traitsOf } from '../algorithms.js';
import { LIMITS } from '../input/limits.js';
import { quoted, within } from '../input/messages.js';
import { parseNumber } from '../input/numbers.js';
import { readSettings, splitShorthand } from '../input/settings.js';
import { caption, expecting, integer, oneOf, orText, record } from '../input/validation.js';
import { type ModuleReference, parseReference, referenceKeys } from '../modules/reference.js';
import type { ChannelSpec } from './channel.js';

/** One decoder of an experiment: either the options of `createDecoder`, or a `module` and its `options`. */
export interface DecoderSetting extends DecoderOptions, Partial<ModuleReference> {
  /** The decoder's name in tables and figures. Default: its algorithm and radius, or its module and options. */
  readonly label?: string;
}

export const isModule = <T extends object>(setting: T): setting is T & ModuleReference =>
  'module' in setting && setting.module !== undefined;

/** Whether the decoder gets the channel's likelihoods, where there are any. Its radius then plays no part. */
export const decodesSoftly = ({ algorithm }: DecoderOptions, { type }: ChannelSpec): boolean =>
  takesSoftWords(algorithm) && (type === 'awgn' || type === 'module');

/** The label comes last, so that it may hold commas. */
function splitLabel(shorthand: string): [rest: string, label?: string] {
  const [, rest, label] = /^(.*?)[,:]\s*label\s*=(.*)$/is.exec(shorthand) ?? [];
  if (label === undefined) return [shorthand];
  if (/,(?:[\w-]+=|allow-incomplete)/.test(label))
    throw new SyntaxError('label= takes all the text after it; put it last, with a space after any comma in it');
  return [rest, label.trim()];
}

const SHORT_KEYS = {
  radius: 'radius',
  s: 'multiplicity',
  l: 'listSize',
  ...Object.fromEntries(OWN_OPTIONS.map(({ short, key }) => [short, key])),
};

/** The key of a bare number: the radius, or the strength of an algorithm that takes none. */
function bareKey(algorithm: string): string {
  const own = traitsOf(algorithm).input === 'soft' ? OWN_OPTIONS.find(({ owner }) => owner === algorithm) : undefined;
  return own?.short ?? 'radius';
}

/** A setting from `wu:34,label=Wu`, `chase:6`, `guruswami-sudan:30,s=1,l=2,allow-incomplete` or `./chase.mjs,flips=4`, not yet checked. */
export function parseDecoder(shorthand: string): DecoderSetting {
  return within(`decoder ${quoted(shorthand)}`, () => {
    const [text, label] = splitLabel(shorthand);
    const named = label !== undefined && { label };
    const reference = parseReference(text);
    if (reference) return { ...reference, ...named };
    const [algorithm, rest] = splitShorthand(text);
    const bare = bareKey(algorithm);
    const others = Object.keys(SHORT_KEYS).filter((short) => short !== bare);
    const settings = readSettings(rest, [bare], others, ['allow-incomplete']);
    const given = Object.entries(SHORT_KEYS).filter(([short]) => short in settings);
    return {
      algorithm: algorithm as DecoderOptions['algorithm'],
      ...Object.fromEntries(given.map(([short, key]) => [key, parseNumber(settings[short]!)])),
      ...(settings['allow-incomplete'] && { allowIncomplete: true }),
      ...named,
    };
  });
}

const positive = z.number(expecting('a positive number')).positive(expecting('a positive number'));

export const decoderSchema: z.ZodType<DecoderSetting> = orText(
  parseDecoder,
  record({
    algorithm: oneOf(ALGORITHM_NAMES).optional(),
    radius: integer(0, LIMITS.codeLength).optional(),
    multiplicity: integer(1, LIMITS.codeLength).optional(),
    listSize: integer(1, LIMITS.codeLength).optional(),
    ...Object.fromEntries(OWN_OPTIONS.map(({ key, least }) => [key, integer(least, LIMITS.codeLength).optional()])),
    allowIncomplete: z.boolean(expecting('true or false')).optional(),
    maxWork: positive.optional(),
    maxMemory: positive.optional(),
    ...referenceKeys,
    module: referenceKeys.module.optional(),
    label: caption.optional(),
  }).superRefine((setting, context) => {
    const given = Object.entries(setting).filter(([key, value]) => key !== 'label' && value !== undefined);
    const [stray] = given.find(([key]) => key in referenceKeys !== isModule(setting)) ?? [];
    const message = isModule(setting)
      ? 'does not go with a module, whose settings go in "options"'
      : 'needs a "module"';
    if (stray) context.addIssue({ code: 'custom', path: [stray], message });
  }),
);
