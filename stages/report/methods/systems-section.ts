// The paper's Table 1, with what each system does on the corpora of this study.
import type { MethodName } from '../../../lib/methods/catalogue.js';
import type { MethodResults } from '../../../schemas/source/methods/results.js';
import type { Published } from '../../../schemas/source/published.js';
import {
  type Cell,
  grouped,
  numberColumns,
  type Section,
  type Table,
  textColumns,
} from '../shared/document.js';
import type { ReportInputs } from '../shared/inputs.js';
import { decimal, NONE } from '../shared/wording.js';
import { describe } from './descriptions.js';
import { foldsNote, methodLabel, notComputedLine } from './sentences.js';

/** These two judge no text against an author. */
const PAIRS = 'Stover et al. 2016';
const PICTURE = 'Kestemont et al. 2015';
const FIGURES = ['macro-F1', 'AUC', 'Cllr'];

export function systemsSections({ results, published }: ReportInputs<MethodResults>): Section[] {
  if (!published || results.benchmarks.length === 0) return [];
  const methods = methodsOf(results);
  const list = methods.flatMap((method) => {
    const { theirs, ours } = describe(method);
    return theirs ? { term: `${method}.`, text: `The authors’: ${theirs} Ours: ${ours}` } : [];
  });
  const paragraph =
    'The systems are rebuilt from their papers’ abstracts and their authors’ code. The levelled spelling, the calibration and the threshold behind every F1 are ours.';
  const folded = {
    summary: 'What is the authors’, and what is our choice',
    blocks: [{ paragraph }, { list }],
  };
  return [
    { id: 'systems', title: 'Table 1', blocks: [{ table: systemsTable(results, published) }, { folded }] },
  ];
}

const methodsOf = ({ benchmarks }: MethodResults): MethodName[] => [
  ...new Set(benchmarks.map(({ method }) => method)),
];

function systemsTable(results: MethodResults, published: Published): Table {
  const { corpora, benchmarks, comparisons } = results;
  const byCorpus = (cells: (corpus: string) => (number | undefined)[]): Cell[] =>
    corpora.flatMap(({ name }) => cells(name).map((value) => (value === undefined ? NONE : decimal(value))));
  const measured = (method: MethodName): Cell[] => [
    methodLabel(method),
    ...byCorpus((corpus) => {
      const { metrics } = benchmarks.find((each) => each.corpus === corpus && each.method === method) ?? {};
      return [metrics?.macroF1, metrics?.auc, metrics?.cllr];
    }),
  ];
  const measuredIf = (isWanted: (method: MethodName) => boolean): Cell[][] =>
    methodsOf(results).filter(isWanted).map(measured);
  const pairs = (method: MethodName): Cell[][] => {
    const own = comparisons.filter((each) => each.method === method && each.calibrated);
    const cells = byCorpus((corpus) => {
      const { calibrated } = own.find((each) => each.corpus === corpus) ?? {};
      return [undefined, calibrated?.auc, calibrated?.cllr];
    });
    return own.length > 0 ? [[`${method}, on pairs`, ...cells]] : [];
  };
  const without = (text: string): Cell[] => [text, ...byCorpus(() => FIGURES.map(() => undefined))];
  const rowsOf = (system: string): Cell[][] => [
    ...measuredIf((method) => describe(method).system === system),
    ...results.notComputed
      .filter(({ method }) => describe(method).system === system)
      .map(({ method }) => without(`${method}: not computed`)),
  ];
  const printed = byCorpus((corpus) => [
    published.corpora.find(({ name }) => name === corpus)?.learners[published.mainLearner]?.macroF1,
    undefined,
    undefined,
  ]);
  const groups: [string, Cell[][]][] = [
    ...published.relatedWork.map(({ work }): [string, Cell[][]] => {
      const rows =
        work === PAIRS ? pairs('impostors') : work === PICTURE ? [without('PCA: see explore')] : rowsOf(work);
      return [work, rows.length > 0 ? rows : [without('not in this study')]];
    }),
    ['The paper', [['as published', ...printed], ...measuredIf((method) => method === 'medievalla')]],
    ['This project', [...measuredIf((method) => method === 'ridge'), ...pairs('ridge')]],
  ];
  return {
    id: 'Table 1',
    label: 'Table 1',
    caption:
      'The systems of the paper’s Table 1, measured by leave-one-out beside the paper’s verifier and ridge.',
    note: [
      'The published figures are for the editors’ spelling, with a leak; medievalla is that verifier as described, under the same conditions as the others.',
      'Rows on pairs ask whether two of the corpus’s documents, cut to the lengths of the study’s pair, are by one hand. PCA makes no decisions.',
      ...foldsNote(benchmarks),
      ...results.notComputed.map(notComputedLine),
    ].join(' '),
    columns: [
      ...textColumns('Work', 'Method'),
      ...corpora.flatMap(({ name }) => grouped(name, numberColumns(...FIGURES))),
    ],
    rows: groups.flatMap(([work, rows]) => rows.map((row, at) => [at === 0 ? work : '', ...row])),
    uses: ({ stage }) => stage !== 'clean',
  };
}
