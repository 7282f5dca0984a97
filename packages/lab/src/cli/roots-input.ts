/** What `rs-lab roots` is asked, from its argument and its flags. */
import { type Field, fieldFromSpec, type FieldSpec, QQ } from '@rs/field';
import type { RootAlgorithm } from '@rs/series-roots';
import { parseFieldSpec } from '../input/algebra/fields.js';
import { parseCoefficient, parseCurve } from '../input/algebra/polynomial.js';
import type { PolynomialFile } from '../input/algebra/polynomial-json.js';
import { type Variables, X_AND_Y } from '../input/algebra/variables.js';
import { LIMITS, pastLimit } from '../input/limits.js';
import { quoted } from '../input/messages.js';
import type { Setting } from '../report/series.js';
import { readExpression } from './streams.js';

export interface RootsFlags {
  readonly field?: string;
  readonly modulus?: string;
  readonly terms?: number;
  readonly precision?: number;
  readonly algorithm?: RootAlgorithm;
  readonly puiseux?: boolean;
  readonly centre?: string;
  readonly center?: string;
  readonly unknown?: string;
  readonly json?: boolean;
}

/** A polynomial file that may be text, and so have variables of its own. */
type CurveFile = Omit<PolynomialFile, 'coefficients'> & {
  curve(field: Field<unknown>): { Q: unknown[][]; variables: Variables };
};

async function readPolynomial(argument: string | undefined, unknown: string | undefined): Promise<CurveFile> {
  const { text, source } = await readExpression(argument, 'Q');
  if (!/^\s*(?:[[{]|\/[/*])/.test(text)) return { curve: (field) => parseCurve(field, text, source, unknown) };
  if ((unknown ?? 'y') !== 'y')
    throw new Error(`${source} is JSON, whose rows are the powers of y, so --unknown does not apply`);
  const file = (await import('../input/algebra/polynomial-json.js')).parsePolynomialJson(text, source);
  return { ...file, curve: (field) => ({ Q: file.coefficients(field), variables: X_AND_Y }) };
}

function chooseField({ field, modulus }: RootsFlags, stored: FieldSpec | 'QQ' = 'QQ'): Field<unknown> {
  const rational = /^(?:QQ?|rationals)$/i.test(field ?? '');
  if (rational && modulus !== undefined) throw new Error('--modulus needs a finite --field');
  const order = field ?? (stored === 'QQ' ? undefined : String(stored.order));
  const spec = (field ?? modulus) === undefined ? stored : rational ? 'QQ' : parseFieldSpec(order, modulus);
  return spec === 'QQ' ? QQ : fieldFromSpec(spec);
}

function chooseCentre(field: Field<unknown>, { centre, center }: RootsFlags): unknown {
  const text = (centre ?? center ?? '0').trim();
  if (/^\+?(?:inf(?:inity)?|oo|∞)$/i.test(text)) return 'infinity';
  try {
    return parseCoefficient(field, text);
  } catch (cause) {
    const detail = cause instanceof Error && !cause.message.startsWith('expected') ? `: ${cause.message}` : '';
    throw new Error(`--centre is ${quoted(text)}, but must be infinity or an element of ${field.name}${detail}`, {
      cause,
    });
  }
}

/** One question: Q, where it is expanded, and how far. */
export interface Question extends Setting<unknown> {
  readonly Q: unknown[][];
  readonly name: 'terms' | 'precision';
  readonly extent: number;
}

export async function readQuestion(argument: string | undefined, flags: RootsFlags): Promise<Question> {
  const file = await readPolynomial(argument, flags.unknown);
  const field = chooseField(flags, file.field);
  const { precision, terms } = flags.precision !== undefined || flags.terms !== undefined ? flags : file;
  if (precision !== undefined && terms !== undefined) throw new Error('give "precision" or "terms", not both');
  if (precision !== undefined && flags.puiseux) throw new Error('--puiseux takes --terms, not a precision');
  const [name, extent] =
    precision === undefined ? (['terms', terms ?? 10] as const) : (['precision', precision] as const);
  const limit = field === QQ ? LIMITS.rationalPrecision : LIMITS.precision;
  if (extent > limit) throw pastLimit(`${name} ${extent} over ${field.name}`, limit);
  const centre = chooseCentre(field, flags);
  const { Q, variables } = file.curve(field);
  if (extent * Q.length > 4 * LIMITS.coefficients) {
    throw pastLimit(
      `${name} ${extent} at degree ${Q.length - 1} in ${variables.y}`,
      4 * LIMITS.coefficients,
      'coefficients',
    );
  }
  // Another centre fills in every coefficient, and over the rationals makes them long too.
  const degree = Q.reduce((most, row) => Math.max(most, row.length - 1), 0);
  if (field === QQ && centre !== 'infinity' && !field.equals(centre, field.zero) && degree > limit)
    throw pastLimit(`the degree ${degree} in ${variables.x}, about a centre other than 0 over QQ,`, limit);
  return { field, variables, centre, Q, name, extent };
}
