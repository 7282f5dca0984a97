/** The curves that have a shorthand. */
import { giuliettiKorchmarosCurve, hermitianCurve, kleinCurve, type PlaneCurve, suzukiCurve } from '@rs/decoders';
import { fieldFromSpec, type FieldSpec, type FiniteField } from '@rs/field';
import { type PlaceSpec, specTerms, type Term } from '../../input/algebra/curves.js';
import { fieldSetting, type Settings, sizeSetting } from '../../input/settings.js';

export interface NamedCurve {
  /** The settings that choose the curve, which come first and need no key. */
  readonly keys: readonly 'q'[];
  /** The place of its one-point codes. */
  readonly place: PlaceSpec;
  /** Without a field, it is over its usual one. */
  build(q: number, field?: FiniteField): Pick<PlaneCurve, 'field' | 'equation'>;
}

export const NAMED_CURVES = {
  hermitian: { keys: ['q'], place: 'infinity', build: hermitianCurve },
  klein: { keys: [], place: [0, 0], build: (_, field) => kleinCurve(field) },
  suzuki: { keys: ['q'], place: 'infinity', build: suzukiCurve },
  gk: { keys: ['q'], place: 'infinity', build: giuliettiKorchmarosCurve },
} as const satisfies Record<string, NamedCurve>;

export function namedEquation({ keys, build }: NamedCurve, settings: Settings): { field: FieldSpec; equation: Term[] } {
  const q = keys.length > 0 ? sizeSetting(settings, 'q') : 2;
  const given = (settings.field ?? settings.modulus) === undefined ? undefined : fieldSetting(settings, 0, q);
  const { field, equation } = build(q, given && fieldFromSpec(given));
  return { field: given ?? { order: field.spec.order }, equation: specTerms(field, equation) };
}
