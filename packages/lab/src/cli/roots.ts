/** `rs-lab roots` */
import { type Field, type FiniteField, QQ } from '@rs/field';
import { puiseuxRoots, rootsToTerms, seriesRoots } from '@rs/series-roots';
import { counted } from '../report/quantities.js';
import { branchText, localPower, seriesText } from '../report/series.js';
import { interruptible } from './interruptible.js';
import { type Question, readQuestion, type RootsFlags } from './roots-input.js';
import { print, printJson } from './streams.js';

/** The same answer for people and for programs. */
interface Answer {
  lines(): string[];
  json(): object;
}

const plain = (field: Field<unknown>, elements: unknown[]): unknown[] =>
  field === QQ ? elements.map((element) => field.format(element)) : elements;

function annotated(text: string, roots: number, multiplicity: number): string {
  const notes = [
    ...(roots > 1 ? [`${roots} roots`] : []),
    ...(multiplicity > 1 ? [`multiplicity ${multiplicity}`] : []),
  ];
  return notes.length > 0 ? `${text}    (${notes.join(', each of ')})` : text;
}

function heading(question: Question, roots: number): string {
  const { field, variables, centre, name, extent } = question;
  const place = centre === 'infinity' ? centre : field.format(centre);
  const modulus = centre === 'infinity' ? `(1/${variables.x})^${extent}` : `${localPower(question, 1)}^${extent}`;
  const reach = name === 'terms' ? `to ${counted(extent, 'term')}` : `modulo ${modulus}`;
  return `${roots > 0 ? counted(roots, 'root') : 'no roots'} over ${field.name}${place === '0' ? '' : ` at ${variables.x} = ${place}`}, ${reach}`;
}

function series(question: Question, { algorithm }: RootsFlags): Answer {
  const { field, centre, Q, name, extent } = question;
  const found =
    name === 'terms'
      ? rootsToTerms(field, Q, extent, { algorithm, centre, strict: true })
      : seriesRoots(field, Q, extent, { algorithm, centre });
  const degree = Q.findLastIndex((row) => row.some((c) => !field.equals(c, field.zero)));
  // The multiplicity 0 says that Q is zero to this precision.
  const missing = found[0]?.multiplicity === 0 ? 0 : found.reduce((left, root) => left - root.multiplicity, degree);
  const [verb, pronoun] = missing === 1 ? ['is', 'it'] : ['are', 'them'];
  const mayBeWild = field !== QQ && (field as FiniteField).characteristic <= (name === 'terms' ? missing : degree);
  const advice =
    `${name === 'precision' ? 'at least ' : ''}${missing} of the ${counted(degree, 'root')} ${verb} missing: with a pole, ` +
    `a fractional exponent or a coefficient outside ${field.name}; --puiseux shows ${pronoun}` +
    (mayBeWild ? ', unless the characteristic divides a ramification index' : '');
  return {
    lines: () => [
      heading(question, found.length),
      ...found.map(({ prefix, multiplicity }) => annotated(seriesText(question, prefix), 1, multiplicity)),
      ...(missing > 0 ? [advice] : []),
    ],
    json: () => ({
      roots: found.map(({ prefix, multiplicity }) => ({ prefix: plain(field, prefix), multiplicity })),
      ...(missing > 0 && { missing }),
    }),
  };
}

function branches(question: Question, { algorithm }: RootsFlags): Answer {
  const { field, centre, Q, extent } = question;
  const found = puiseuxRoots(field, Q, extent, { algorithm, centre });
  const counts = found.map(({ ramification, modulus }) => ramification * (modulus.length - 1));
  return {
    lines: () => [
      heading(
        question,
        counts.reduce((sum, count) => sum + count, 0),
      ),
      ...found.map((branch, i) => annotated(branchText(question, branch), counts[i], branch.multiplicity)),
    ],
    json: () => ({
      branches: found.map((branch) => ({
        ...branch,
        modulus: plain(field, branch.modulus),
        scale: plain(field, branch.scale),
        coefficients: branch.coefficients.map((c) => plain(field, c)),
      })),
    }),
  };
}

export async function roots(argument: string | undefined, flags: RootsFlags): Promise<void> {
  const question = await readQuestion(argument, flags);
  const { field, centre, name, extent } = question;
  const output = interruptible(
    () => 'no roots were printed',
    () => {
      const answer = (flags.puiseux ? branches : series)(question, flags);
      return flags.json ? answer.json() : answer.lines();
    },
  );
  if (Array.isArray(output)) return output.forEach((line) => print(line));
  const place = (flags.centre ?? flags.center) !== undefined && {
    centre: centre === 'infinity' ? centre : plain(field, [centre])[0],
  };
  printJson({ field: field.name, [name]: extent, ...place, ...output });
}
