import { range } from '../../../lib/numeric/elementary.js';
import type { ExplorationResults } from '../../../schemas/source/explore/results.js';

export type Row = ExplorationResults['rows'][number];

export const isDisputed = ({ author }: Row): boolean => author === undefined;

/** The known texts from nearest to furthest, without the row itself. */
export const neighboursOf = ({ rows, distances }: ExplorationResults, row: number): number[] =>
  range(rows.length)
    .filter((other) => other !== row && !isDisputed(rows[other]))
    .sort((a, b) => distances[row][a] - distances[row][b]);

export const nearestLines = (results: ExplorationResults): string[] =>
  results.rows.flatMap((row, index) => {
    const nearest = isDisputed(row) && results.rows[neighboursOf(results, index)[0]];
    return nearest ? `${row.name} is nearest to ${nearest.name}, by ${nearest.author}.` : [];
  });
