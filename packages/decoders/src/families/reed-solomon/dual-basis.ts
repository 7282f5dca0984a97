// Berlekamp's representation of symbols in the CCSDS standard: the coordinates in the basis that is dual, under the
// trace, to 1, b, ..., b^7 with b = x^117. Coordinate j of z is the trace of z b^j, and coordinate 0 is the top bit.
import type { FiniteField, Integer } from '@rs/field';

export function dualBasisTables<E extends Integer>(field: FiniteField<E>): { toField: E[]; fromField: E[] } {
  if (Number(field.order) !== 256 || Number(field.modulus) !== 0x187) {
    throw new RangeError('the dual basis is defined only for GF(256) with modulus 0x187');
  }
  const trace = (z: E): number => {
    let sum = z;
    for (let i = 1; i < 8; i++) sum = field.add(field.mul(sum, sum), z);
    return Number(sum);
  };
  const b = field.pow(field.element(2), 117);
  const toField = new Array<E>(256);
  const fromField = Array.from({ length: 256 }, (_, i) => {
    let symbol = 0;
    for (let j = 0, z = field.element(i); j < 8; j++, z = field.mul(z, b)) symbol = 2 * symbol + trace(z);
    toField[symbol] = field.element(i);
    return field.element(symbol);
  });
  return { toField, fromField };
}
