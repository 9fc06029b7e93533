import { counted, whole } from '../../lib/general/phrases.js';
import { BLOCK, SIDE } from '../../lib/seams/differences.js';
import { SEAM_RECORD } from '../../lib/seams/record.js';
import { SEAM_RESULTS, type SeamedText, type SeamResults } from '../../schemas/source/seams/results.js';
import { curvePlot } from './seams/curve-plot.js';
import { seamNumbers } from './seams/numbers.js';
import { headlineOf, notesOn } from './seams/sentences.js';
import { curveRows, recordTable, seamsTable } from './seams/tables.js';
import { reportOf } from './shared/assemble.js';
import type { Contents } from './shared/compose.js';
import { corpusSection } from './shared/corpus-section.js';
import type { Block } from './shared/document.js';
import type { ReportInputs } from './shared/inputs.js';
import { REFERENCE_SOURCES } from './shared/references.js';
import { cautionsOf } from './shared/summary.js';

const METHOD = [
  `At every ${BLOCK}th word, the ${whole(SIDE.least * BLOCK)} to ${whole(SIDE.most * BLOCK)} words on either side were compared in their rates of the commonest words and endings, in levelled spelling.`,
  `The differences were weighed by how well they tell made joins of two authors from places within one work, among ${SEAM_RECORD.basis.works} reference works.`,
  REFERENCE_SOURCES,
  'A seam is a peak of that score above a threshold that few single works of the same length reach anywhere.',
];

export const run = reportOf(SEAM_RESULTS, seamContents);

function seamContents(inputs: ReportInputs<SeamResults>): Contents {
  const { results, changes } = inputs;
  const { texts } = results;
  const isAlone = texts.length === 1;
  const [meaning, ...record] = notesOn(texts);
  const cautions = [...cautionsOf(results, changes), ...(meaning ? [meaning] : [])];
  const each = texts.map((text, at) => ({
    id: `text-${at + 1}`,
    title: text.text,
    blocks: [{ paragraph: headlineOf(text) }, ...exhibitsOf(text)],
  }));
  return {
    title: results.study.title,
    answer: {
      headline: isAlone ? headlineOf(texts[0]) : headlineOfAll(texts),
      explanation: '',
      tiles: [],
      blocks: isAlone ? exhibitsOf(texts[0]) : [{ list: texts.map((text) => ({ text: headlineOf(text) })) }],
      cautions,
    },
    sections: [
      ...(isAlone ? [] : each),
      {
        id: 'record',
        title: 'How far to trust it',
        blocks: [...record.map((paragraph) => ({ paragraph })), { table: recordTable() }],
      },
      ...corpusSection(inputs).map((section) => ({ ...section, title: 'Texts' })),
    ],
    method: METHOD,
    sheets: { curve: curveRows(texts) },
    numbers: seamNumbers(results),
    summary: [...texts.map(headlineOf), ...cautions, ...record],
    warnings: results.warnings,
    corpora: [],
  };
}

function headlineOfAll(texts: SeamedText[]): string {
  const seamed = texts.filter(({ seams }) => seams.length > 0).length;
  const untested = texts.filter((text) => text.untested).length;
  return `A seam was found in ${whole(seamed)} of ${counted(texts.length, 'text')}${untested > 0 ? `; ${whole(untested)} could not be searched` : ''}.`;
}

function exhibitsOf(text: SeamedText): Block[] {
  if (text.untested) return [];
  const caption = `How much the manner changes at each place of ${text.text}. A seam is a peak above the dashed threshold, and is marked by a dot.`;
  return [
    { figure: { caption, panels: [curvePlot(text)] } },
    ...(text.seams.length > 0 ? [{ table: seamsTable(text) }] : []),
  ];
}
