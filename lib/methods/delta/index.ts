// Burrows's Delta and its kin: a text goes to the author of the nearest known text.
import { termLimit } from '../../frequencies/counting.js';
import { distancesOf } from '../../frequencies/distances.js';
import { type FrequencyTable, sharesReader, termTable } from '../../frequencies/frequencies.js';
import { range } from '../../numeric/elementary.js';
import { type Matrix, matrixOf, rowsOf, total } from '../../numeric/matrix.js';
import { letterRuns } from '../../text/words.js';
import type { Method, Problem } from '../method.js';
import { fromCorpus } from '../shared/by-document.js';
import { USUAL_OPTIONS } from '../usual-options.js';

type Table = Problem<FrequencyTable>;

export const method: Method<FrequencyTable, Table> = {
  featurise: (texts, options) =>
    termTable(texts.map(letterRuns), termLimit(options, USUAL_OPTIONS.delta.words), options),
  ...fromCorpus((problem: Table) => (leftOut) => scorer(problem, leftOut)),
};

/** A short text is far from everything, so each distance is taken as a share of the mean one. */
function scorer(
  { features, authorOf, scored, options }: Table,
  leftOut: number[] = [],
): (text: string) => number[] {
  const known = range(authorOf.length).filter((document) => !leftOut.includes(document));
  const rows = rowsOf(features.frequencies);
  // The first row is the questioned text's, so that z covers it too.
  const table: Matrix = matrixOf([rows[0], ...known.map((document) => rows[document])]);
  const sharesOf = sharesReader(features.words, options);
  return (text) => {
    table.values.set(sharesOf(letterRuns(text)));
    const distances = distancesOf(table, options.distance ?? USUAL_OPTIONS.delta.distance, 1).values.subarray(
      1,
    );
    const usual = total(distances) / distances.length || 1;
    const nearest: number[] = [];
    known.forEach(
      (document, at) =>
        (nearest[authorOf[document]] = Math.min(nearest[authorOf[document]] ?? Infinity, distances[at])),
    );
    return scored.map((author) => 1 - nearest[author] / usual);
  };
}
