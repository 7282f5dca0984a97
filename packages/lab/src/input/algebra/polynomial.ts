/**
 * Polynomials in x and y from text, by recursive descent:
 *
 *     equation = sum ["=" sum]
 *     sum      = product {("+" | "-") product}
 *     product  = power {["*" | "/"] power}
 *     power    = {"+" | "-"} atom ["^" integer]
 *     atom     = integer | "x" | "y" | generator | "(" sum ")"
 */
import type { Field, FiniteField } from '@rs/field';
import { LIMITS, pastLimit } from '../limits.js';
import { lineAt, quoted, within } from '../messages.js';
import { decodeText } from '../text.js';
import { Expansion, type Terms, X, Y } from './expansion.js';
import { GENERATOR, modulusRoot } from './generators.js';
import { type Variables, variablesOf, X_AND_Y } from './variables.js';

const SPELLINGS: Record<string, string> = { '**': '^', '−': '-', '–': '-', '·': '*', '×': '*' };
const CLASSIC_SPELLINGS: Record<string, string> = { ...SPELLINGS, X: 'x', Y: 'y' };

/** `variable` is a pattern for the names that may be followed by another factor at once. */
const tokensWith = (variable: string): RegExp =>
  new RegExp(
    String.raw`(?:\s|#.*)*([zZ]<[\d^]+>|0[xX][\da-fA-F]+|\d+(?:\.\d+)?|\*\*|${variable}|\p{L}[\p{L}\d_]*|[⁰¹²³⁴-⁹]+|[^]|$)`,
    'uy',
  );
const CLASSIC_TOKENS = tokensWith('[xyXY]');

class Parser<E> {
  private token = '';
  private start = 0;
  private end = 0;
  private startsLine = false;
  private depth = 0;
  private readonly tokens: RegExp;
  private readonly spellings: Record<string, string>;
  private readonly algebra: Expansion<E>;
  /** Set for GF(p^m) with m > 1, where an integer is an element's integer form and not a multiple of 1. */
  private readonly extension?: FiniteField;

  constructor(
    private readonly field: Field<E>,
    private readonly text: string,
    private readonly valueOf?: (name: string) => E | undefined,
    private readonly variables = X_AND_Y,
  ) {
    const { x, y } = variables;
    this.tokens =
      variables === X_AND_Y ? CLASSIC_TOKENS : tokensWith(`(?:${x.length > y.length ? `${x}|${y}` : `${y}|${x}`})`);
    this.spellings = variables === X_AND_Y ? CLASSIC_SPELLINGS : SPELLINGS;
    // Text that is already multiplied out costs a few operations per character, however long it is.
    this.algebra = new Expansion(field, LIMITS.expansion + 8 * text.length);
    const finite = field as unknown as FiniteField;
    if (finite.degree > 1) this.extension = finite;
  }

  place(): string {
    const column = this.start - this.text.slice(0, this.start).lastIndexOf('\n');
    return `line ${lineAt(this.text, this.start)}, column ${column}`;
  }

  equation(): E[][] {
    this.advance();
    if (!Object.values(this.variables).includes('Q') && this.accept('Q') && !this.accept('='))
      throw this.unexpected('"=" after Q');
    const left = this.sum();
    if (this.accept('=')) this.algebra.accumulate(left, this.sum(), true);
    this.accept(';');
    if (this.token !== '') throw this.unexpected('an operator');
    return this.algebra.rows(left);
  }

  private advance(): string {
    const previous = this.token;
    this.tokens.lastIndex = this.end;
    const [all, token] = this.tokens.exec(this.text)!;
    this.end += all.length;
    this.start = this.end - token.length;
    this.startsLine = all.includes('\n');
    this.token = Object.hasOwn(this.spellings, token) ? this.spellings[token] : token;
    return previous;
  }

  private accept(token: string): boolean {
    return this.token === token && this.advance() === token;
  }

  private unexpected(wanted: string): SyntaxError {
    return new SyntaxError(`expected ${wanted}, but found ${this.token ? quoted(this.token) : 'the end'}`);
  }

  private sum(): Terms<E> {
    const total = this.product();
    while (/^[+-]$/.test(this.token)) {
      const subtract = this.advance() === '-';
      this.algebra.accumulate(total, this.product(), subtract);
    }
    return total;
  }

