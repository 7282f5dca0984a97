// How a code comes by its methods: from its family, and through its reductions.
import type { Integer } from '@rs/field';
import type { Pricing } from '../costs/pricing.js';
import type { Algorithm, Context, Methods } from '../decoding/algorithm.js';
import { inherited } from '../decoding/inheritance.js';
import type { Method } from '../decoding/method.js';
import type { Reduction, StructuredCode } from '../decoding/structure.js';
import type { StructuredAgCode } from '../families/ag/structure.js';
import type { StructuredBinaryCode } from '../families/binary/structure.js';
import { inheritedEquations, type KeyEquations, powerMethod } from '../families/power.js';
import type { GrsCode } from '../families/reed-solomon/structure.js';
import { rowsIn } from '../families/weaving.js';

/**
 * The families whose methods are large. Their codes do not carry them, so that a bundle with one decoder drops the others.
 * Any other family gives its methods in its `structure`, and needs no line here.
 */
export interface ListedMethods {
  grs?(code: GrsCode<Integer>, costsOf: Pricing): Method<Integer> | undefined;
  binary?(code: StructuredBinaryCode<Integer>, costsOf: Pricing): Method<number>;
  ag?(code: StructuredAgCode<Integer>, costsOf: Pricing): Method<Integer>;
}

type Builder<E extends Integer> = (code: StructuredCode<E>, costsOf: Pricing) => Method<E> | undefined;

/** The methods that a code has through its reductions, or through those of them that pass something more. */
function through<E extends Integer>(
  code: StructuredCode<E>,
  context: Context,
  methods: Methods,
  passed?: Reduction<E>['passes'],
): Method<E>[] {
  const reductions =
    code.structure.reductions?.().filter(({ passes }) => !passed || passes === passed || passes === 'algorithms') ?? [];
  return reductions.flatMap((reduction) => {
    const helpers = reduction.plan && context.helpers?.(reduction.base, context);
    return methods(reduction.base, context).map((method) => inherited(method, reduction, context.costsOf, helpers));
  });
}

/** The inherited methods, the listed one of the family, and those that the code carries under this name. */
export function familyMethods(
  name: Method<Integer>['algorithm'] | undefined,
  listed: ListedMethods,
  passed?: Reduction<Integer>['passes'],
): Methods {
  return function methods<E extends Integer>(code: StructuredCode<E>, context: Context): Method<E>[] {
    const { structure } = code;
    const build = listed[structure.family as keyof ListedMethods] as Builder<E> | undefined;
    return [
      through(code, context, methods, passed),
      build?.(code, context.costsOf) ?? [],
      structure.methods?.(context.costsOf).filter(({ algorithm }) => algorithm === name) ?? [],
    ].flat();
  };
}

/** The methods that a code inherits whole, or else those that are built for it. */
export function inheritedOr(built: Methods): Methods {
  const methods: Methods = (code, context) => {
    const whole = through(code, context, methods, 'algorithms');
    return whole.length > 0 ? whole : built(code, context);
  };
  return methods;
}

interface ListedEquations {
  grs(code: GrsCode<Integer>, costsOf: Pricing): KeyEquations<Integer>;
  ag(code: StructuredAgCode<Integer>, costsOf: Pricing): KeyEquations<Integer>;
}

/** Power decoding is not inherited row by row: it takes all rows of an interleaved code at once. */
export function powerMethods(listed: ListedEquations, unique: Algorithm): Methods {
  function equationsOf<E extends Integer>(code: StructuredCode<E>, costsOf: Pricing): KeyEquations<E> | undefined {
    const build = listed[code.structure.family as keyof ListedEquations] as unknown as
      typeof equationsOf<E> | undefined;
    if (build) return build(code, costsOf);
    const whole = code.structure.reductions?.().find(({ passes }) => passes === 'algorithms');
    const equations = whole?.base.width === 1 ? equationsOf(whole.base, costsOf) : undefined;
    return equations && inheritedEquations(equations, whole!);
  }
  return (code, context) => {
    const { row, rows } = rowsIn(code);
    const equations = equationsOf(row, context.costsOf);
    if (equations) return [powerMethod(equations, code.n, rows, unique.methods(code, context)[0])];
    return rows === 1 && code.width > 1 ? through(code, context, powerMethods(listed, unique), 'algorithms') : [];
  };
}
