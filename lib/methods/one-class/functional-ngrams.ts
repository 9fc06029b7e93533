// Forstall et al.'s functional n-grams: how likely a last symbol is, after the ones before it.
import { letterNgrams } from '../../frequencies/tokens.js';
import { addTo } from '../../general/groups.js';

/** Counts within each word, or within each line of quantities. */
export function countNgrams(units: readonly string[], size: number): Map<string, number> {
  const counts = new Map<string, number>();
  for (const unit of units) for (const gram of letterNgrams(unit, size)) addTo(counts, gram, 1);
  return counts;
}

/** For each n-gram: its count, over that of all which begin as it does. They must be of one length. */
export function functionalProbabilities(units: readonly string[], grams: readonly string[]): number[] {
  const counts = countNgrams(units, grams[0]?.length ?? 1);
  const beginnings = new Map<string, number>();
  for (const [gram, count] of counts) addTo(beginnings, gram.slice(0, -1), count);
  return grams.map((gram) => (counts.get(gram) ?? 0) / (beginnings.get(gram.slice(0, -1)) ?? 1));
}
