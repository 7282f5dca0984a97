/** `rs-lab curve` */
import { type CodeSpec, curveCode, planeCurve } from '@rs/decoders';
import { fieldFromSpec, type FieldSpec } from '@rs/field';
import { NAMED_CURVES, type NamedCurve, namedEquation } from '../codes/families/named-curves.js';
import { parseDivisor, parseTerms, type Term } from '../input/algebra/curves.js';
import { parseFieldSpec } from '../input/algebra/fields.js';
import { splitAtCommas } from '../input/brackets.js';
import { quoted, within } from '../input/messages.js';
import { readSettings, splitShorthand } from '../input/settings.js';
import { counted } from '../report/quantities.js';
import { termsText } from '../report/series.js';
import { shellCommand } from '../storage/shell.js';
import { type CodeParameters, describeCode, parametersOf } from './describe.js';
import { interruptible } from './interruptible.js';
import { print, printJson, readExpression } from './streams.js';

interface CurveFlags {
  readonly field?: string;
  readonly modulus?: string;
  readonly degree?: number;
  readonly divisor?: string;
  readonly differential?: boolean;
  readonly json?: boolean;
}

interface Equation {
  readonly field: FieldSpec;
  readonly equation: Term[];
}

/** What `--json` prints. */
interface Answer {
  readonly field: string;
  readonly equation: string;
  readonly genus: number;
  readonly degree: number;
  readonly places: string[];
  readonly code?: CodeParameters & { readonly shorthand: string; readonly spec: CodeSpec };
}

async function readEquation(argument: string | undefined, { field, modulus }: CurveFlags): Promise<Equation> {
  const [name, rest] = splitShorthand(argument ?? '');
  if (Object.hasOwn(NAMED_CURVES, name) && /^\w+(?:$|[:(])/.test(argument!.trim())) {
    const named: NamedCurve = NAMED_CURVES[name as keyof typeof NAMED_CURVES];
    if (splitAtCommas(rest).filter((item) => item.trim()).length > named.keys.length) {
      const form = [name, ...named.keys].join(':');
      throw new SyntaxError(`${quoted(argument!)} is more than a curve; write ${form}, and use --divisor and --field`);
    }
    return within(`curve ${quoted(argument!)}`, () =>
      namedEquation(named, { ...readSettings(rest, [...named.keys], []), field, modulus }),
    );
  }
  const { text, source } = await readExpression(argument, 'the equation');
  if ((field ?? modulus) === undefined) throw new Error('give the finite field of the equation, as in --field 8');
  const spec = parseFieldSpec(field, modulus);
  return { field: spec, equation: parseTerms(fieldFromSpec(spec), text, source) };
}

function answer(given: Equation, { degree = 1, divisor: divisorText, differential = false }: CurveFlags): Answer {
  const field = fieldFromSpec(given.field);
  const divisor = divisorText === undefined ? undefined : within('--divisor', () => parseDivisor(field, divisorText));
  const curve = planeCurve(field, given.equation);
  const equation = termsText(given.equation);
  const places = within(`the genus is ${curve.genus}, but the places are not listed`, () => curve.places(degree));
  const facts = { field: field.name, equation, genus: curve.genus, degree, places: places.map(String) };
  if (!divisor) return facts;

  const code = curveCode(curve, { divisor, differential });
  const terms = divisor.map(([place, times]) => `${times < 0 ? '-' : '+'}${Math.abs(times)}*${curve.place(place)}`);
  const { order, modulus } = given.field;
  const shorthand = [
    `curve:${equation}`,
    `field=${order}`,
    ...(modulus === undefined ? [] : [`modulus=${modulus}`]),
    `divisor=${terms.join('').replace(/^\+/, '') || 0}`,
    ...(differential ? ['differential'] : []),
  ].join(',');
  return { ...facts, code: { ...parametersOf(code), shorthand, spec: code.spec } };
}

export async function curve(argument: string | undefined, flags: CurveFlags): Promise<void> {
  if (flags.differential && flags.divisor === undefined) throw new Error('--differential needs a --divisor');
  const given = await readEquation(argument, flags);
  const found = interruptible(
    () => 'nothing was printed',
    () => answer(given, flags),
  );
  if (flags.json) return printJson(found);
  const { field, equation, genus, degree, places, code } = found;
  const count =
    degree === 1 ? counted(places.length, 'rational place') : `${counted(places.length, 'place')} of degree ${degree}`;
  print([`${equation} = 0 over ${field}: genus ${genus}, ${count}`, ...places.map((place) => `  ${place}`)].join('\n'));
  if (code) print(`${describeCode(code)}\n  ${shellCommand(['--code', code.shorthand])}`);
}
