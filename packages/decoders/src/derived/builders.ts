// The constructions with their checks, names and specs.
import { fieldFromSpec, type FieldSpec, type Integer } from '@rs/field';
import { checkArray, checkInteger, checkKeys } from '@rs/field/kernel';
import { checkedErasures } from '../decoding/decoder.js';
import type { Builders, StructuredCode } from '../decoding/structure.js';
import { assembled, type Derivation } from './derivation.js';
import { dual } from './dual.js';
import { extended } from './extended.js';
import { systematic } from './forms.js';
import { punctured } from './punctured.js';
import { shortened } from './shortened.js';
import type { DerivedSpecOf } from './spec.js';
import { subfieldSubcode } from './subfield.js';

type Parent<E extends Integer, Spec> = StructuredCode<E, string, Spec>;
export type Derived<E extends Integer, Spec> = StructuredCode<
  E,
  DerivedSpecOf['type'],
  DerivedSpecOf & { readonly code: Spec }
>;

/** The words that a name puts before its parent's. */
const TITLES: Record<DerivedSpecOf['type'], string> = {
  dual: 'the dual of',
  extended: 'extended from',
  systematic: 'the systematic form of',
  punctured: 'punctured from',
  shortened: 'shortened from',
  subfield: 'a subfield subcode of',
};

function named<E extends Integer, Spec>(
  derivation: Derivation<E>,
  parent: Parent<Integer, Spec>,
  own: DerivedSpecOf,
): Derived<E, Spec> {
  const { field, n, k } = derivation;
  const name = `[${n}, ${k}] over ${field.name}, ${TITLES[own.type]} ${parent.name}`;
  return assembled(derivation, name, { type: own.type, spec: { ...own, field: field.spec, code: parent.spec } });
}

function positionsIn({ n }: StructuredCode, given: unknown): number[] {
  checkArray(given, 'positions');
  return checkedErasures(given, n, 'positions');
}

export const buildDual = <E extends Integer, Spec>(code: Parent<E, Spec>): Derived<E, Spec> =>
  named(dual(code), code, { type: 'dual' });

export const buildExtended = <E extends Integer, Spec>(code: Parent<E, Spec>): Derived<E, Spec> =>
  named(extended(code), code, { type: 'extended' });

export const buildSystematic = <E extends Integer, Spec>(code: Parent<E, Spec>): Derived<E, Spec> =>
  named(systematic(code), code, { type: 'systematic' });

export function buildPunctured<E extends Integer, Spec>(code: Parent<E, Spec>, given: unknown): Derived<E, Spec> {
  const positions = positionsIn(code, given);
  return named(punctured(code, positions), code, { type: 'punctured', positions });
}

export function buildShortened<E extends Integer, Spec>(code: Parent<E, Spec>, given: unknown): Derived<E, Spec> {
  const positions = positionsIn(code, given);
  return named(shortened(code, positions), code, { type: 'shortened', positions });
}

export function buildSubfield<E extends Integer, Spec>(code: Parent<E, Spec>, given: unknown): Derived<number, Spec> {
  const alphabet = checkInteger(given, 'alphabet', 2, 2 ** 32);
  return named(subfieldSubcode(code, alphabet), code, { type: 'subfield', alphabet });
}

/** `parentOf` builds the code of any spec. */
export function derivedBuilders<Spec>(
  parentOf: (spec: Spec) => Parent<Integer, Spec>,
): Builders<DerivedSpecOf & { readonly code: Spec }, Derived<Integer, Spec>> {
  const builder =
    (type: string, build: (parent: Parent<Integer, Spec>, argument: unknown) => Derived<Integer, Spec>, key?: string) =>
    (spec: { readonly code: Spec; readonly field?: FieldSpec }): Derived<Integer, Spec> => {
      checkKeys(spec, `a ${type} code`, ['code', 'field', ...(key ? [key] : [])]);
      if (spec.code === undefined) throw new TypeError(`a ${type} code needs the spec that it is made from as code`);
      const built = build(parentOf(spec.code), key && Object(spec)[key]);
      const stated = spec.field === undefined ? built.field : fieldFromSpec(spec.field);
      const modulus = spec.field?.modulus === undefined ? built.field.modulus : stated.modulus;
      if (String([stated.order, modulus]) === String([built.field.order, built.field.modulus])) return built;
      throw new RangeError(
        `the field of this ${type} code is ${JSON.stringify(built.field.spec)}, and not ${JSON.stringify(spec.field)}`,
      );
    };
  return {
    dual: builder('dual', buildDual),
    extended: builder('extended', buildExtended),
    systematic: builder('systematic', buildSystematic),
    punctured: builder('punctured', buildPunctured, 'positions'),
    shortened: builder('shortened', buildShortened, 'positions'),
    subfield: builder('subfield', buildSubfield, 'alphabet'),
  };
}
