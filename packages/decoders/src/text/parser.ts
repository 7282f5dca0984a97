/**
 * Polynomials in x and y, and their quotients, from text, by recursive descent:
 *
 *     equation = sum ["=" sum]
 *     fraction = sum
 *     sum      = product {("+" | "-") product}
 *     product  = power {["*" | "/"] power}
 *     power    = {"+" | "-"} atom ["^" integer]
 *     atom     = integer | decimal | "x" | "y" | constant | "(" sum ")"
 *
 * In an equation only constants divide, and no exponent is negative. Decimals are for the dialects that ask for them.
 */
import type { Field, FiniteField } from '@rs/field';
import { DECIMAL, decimalFactors } from './decimals.js';
import type { Dialect } from './dialect.js';
import { Expansion, type Terms, X, Y } from './expansion.js';
import { Fractions, type Quotient } from './fractions.js';
import { lineAt, pastLimit, quoted } from './messages.js';

/** Each part is `Q[j][i]`, the coefficient of x^i y^j. */
export interface Fraction<E> {
  numerator: E[][];
  denominator: E[][];
}

const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';
const SPELLINGS: Record<string, string> = { '**': '^', '==': '=', '−': '-', '–': '-', '·': '*', '×': '*' };

/** `variable` is a pattern for the names that may be followed by another factor at once. */
const tokensWith = (variable: string, decimals = false): RegExp =>
  new RegExp(
    String.raw`(?:\s|#.*)*([zZ]<[\d^]+>|0[xX][\da-fA-F]+|${decimals ? DECIMAL : '\\d+(?:\\.\\d+)?'}|\*\*|==|${variable}|\p{L}[\p{L}\d_]*|[${SUPERSCRIPTS}]+|[^]|$)`,
    'uy',
  );
const CLASSIC_TOKENS = /* @__PURE__ */ tokensWith('[xyXY]');
const CLASSIC_DECIMAL_TOKENS = /* @__PURE__ */ tokensWith('[xyXY]', true);

/** Reads one text, once. */
export class Parser<E> {
  private token = '';
  private start = 0;
  private end = 0;
  private startsLine = false;
  private depth = 0;
  private takesFractions = false;
  private readonly tokens: RegExp;
  private readonly algebra: Expansion<E>;
  private readonly fractions: Fractions<E>;
  /** Set for GF(p^m) with m > 1, where an integer is an element's integer form and not a multiple of 1. */
  private readonly extension?: FiniteField;

  constructor(
    private readonly field: Field<E>,
    private readonly text: string,
    private readonly dialect: Dialect<E>,
  ) {
    const { limits, variables, decimals } = dialect;
    const longerFirst = variables && [variables.x, variables.y].sort((a, b) => b.length - a.length);
    const classic = decimals ? CLASSIC_DECIMAL_TOKENS : CLASSIC_TOKENS;
    this.tokens = longerFirst ? tokensWith(`(?:${longerFirst.join('|')})`, decimals) : classic;
    // Text that is already multiplied out costs a few operations per character, however long it is.
    this.algebra = new Expansion(field, limits, limits.expansion + 8 * text.length);
    this.fractions = new Fractions(this.algebra);
    const finite = field as unknown as FiniteField;
    if (finite.degree > 1) this.extension = finite;
  }

  /** Of the token at hand, from 1. */
  position(): { line: number; column: number } {
    const column = this.start - this.text.slice(0, this.start).lastIndexOf('\n');
    return { line: lineAt(this.text, this.start), column };
  }

  /** The left side less the right, as `Q[j][i]`, the coefficient of x^i y^j. */
  equation(): E[][] {
    const { head } = this.dialect;
    this.advance();
    if (head && this.accept(head) && !this.accept('=')) throw this.unexpected(`"=" after ${head}`);
    let left = this.sum();
    if (this.accept('=')) left = this.fractions.add(left, this.sum(), true);
    this.finish();
    return this.algebra.rows(left.numerator);
  }

  fraction(): Fraction<E> {
    this.takesFractions = true;
    this.advance();
    const { numerator, denominator = this.algebra.monomial(this.field.one) } = this.sum();
    this.finish();
    return { numerator: this.algebra.rows(numerator), denominator: this.algebra.rows(denominator) };
  }

  private finish(): void {
    this.accept(';');
    if (this.token !== '') throw this.unexpected('an operator');
  }

  private advance(): string {
    const previous = this.token;
    this.tokens.lastIndex = this.end;
    const [all, token] = this.tokens.exec(this.text)!;
    this.end += all.length;
    this.start = this.end - token.length;
    this.startsLine = all.includes('\n');
    if (Object.hasOwn(SPELLINGS, token)) this.token = SPELLINGS[token];
    else this.token = !this.dialect.variables && (token === 'X' || token === 'Y') ? token.toLowerCase() : token;
    return previous;
  }

  private accept(token: string): boolean {
    return this.token === token && this.advance() === token;
  }

