// The powers of a module M, as ideals of the ring.
//
// Some h in R of small order makes h M / v_0 an ideal A, that of a divisor E of degree at most the genus. Up to a multiplier at
// each position, the values of M are those of A. Where E meets a position, the value there is a leading coefficient.
import type { Integer } from '@rs/field';
import { keepMatrix, type Kernel, multiplyMatrices, type PolynomialMatrix, type Span, trim } from '@rs/field/kernel';
import { relations, restored, type Stored, stored } from '../matrices.js';
import { type Expansion, recentred, seriesOf } from '../presentation/expansions.js';
import { coordinatesOf, functionsOf, monomial } from '../presentation/functions.js';
import { cofactors, insert, reduce } from '../presentation/ideals.js';
import { PoleOrders } from '../presentation/pole-orders.js';
import type { FunctionModule, Pole, Power, Presentation } from '../presentation/presentation.js';

/** A power of A: its Groebner basis, with the orders that it has in that power of M. */
interface Ideal {
  readonly basis: Stored;
  readonly orders: PoleOrders;
}

/** The images of the v_j in A, and the degree of E. */
function embedded<E>(
  K: Kernel<E>,
  ring: FunctionModule<E>,
  module: FunctionModule<E>,
): [PolynomialMatrix, degree: number] {
  const { rank, genus, least } = module.orders;
  const cyclic = module.multiples(K, monomial(K, least[0]));
  // h is the least function that takes all of M into R v_0. It need only vanish at the zeros of v_0.
  const orders = ring.orders.upTo(least[0] + genus);
  const width = least[0] + 2 * genus + rank;
  const rests = { at: K.zeros(orders.length * rank * width), rows: orders.length, columns: rank * width, length: 1 };
  const mark = K.mark();
  orders.forEach((order, i) => {
    module.multiplesBy(K, monomial(K, order)).forEach((product, j) => {
      const { at, length } = reduce(K, product, cyclic);
      K.copy(rests.at + (i * rank + j) * width, at, length);
    });
    K.release(mark);
  });
  const relation = relations(K, rests).at;
  const at = K.zeros(least[0] + genus + 1);
  orders.forEach((order, i) => K.copy(at + order, relation + i, 1));
  const h = trim(K, { at, length: least[0] + genus + 1 });
  return [cofactors(K, module.multiplesBy(K, h), cyclic), h.length - 1 - least[0]];
}

/** A Groebner basis of the product of two ideals, ascending, where the product has this degree. */
function product<E>(
  K: Kernel<E>,
  ring: FunctionModule<E>,
  left: PolynomialMatrix,
  right: PolynomialMatrix,
  degree: number,
): Span[] {
  const { orders } = ring;
  const basis = new Array<Span | undefined>(orders.rank).fill(undefined);
  const total = orders.least.reduce((sum, order) => sum + order + 1 + degree, 0);
  for (const generator of functionsOf(K, orders, right)) {
    const multiples = coordinatesOf(K, orders, ring.multiples(K, generator));
    for (const f of functionsOf(K, orders, multiplyMatrices(K, left, multiples))) insert(K, basis, f);
    if (basis.reduce((sum, f) => sum + f!.length, 0) === total) break;
  }
  return (basis as Span[]).sort((f, g) => f.length - g.length);
}

/** The presentation with another module over the same ring, at the same positions. Its powers are found on first use. */
export function withModule<E extends Integer>(
  base: Presentation<E>,
  module: FunctionModule<E>,
  pole: Pole<E> | undefined,
): Presentation<E> {
  const { field, ring, abscissas } = base;
  const { rank } = ring.orders;
  const ideals: Ideal[] = [];
  let degree = 0;
  /** By position, the multiplicity of E and the multiplier. */
  let scales: { order: number; factor: E }[] | undefined;

  function idealOf(K: Kernel<E>, exponent: number): Ideal {
    const mark = K.mark();
    if (ideals.length === 0) {
      const [basis, own] = embedded(K, ring, module);
      ideals.push({ basis: stored(K, keepMatrix(K, mark, basis)), orders: module.orders });
      degree = own;
    }
    while (ideals.length < exponent) {
      const shift = (ideals.length + 1) * degree;
      const basis = product(K, ring, restored(K, ideals[ideals.length - 1].basis), restored(K, ideals[0].basis), shift);
      const orders = new PoleOrders(basis.map(({ length }) => length - 1 - shift));
      ideals.push({ basis: stored(K, keepMatrix(K, mark, coordinatesOf(K, ring.orders, basis))), orders });
    }
    K.release(mark);
    return ideals[exponent - 1];
  }

  /** The series of an ideal's basis, less their first terms. */
  function shortened(
    K: Kernel<E>,
    R: Power,
    basis: PolynomialMatrix,
    position: number,
    skipped: number,
    precision: number,
  ): Expansion {
    const expansion = R.expansionAt(position, skipped + precision);
    const terms = Math.min(basis.length, skipped + precision);
    const at = seriesOf(K, recentred(K, basis, abscissas[position], terms), expansion);
    K.copyRows(at, precision, at + skipped, skipped + precision, rank, precision);
    return { ...expansion, basis: at, precision };
  }

  function scalesOf(K: Kernel<E>): NonNullable<typeof scales> {
    const start = K.mark();
    const basis = restored(K, idealOf(K, 1).basis);
    const R = base.power(K, 0);
    const values = module.values(K, [...abscissas.keys()]);
    const mark = K.mark();
    const found = abscissas.map((_, position) => {
      for (let order = 0; position !== pole?.position; order++) {
        K.release(mark);
        const terms = shortened(K, R, basis, position, order, 1).basis;
        const j = K.valuation(terms, rank);
        if (j < rank)
          return { order, factor: field.div(K.get(values + j * abscissas.length + position), K.get(terms + j)) };
      }
      return { order: 0, factor: field.one };
    });
    K.release(start);
    return found;
  }

  return {
    ...base,
    module,
    pole,
    power(K, exponent) {
      if (exponent === 0) return base.power(K, 0);
      const known = (scales ??= scalesOf(K));
      const { basis, orders } = idealOf(K, exponent);
      const [R, matrix] = [base.power(K, 0), restored(K, basis)];
      return {
        orders,
        expansionAt(position, precision) {
          const { order, factor } = known[position];
          const expansion = shortened(K, R, matrix, position, exponent * order, precision);
          K.scale(expansion.basis, expansion.basis, field.pow(factor, exponent), rank * precision);
          return expansion;
        },
      };
    },
  };
}
