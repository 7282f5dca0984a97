/** Polynomials from text: the decoders' parser, with the lab's limits, names of variables and names of generators. */
import { Parser, type TextLimits } from '@rs/decoders/internal';
import type { Field, FiniteField } from '@rs/field';
import { LIMITS } from '../limits.js';
import { within } from '../messages.js';
import { decodeText } from '../text.js';
import { GENERATOR, modulusRoot } from './generators.js';
import { type Variables, variablesOf, X_AND_Y } from './variables.js';

const TEXT_LIMITS: TextLimits = {
  ...LIMITS,
  coefficientDigits: LIMITS.rationalDigits,
  exponentDigits: LIMITS.fieldBits,
  advice: 'give the coefficients as JSON',
};

interface Reading<E> {
  /** Has the first say on names, before the variables and then the generators. */
  readonly named?: (name: string) => E | undefined;
  /** Decimals suit the coefficients of a series. In a word or a code, one is likelier a mistake. */
  readonly decimals?: boolean;
}

function parserOf<E>(
  field: Field<E>,
  text: string,
  variables: Variables,
  { named, decimals }: Reading<E> = {},
): Parser<E> {
  const finite = field as unknown as FiniteField;
  const isVariable = (name: string): boolean => name === variables.x || name === variables.y;
  const generator = (name: string): E | undefined =>
    finite.degree > 1 && GENERATOR.test(name) && !isVariable(name) ? (modulusRoot(finite, name) as E) : undefined;
  return new Parser(field, text, {
    limits: TEXT_LIMITS,
    variables: variables === X_AND_Y ? undefined : variables,
    head: isVariable('Q') ? undefined : 'Q',
    decimals,
    constant: (name) => named?.(name) ?? generator(name),
  });
}

/**
 * A polynomial in x and y, as `Q[j][i]`, the coefficient of x^i y^j. In GF(p^m) with m > 1 an integer is an
 * element's integer form, and `a` is the root of the modulus. `source` names the text in error messages.
 *
 * @example
 * parsePolynomial(GF(7), 'y^2 - (1 + x)'); // [[6, 6], [], [1]]
 */
export function parsePolynomial<E>(field: Field<E>, input: string | Uint8Array, source = 'the polynomial'): E[][] {
  return located(parserOf(field, decodeText(input, source), X_AND_Y), source, (parser) => parser.equation());
}

/** Comments, and then the head of a definition: `f(x, y) =`. */
const HEAD = /^((?:\s|#.*\n)*)(\p{L}\w* *\( *\p{L}\w* *, *\p{L}\w* *\) *(?::=|==?))/u;

/** `parsePolynomial` for a text in any two variables, which may be given a name and may have decimals. */
export function parseCurve<E>(
  field: Field<E>,
  input: string,
  source: string,
  unknown?: string,
): { Q: E[][]; variables: Variables } {
  // Blanks keep the columns of messages right.
  const text = input.replace(HEAD, (_, comments: string, head: string) => comments + ' '.repeat(head.length));
  const variables = within(
    () => source,
    () => variablesOf(field, text, unknown),
  );
  const Q = located(parserOf(field, text, variables, { decimals: true }), source, (parser) => parser.equation());
  return { Q, variables };
}

/** Reads an equation or a function of a plane curve by this `rule`. There z is likelier a third coordinate than a generator. */
export function parseAffine<E, T>(field: Field<E>, text: string, source: string, rule: (parser: Parser<E>) => T): T {
  const refuseZ = (name: string): undefined => {
    if (!/^z$/i.test(name)) return;
    const otherwise =
      (field as unknown as FiniteField).degree > 1 ? `, or write a for the generator of ${field.name}` : '';
    throw new SyntaxError(`a curve is written in x and y alone; put ${name} = 1 in a projective form${otherwise}`);
  };
  return located(parserOf(field, decodeText(text, source), X_AND_Y, { named: refuseZ }), source, rule);
}

function located<E, T>(parser: Parser<E>, source: string, rule: (parser: Parser<E>) => T): T {
  const place = (): string => {
    const { line, column } = parser.position();
    return `${source}, line ${line}, column ${column}`;
  };
  return within(place, () => rule(parser));
}

/** A field element written as an expression, such as `-3/4` or `a^2 + 1`. `valueOf` has the first say on names. */
export function parseConstant<E>(field: Field<E>, text: string, valueOf?: (name: string) => E | undefined): E {
  return constantOf(field, text, { named: valueOf });
}

/** `parseConstant` for a coefficient or a centre of a series, which may have decimals. */
export function parseCoefficient<E>(field: Field<E>, text: string): E {
  return constantOf(field, text, { decimals: true });
}

function constantOf<E>(field: Field<E>, text: string, reading: Reading<E>): E {
  const rows = parserOf(field, text, X_AND_Y, reading).equation();
  if (rows.length > 1 || rows[0]?.length > 1) throw new SyntaxError('expected a constant, but found x or y');
  return rows[0]?.[0] ?? field.zero;
}