  private unexpected(wanted: string): SyntaxError {
    return new SyntaxError(`expected ${wanted}, but found ${this.token ? quoted(this.token) : 'the end'}`);
  }

  private sum(): Quotient<E> {
    let total = this.product();
    while (/^[+-]$/.test(this.token)) {
      const subtract = this.advance() === '-';
      total = this.fractions.add(total, this.product(), subtract);
    }
    return total;
  }

  private product(): Quotient<E> {
    let result = this.power();
    for (;;) {
      if (this.accept('/')) result = this.fractions.multiply(result, this.reciprocal());
      else if (this.isAdjacent() || this.accept('*')) result = this.fractions.multiply(result, this.power());
      else return result;
    }
  }

  /** A factor may follow without "*", but not on a new line, where it is likelier a second polynomial. */
  private isAdjacent(): boolean {
    return /^[\p{L}(]/u.test(this.token) && !this.startsLine;
  }

  private reciprocal(): Quotient<E> {
    const inverse = this.fractions.invert(this.power());
    if (!this.takesFractions && inverse.denominator)
      throw new RangeError('only constants can divide; clear the denominator');
    if (this.takesFractions && this.isAdjacent()) {
      throw new SyntaxError(`${quoted(this.token)} could be above the line or below it; write 1/(x y) or (1/x) y`);
    }
    return inverse;
  }

  private power(): Quotient<E> {
    let negative = false;
    while (/^[+-]$/.test(this.token)) negative = negative !== (this.advance() === '-');
    const result = this.raised(this.atom());
    return negative ? this.fractions.negate(result) : result;
  }

  /** `base`, to the exponent that may follow. */
  private raised(base: Quotient<E>): Quotient<E> {
    if (SUPERSCRIPTS.includes(this.token[0])) this.token = this.token.normalize('NFKC');
    else if (!this.accept('^')) return base;
    const closing = this.accept('(') ? ')' : this.accept('{') ? '}' : undefined;
    const inverts = this.takesFractions && this.accept('-');
    if (!/^\d+$/.test(this.token)) throw this.unexpected('a whole number as the exponent');
    const { exponentDigits } = this.dialect.limits;
    if (this.token.length > exponentDigits) throw pastLimit('the exponent', exponentDigits, 'digits');
    const result = this.fractions.power(inverts ? this.fractions.invert(base) : base, BigInt(this.token));
    this.advance();
    if (closing && !this.accept(closing)) throw this.unexpected(`"${closing}"`);
    return result;
  }

  private atom(): Quotient<E> {
    if (this.token !== '(') {
      const numerator = this.symbol(this.token);
      this.advance();
      return { numerator };
    }
    const { nesting } = this.dialect.limits;
    if (++this.depth > nesting) throw pastLimit('the depth of brackets', nesting);
    this.advance();
    const inner = this.sum();
    if (!this.accept(')')) throw this.unexpected('")"');
    this.depth--;
    return inner;
  }

  private symbol(token: string): Terms<E> {
    const { field, extension, algebra, dialect } = this;
    const { x, y } = dialect.variables ?? { x: 'x', y: 'y' };
    const { coefficientDigits } = dialect.limits;
    const named = dialect.constant?.(token);
    if (named !== undefined) return algebra.monomial(named);
    if (token === x || token === y) return algebra.monomial(field.one, token === x ? X : Y);
    if (!/^\.?\d/.test(token)) throw this.unexpected(`a number, ${x}, ${y}${extension ? ', a' : ''} or "("`);
    if (/^\d*[.eE]/.test(token)) return this.decimal(token);
    if (token.length > coefficientDigits) throw pastLimit('a coefficient', coefficientDigits, 'digits');
    const value = BigInt(token);
    if (!extension) return algebra.monomial(field.fromInteger(value));
    if (value >= extension.order) {
      throw new RangeError(`${quoted(token)} is too large: ${field.name} holds 0 to ${BigInt(extension.order) - 1n}`);
    }
    return algebra.monomial(extension.element(value) as E);
  }

  private decimal(token: string): Terms<E> {
    const { field, algebra, dialect } = this;
    if (!dialect.decimals) throw new SyntaxError(`write ${quoted(token)} as an integer or a fraction`);
    const rival = Object.values(dialect.variables ?? {}).find(
      (name) => /^e(?:\d|$)/i.test(name) && token.includes(name[0]),
    );
    if (rival !== undefined) {
      throw new SyntaxError(
        `${quoted(token)} could be one number or hold the variable ${rival}; write it as a fraction, or with "*" before ${rival}`,
      );
    }
    if (this.extension) {
      throw new SyntaxError(
        `${quoted(token)} is a decimal, but a number in ${field.name} is the integer form of an element; write an integer, or an expression in a`,
      );
    }
    const [digits, scale] = decimalFactors(field, token, dialect.limits.coefficientDigits);
    return algebra.multiply(algebra.monomial(digits), algebra.monomial(scale));
  }
}
