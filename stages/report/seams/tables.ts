import { whole } from '../../../lib/general/phrases.js';
import { NEAR, SEAM_RECORD, type Share } from '../../../lib/seams/record.js';
import type { SeamedText } from '../../../schemas/source/seams/results.js';
import { ratioText } from '../methods/sentences.js';
import { numberColumns, type Table, textColumns } from '../shared/document.js';
import type { Value } from '../shared/exports/csv.js';
import { percent } from './sentences.js';

export const seamsTable = ({ text, threshold, seams }: SeamedText): Table => ({
  id: `seams-${text}`,
  caption: `The seams of ${text}.`,
  note:
    `The change may lie some ${NEAR} words to either side. The threshold is ${Math.round(threshold!)}. The close ratio compares the two sides, each as far as the next seam. ` +
    'Lines are those of the file if it is plain text, and otherwise those of the text as it was read.',
  columns: [
    ...textColumns('Seam', 'Opening words'),
    ...numberColumns('line', 'words before', 'change', 'close ratio'),
  ],
  rows: seams.map(({ word, line, opening, score, closeLog10Lr }, at) => [
    `${at + 1}`,
    opening,
    ...[line, word, Math.round(score)].map(whole),
    ratioText(closeLog10Lr),
  ]),
  uses: ({ task }) => task.endsWith(` seams ${text}`),
});

export function recordTable(): Table {
  const { basis, rows } = SEAM_RECORD;
  const cell = (share: Share): string => `${percent(share)} of ${whole(share[1])}`;
  return {
    id: 'seam-record',
    caption: 'How often a seam is found, and how often one is invented.',
    note:
      `From ${basis.works} model-labelled works by ${basis.authors} writers, each judged by a fit without its writer. A made join puts part of one work after part of another, ` +
      `at most a century apart if by two authors. It is found if a seam lies within ${NEAR} words. A continuator who keeps to the subject is harder to find than these.`,
    columns: [
      ...textColumns('Form'),
      ...numberColumns('words', 'joins of two authors', 'joins of one author', 'single works with a seam'),
    ],
    rows: rows.map(({ form, words, found, oneAuthor, invented }) => [
      form,
      whole(words),
      ...[found, oneAuthor, invented].map(cell),
    ]),
  };
}

export const curveRows = (texts: SeamedText[]): Value[][] => [
  ['text', 'word', 'score', 'threshold', 'seam'],
  ...texts.flatMap(({ text, curve, threshold, seams }) => {
    const cuts = new Set(seams.map(({ word }) => word));
    return curve.map(({ word, score }) => [text, word, score, threshold!, cuts.has(word) ? 'yes' : 'no']);
  }),
];
