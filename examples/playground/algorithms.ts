// The algorithms on offer, by the names that the page gives them.
import { algorithmsFor, type Code, type DecodingAlgorithm } from '@rs/decoders';

export const ALGORITHM_NAMES: Partial<Record<DecodingAlgorithm, string>> = {
  auto: 'Automatic',
  'guruswami-sudan': 'Guruswami-Sudan',
  wu: 'Wu',
  exhaustive: 'Exhaustive',
  'hidden-derivative': 'Hidden derivative',
};

export function algorithmsOffered(code: Code<number>): DecodingAlgorithm[] {
  return ['auto' as const, ...algorithmsFor(code)].filter((name) => name in ALGORITHM_NAMES);
}
