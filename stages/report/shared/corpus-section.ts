import { counted, whole } from '../../../lib/general/phrases.js';
import { sum } from '../../../lib/numeric/elementary.js';
import type { Results } from '../../../schemas/source/verifier/results.js';
import { type Block, numberColumns, type Section, type Table, textColumns } from './document.js';
import type { AnyResults, ReportInputs } from './inputs.js';
import { byUrgency } from './summary.js';
import { type LabelledText, labelsByFile } from './text-labels.js';
import { yesNo } from './wording.js';

export const TABLE_OF_TITLES = 'texts';

export function corpusSection({
  results,
  changes,
  listing,
  published,
  texts = [],
}: ReportInputs<AnyResults & Partial<Pick<Results, 'arms'>>>): Section[] {
  const blocks: Block[] = published || results.corpora.length === 0 ? [] : [{ table: composition(results) }];
  const labelled = labelTable([...results.corpora.flatMap(({ documents }) => documents), ...texts]);
  if (labelled.rows.length > 0)
    blocks.push({ folded: { summary: 'The file of each text', blocks: [{ table: labelled }] } });
  blocks.push({ heading: 'Warnings' });
  if (results.warnings.length === 0) blocks.push({ paragraph: 'Nothing in the texts needs attention.' });
  else
    blocks.push({
      list: byUrgency(results.warnings, results.corpora)
        .flat()
        .map(({ file, line, message }) => ({
          term: `${file}${line ? `, line ${line}` : ''}:`,
          text: `${message}.`,
        })),
    });
  if (listing) {
    const paragraph =
      changes.length > 0
        ? `The corpus differs from the fetched one in ${counted(changes.length, 'file')}.`
        : 'Every file is as it was fetched.';
    blocks.push({ heading: 'Edits' }, { paragraph });
    if (changes.length > 0)
      blocks.push({ list: changes.map(({ file, change }) => ({ term: `${change}:`, text: file })) });
  }
  return [{ id: 'corpus', title: 'Corpus', isAboutFiles: true, blocks: [...blocks, { slot: 'moved' }] }];
}

const labelTable = (texts: LabelledText[]): Table => ({
  id: TABLE_OF_TITLES,
  caption: 'The texts that this report calls by their titles, with their files.',
  columns: textColumns('Text', 'File'),
  rows: [...labelsByFile(texts)].map(([file, label]) => [label, file]),
});

function composition({ corpora, arms: variants }: AnyResults & Partial<Pick<Results, 'arms'>>): Table {
  const hasVerifiers = variants !== undefined || corpora.some(({ verifiers }) => verifiers.length > 0);
  return {
    id: 'composition',
    caption: 'The corpus by author.',
    note: variants?.[0].corpora
      .map(({ name, rows, features }) => `${name} gives ${whole(rows)} rows and ${whole(features)} features.`)
      .join(' '),
    columns: [
      ...textColumns('Corpus', 'Author', ...(hasVerifiers ? ['Verifier'] : [])),
      ...numberColumns('documents', 'words', 'without citations'),
    ],
    rows: corpora.flatMap(({ name, documents, verifiers }) =>
      [...new Set(documents.map(({ author }) => author))].map((author) => {
        const own = documents.filter((document) => document.author === author);
        return [
          name,
          author,
          ...(hasVerifiers ? [yesNo(verifiers.includes(author))] : []),
          ...[own.length, sum(own.map(({ words }) => words)), sum(own.map(({ wordsKept }) => wordsKept))].map(
            whole,
          ),
        ];
      }),
    ),
    uses: ({ stage, learner }) => stage === 'clean' || (learner === '' && stage !== 'fetch'),
  };
}