  private product(): Terms<E> {
    let result = this.power();
    for (;;) {
      // A factor may follow without "*", but not on a new line, where it is likelier a second polynomial.
      const adjacent = /^[\p{L}(]/u.test(this.token) && !this.startsLine;
      if (this.accept('/')) result = this.algebra.multiply(result, this.inverse(this.power()));
      else if (adjacent || this.accept('*')) result = this.algebra.multiply(result, this.power());
      else return result;
    }
  }

  private inverse(divisor: Terms<E>): Terms<E> {
    if (divisor.size === 0) throw new RangeError(`the divisor is zero in ${this.field.name}`);
    if (divisor.size > 1 || !divisor.has(0)) throw new RangeError('only constants can divide; clear the denominator');
    return this.algebra.monomial(this.field.inv(divisor.get(0)!));
  }

  private power(): Terms<E> {
    let negative = false;
    while (/^[+-]$/.test(this.token)) negative = negative !== (this.advance() === '-');
    let result = this.atom();
    if (/^[⁰¹²³⁴-⁹]/.test(this.token)) this.token = this.token.normalize('NFKC');
    else if (!this.accept('^')) return this.signed(result, negative);
    const closing = this.accept('(') ? ')' : this.accept('{') ? '}' : undefined;
    if (!/^\d+$/.test(this.token)) throw this.unexpected('a whole number as the exponent');
    if (this.token.length > LIMITS.fieldBits) throw pastLimit('the exponent', LIMITS.fieldBits, 'digits');
    result = this.algebra.power(result, BigInt(this.token));
    this.advance();
    if (closing && !this.accept(closing)) throw this.unexpected(`"${closing}"`);
    return this.signed(result, negative);
  }

  private signed(terms: Terms<E>, negative: boolean): Terms<E> {
    return negative ? this.algebra.accumulate(new Map(), terms, true) : terms;
  }

  private atom(): Terms<E> {
    if (this.token !== '(') {
      const terms = this.symbol(this.token);
      this.advance();
      return terms;
    }
    if (++this.depth > LIMITS.nesting) throw pastLimit('the depth of brackets', LIMITS.nesting);
    this.advance();
    const inner = this.sum();
    if (!this.accept(')')) throw this.unexpected('")"');
    this.depth--;
    return inner;
  }

  private symbol(token: string): Terms<E> {
    const { field, extension, algebra } = this;
    const { x, y } = this.variables;
    const named = this.valueOf?.(token);
    if (named !== undefined) return algebra.monomial(named);
    if (token === x || token === y) return algebra.monomial(field.one, token === x ? X : Y);
    if (extension && GENERATOR.test(token)) return algebra.monomial(modulusRoot(extension, token) as E);
    if (!/^\d/.test(token)) throw this.unexpected(`a number, ${x}, ${y}${extension ? ', a' : ''} or "("`);
    if (token.includes('.')) throw new SyntaxError(`write ${quoted(token)} as an integer or a fraction`);
    if (token.length > LIMITS.rationalDigits) throw pastLimit('a coefficient', LIMITS.rationalDigits, 'digits');
    const value = BigInt(token);
    if (!extension) return algebra.monomial(field.fromInteger(value));
    if (value >= extension.order) {
      throw new RangeError(`${quoted(token)} is too large: ${field.name} holds 0 to ${BigInt(extension.order) - 1n}`);
    }
    return algebra.monomial(extension.element(value) as E);
  }
}

/**
 * A polynomial in x and y, as `Q[j][i]`, the coefficient of x^i y^j. In GF(p^m) with m > 1 an integer is an
 * element's integer form, and `a` is the root of the modulus. `source` names the text in error messages.
 *
 * @example
 * parsePolynomial(GF(7), 'y^2 - (1 + x)'); // [[6, 6], [], [1]]
 */
export function parsePolynomial<E>(field: Field<E>, input: string | Uint8Array, source = 'the polynomial'): E[][] {
  return parseIn(field, decodeText(input, source), source, X_AND_Y);
}

/** Comments, and then the head of a definition: `f(x, y) =`. */
const HEAD = /^((?:\s|#.*\n)*)(\p{L}\w* *\( *\p{L}\w* *, *\p{L}\w* *\) *:?=)/u;

/** `parsePolynomial` for a text in any two variables, which may be given a name. */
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
  return { Q: parseIn(field, text, source, variables), variables };
}

function parseIn<E>(field: Field<E>, text: string, source: string, variables: Variables): E[][] {
  const parser = new Parser(field, text, undefined, variables);
  return within(
    () => `${source}, ${parser.place()}`,
    () => parser.equation(),
  );
}

/** A field element written as an expression, such as `-3/4` or `a^2 + 1`. `valueOf` has the first say on names. */
export function parseConstant<E>(field: Field<E>, text: string, valueOf?: (name: string) => E | undefined): E {
  const rows = new Parser(field, text, valueOf).equation();
  if (rows.length > 1 || rows[0]?.length > 1) throw new SyntaxError('expected a constant, but found x or y');
  return rows[0]?.[0] ?? field.zero;
}
