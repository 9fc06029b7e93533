import { range } from '../../../lib/numeric/elementary.js';
import type { ExplorationResults } from '../../../schemas/source/explore/results.js';
import type { LabelledResults } from './labels.js';

export type LabelledRow = LabelledResults['rows'][number];

export const isDisputed = ({ author }: Pick<LabelledRow, 'author'>): boolean => author === undefined;

/** The known texts from nearest to furthest, without the row itself. */
export const neighboursOf = ({ rows, distances }: ExplorationResults, row: number): number[] =>
  range(rows.length)
    .filter((other) => other !== row && !isDisputed(rows[other]))
    .sort((a, b) => distances[row][a] - distances[row][b]);

export const nearestLines = (results: LabelledResults): string[] =>
  results.rows.flatMap((row, index) => {
    const nearest = isDisputed(row) && results.rows[neighboursOf(results, index)[0]];
    if (!nearest) return [];
    const by = nearest.label.startsWith(`${nearest.author}: `) ? '' : `, by ${nearest.author}`;
    return `${row.label} is nearest to ${nearest.label}${by}.`;
  });
