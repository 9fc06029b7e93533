import { groupBy } from '../../general/groups.js';
import { matrixOf } from '../../numeric/matrix.js';
import type { KnownWindow, LeftOut } from '../method.js';
import { FOLDS } from './folds.js';

type Scorer = (window: KnownWindow) => ArrayLike<number>;

/** Leave-one-out the plain way: `without` trains with one document left out, and returns what scores its windows. */
export function byDocument(windows: KnownWindow[], without: (document: number) => Scorer): LeftOut {
  const groups = [...groupBy(windows, ({ document }) => document)];
  return { scores: matrixOf(groups.flatMap(([document, own]) => own.map(without(document)))) };
}

/** Where that is too dear, `without` trains with a fifth of the documents left out. Neighbours go to different folds. */
export function byFold(
  windows: KnownWindow[],
  without: (isLeftOut: (document: number) => boolean) => Scorer,
): LeftOut {
  const scorers: Scorer[] = [];
  return byDocument(
    windows,
    (document) => (scorers[document % FOLDS] ??= without((other) => other % FOLDS === document % FOLDS)),
  );
}
