import { whole } from '../../../lib/general/phrases.js';
import { range } from '../../../lib/numeric/elementary.js';
import type { ExplorationResults } from '../../../schemas/source/explore/results.js';
import { grouped, numberColumns, type Table, textColumns } from '../shared/document.js';
import type { Value } from '../shared/exports/csv.js';
import { NONE } from '../shared/wording.js';
import { type LabelledResults, textCell } from './labels.js';
import { isDisputed, neighboursOf } from './neighbours.js';

const NEIGHBOURS = 3;
const ZETA_WORDS = 25;

const uses = (): boolean => true;

export const neighboursTable = (results: LabelledResults): Table => ({
  id: 'neighbours',
  caption: 'The known texts nearest to each disputed one.',
  columns: [...textColumns('Disputed', 'Known', 'Author'), ...numberColumns('distance')],
  rows: results.rows.flatMap((row, at) =>
    (isDisputed(row) ? neighboursOf(results, at).slice(0, NEIGHBOURS) : []).map((other, rank) => [
      rank === 0 ? textCell(row) : '',
      textCell(results.rows[other]),
      results.rows[other].author!,
      results.distances[at][other].toPrecision(3),
    ]),
  ),
  uses,
});

export const rollingTable = ({ rolling, settings }: LabelledResults): Table => ({
  id: 'rolling',
  caption: `Along each long disputed text: the author nearest to its windows of ${whole(settings.window!)} words, ${whole(settings.windowStep!)} apart.`,
  columns: textColumns('Text', 'From the window at word', 'Nearest author'),
  rows: rolling.flatMap(({ name, label, windows }) =>
    windows
      .filter(({ author }, at) => author !== windows[at - 1]?.author)
      .map(({ firstWord, author }) => [textCell({ name, label }), whole(firstWord), author]),
  ),
  uses,
});

export function zetaTable(
  { authors, words, slices, sliceWords }: NonNullable<ExplorationResults['zeta']>,
  term: string,
): Table {
  const sides = [words.filter(({ craig }) => craig > 0), words.filter(({ craig }) => craig < 0).reverse()];
  return {
    id: 'zeta',
    caption: `The ${term}s that ${authors[0]} and ${authors[1]} use most unlike each other.`,
    note: `Of ${slices[0]} and ${slices[1]} windows of ${whole(sliceWords)} words, p and q are the shares that hold a ${term}. Craig’s Zeta is p − q, and Eder’s (p − q) / (p + q). zeta.csv has all beyond ±0.1 that occur three times or more.`,
    columns: authors.flatMap((author) =>
      grouped(author, [...textColumns(term), ...numberColumns('Craig', 'Eder')]),
    ),
    rows: range(Math.min(ZETA_WORDS, Math.max(...sides.map(({ length }) => length)))).map((rank) =>
      sides.flatMap((side) =>
        rank < side.length
          ? [side[rank].word, side[rank].craig.toFixed(2), side[rank].eder?.toFixed(2) ?? NONE]
          : ['', '', ''],
      ),
    ),
    uses,
  };
}

export function explorationSheets({
  rows,
  words,
  frequencies,
  distances,
  components,
  zeta,
}: ExplorationResults): Record<string, Value[][]> {
  const numbered = components.map((_, at) => `pc${at + 1}`);
  const byRow = (header: string[], values: (row: number) => number[]): Value[][] => [
    ['text', 'author', ...header],
    ...rows.map(({ name, author }, row) => [name, author, ...values(row)]),
  ];
  return {
    frequencies: byRow(words, (row) => frequencies[row]),
    distances: [
      ['text', ...rows.map(({ name }) => name)],
      ...rows.map(({ name }, row) => [name, ...distances[row]]),
    ],
    pca: byRow(numbered, (row) => components.map(({ coordinates }) => coordinates[row])),
    loadings: [
      ['word', ...numbered],
      ...words.map((word, at) => [word, ...components.map(({ loadings }) => loadings[at])]),
    ],
    ...(zeta && {
      zeta: [
        ['word', 'p', 'q', 'craig', 'eder'],
        ...zeta.words.map(({ word, shares, craig, eder }) => [word, ...shares, craig, eder]),
      ],
    }),
  };
}
