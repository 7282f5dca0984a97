// Uses each of the three libraries once, on every SIMD kernel, and returns plain data. It needs no platform feature.
import { codeFromSpec, createDecoder, randomGoppaSpec } from '@rs/decoders';
import { GF, goldilocks, polynomials } from '@rs/field';
import { seriesRoots } from '@rs/series-roots';

const CASES = [
  [{ type: 'rs', field: { order: 256 }, n: 255, k: 191 }, 34],
  [{ type: 'grs', field: { order: 65537 }, n: 32, k: 8 }, 15],
  [{ type: 'hermitian', q: 3, m: 6 }, 12],
  [{ type: 'bch', field: { order: 1024 }, n: 63, designedDistance: 11 }, 5],
  [randomGoppaSpec({ field: { order: 256 }, n: 256, degree: 22, seed: 'test' }), 23],
];

export function exercise() {
  const fields = [GF(256), GF(1024), GF(65537), GF(9), goldilocks];
  return {
    backends: [...new Set(fields.map((F) => F.backend))],
    product: polynomials(goldilocks)
      .multiply([1n, 1n << 32n], [1n, 1n << 32n])
      .map(String),
    roots: seriesRoots(GF(7), [[6, 6], [], [1]], 3).map(({ prefix }) => prefix),
    distances: CASES.map(([spec, radius]) => {
      const code = codeFromSpec(spec);
      const message = Array.from({ length: code.k }, (_, i) => (i * i + 1) % code.field.order);
      const word = code.encode(message).map((symbol, i) => (i < radius ? code.field.add(symbol, 1) : symbol));
      const list = createDecoder(code, { radius }).decode(word);
      return list.find((candidate) => candidate.message.join() === message.join())?.distance;
    }),
  };
}
