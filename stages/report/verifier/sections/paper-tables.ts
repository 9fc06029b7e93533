import { whole } from '../../../../lib/general/phrases.js';
import { LEARNER_NAMES } from '../../../../lib/learners/catalogue.js';
import { sum } from '../../../../lib/numeric/elementary.js';
import type { Published, PublishedCorpus } from '../../../../schemas/source/published.js';
import {
  type Cell,
  type Column,
  grouped,
  numberColumns,
  type Section,
  type Table,
  textColumns,
} from '../../shared/document.js';
import type { ReportInputs } from '../../shared/inputs.js';
import { NONE, STATUS_NAMES } from '../../shared/wording.js';
import { learnerTraits } from '../wording.js';
import { claimCells } from './claims.js';

const MARKS = '† different, cause shown; ‡ different, unexplained.';
const BLANK = ['', ''];

const beside = (...groups: string[]): Column[] =>
  groups.flatMap((group) => grouped(group, numberColumns('here', 'paper')));

/** A verifier's F1 and accuracy, here and in the paper. */
const scoreCells = (inputs: ReportInputs, verifier: string, lacking: string): Cell[] =>
  ['f1', 'accuracy'].flatMap((key) => claimCells(inputs, `${verifier}/${key}`) ?? [lacking, NONE]);

export function paperTablesSection(inputs: ReportInputs): Section[] {
  const { published, results } = inputs;
  if (!published || !results.comparison) return [];
  const tables = [
    ...published.corpora.map((corpus) => composition(inputs, corpus, published.mainLearner)),
    learners(inputs, published),
    ...[...new Set(published.disputed.map(({ table }) => table))].map((label) =>
      disputed(inputs, published, label),
    ),
    prose(inputs),
  ].filter(({ rows }) => rows.length > 0);
  // No link: that report is another study's, and may not be there.
  const remark =
    'To run these systems on both corpora, type “make methods”, which writes a report of its own.';
  const blocks = [{ table: relatedWork(published) }, { remark }, ...tables.map((table) => ({ table }))];
  return [{ id: 'tables', title: 'The paper’s tables', blocks }];
}

function relatedWork({ relatedWork: works }: Published): Table {
  return {
    id: 'Table 1',
    label: 'Table 1',
    caption: 'Related work on Latin. Transcribed from the paper.',
    note: 'AA: authorship attribution; AV: authorship verification; SAV: same-author verification.',
    columns: textColumns('Work', 'Task', 'Authors', 'Methods', 'Features', 'Dataset', 'Public'),
    rows: works.map((row) => [
      row.work,
      row.task,
      row.authors,
      row.methods,
      row.features,
      row.dataset,
      row.available,
    ]),
  };
}

function composition(
  inputs: ReportInputs,
  { name, table, works, documents: publishedDocuments }: PublishedCorpus,
  mainLearner: string,
): Table {
  const documents = inputs.results.corpora.find((corpus) => corpus.name === name)?.documents ?? [];
  const countsDocuments = works.length !== publishedDocuments;
  const rows = works.map(({ author, name: fullName, title, period, edition, files }, index): Cell[] => {
    const isFirst = author !== works[index - 1]?.author;
    const scores = isFirst ? scoreCells(inputs, `${name}/${author}`, NONE) : [...BLANK, ...BLANK];
    const counts = [
      ...(claimCells(inputs, `${name}/${files}/documents`) ?? []),
      ...claimCells(inputs, `${name}/${files}/words`)!,
    ];
    return [isFirst ? fullName : '', title, period, edition, ...counts, ...scores];
  });
  const added = documents.filter((document) => !works.some(({ files }) => document.name.startsWith(files)));
  if (added.length > 0) {
    const counts = [
      ...(countsDocuments ? [whole(added.length), NONE] : []),
      whole(sum(added.map(({ words }) => words))),
      NONE,
    ];
    const names = added.map((document) => document.name).join(', ');
    rows.push(['Not in the paper', names, NONE, NONE, ...counts, ...BLANK, ...BLANK]);
  }
  return {
    id: table,
    label: table,
    caption: `The composition of ${name}, and each author’s verifier under leave-one-out (${learnerTraits(mainLearner).title}).`,
    note: `Titles, periods and editions are transcribed. Words are counted by white space, citations included. § between our counts with and without citations; ${MARKS}`,
    columns: [
      ...textColumns('Author', 'Text', 'Period', 'Edition'),
      ...beside(...(countsDocuments ? ['Documents'] : []), 'Words', 'F1', 'Accuracy'),
    ],
    rows,
    uses: ({ corpus, stage, learner }) =>
      corpus === name && (stage === 'clean' || (stage === 'cross-validate' && learner === mainLearner)),
  };
}

function learners(inputs: ReportInputs, { corpora }: Published): Table {
  return {
    id: 'Table 4',
    label: 'Table 4',
    caption: 'Leave-one-out results by learner.',
    note: MARKS,
    columns: [...textColumns('Corpus', 'Learner'), ...beside('Macro-F1', 'Micro-F1', 'Accuracy')],
    rows: corpora.flatMap(({ name, learners: figures }) =>
      LEARNER_NAMES.filter((learner) => learner in figures).map((learner) => [
        name,
        learner.toUpperCase(),
        ...['macroF1', 'microF1', 'accuracy'].flatMap((key) =>
          claimCells(inputs, `${name}/${learner}/${key}`)!,
        ),
      ]),
    ),
    uses: ({ stage }) => stage === 'cross-validate',
  };
}

function disputed(inputs: ReportInputs, published: Published, label: string): Table {
  const texts = published.disputed.filter(({ table }) => table === label);
  const verdicts = texts.map(({ text }) =>
    inputs.results.arms[0].verdicts.find((verdict) => verdict.text === text),
  );
  const rows = texts.map(({ text }, index): Cell[] => {
    const verdict = verdicts[index];
    const scores = scoreCells(inputs, `${verdict?.corpus}/${verdict?.author}`, STATUS_NAMES['not-computed']);
    return [
      verdict?.label ?? text,
      ...claimCells(inputs, `${text}/decision`)!,
      ...claimCells(inputs, `${text}/posterior`)!,
      ...scores,
    ];
  });
  const author = verdicts.find(Boolean)?.author ?? 'the author in question';
  return {
    id: label,
    label,
    caption: `The verifier for ${author} on ${texts.map(({ text }, index) => verdicts[index]?.label ?? text).join(' and ')}, with its leave-one-out F1 and accuracy.`,
    note: MARKS,
    columns: [...textColumns('Text'), ...beside('Decision', 'Posterior', 'F1', 'Accuracy')],
    rows,
    uses: ({ task, corpus, learner, stage }) =>
      verdicts.some(
        (verdict) =>
          verdict?.corpus === corpus &&
          verdict.learner === learner &&
          (stage === 'train' || task.endsWith(verdict.text) || task.includes(` ${verdict.author} `)),
      ),
  };
}

function prose(inputs: ReportInputs): Table {
  const claims = inputs.results.comparison!.claims.filter(({ where }) => !where.startsWith('Table'));
  return {
    id: 'prose',
    caption: 'The figures in the paper’s prose.',
    note: `§ between our counts with and without citations; ${MARKS}`,
    columns: [...textColumns('Figure', 'In the paper'), ...numberColumns('here', 'paper')],
    rows: claims.map(({ id, label, where }) => [label, where, ...claimCells(inputs, id)!]),
    uses: ({ stage }) => stage !== 'train' && stage !== 'fetch',
  };
}
