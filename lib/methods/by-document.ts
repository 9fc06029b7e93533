import { groupBy } from '../general/groups.js';
import { matrixOf } from '../numeric/matrix.js';
import type { LeftOut, Probe } from './method.js';

/** Leave-one-out the plain way: `without` trains with one document left out, and returns what scores its probes. */
export function byDocument(
  probes: Probe[],
  without: (document: number) => (probe: Probe) => ArrayLike<number>,
): LeftOut {
  const groups = [...groupBy(probes, ({ document }) => document)];
  return { scores: matrixOf(groups.flatMap(([document, own]) => own.map(without(document)))) };
}
