import { mean } from '../../../../lib/numeric/elementary.js';
import { DRAWS } from '../../../../lib/verifier/conditions.js';
import type { ConditionResult } from '../../../../schemas/source/verifier/results.js';
import { type Block, numberColumns, type Section, type Table, textColumns } from '../../shared/document.js';
import type { Value } from '../../shared/exports/csv.js';
import type { ReportInputs } from '../../shared/inputs.js';
import { printNames } from '../../shared/print-names.js';
import { decimal, span } from '../../shared/wording.js';
import { authorsOf, macroF1Of, meanF1s, mistakesOf, rangeOf, strengthOf, verdictsOf } from './figures.js';
import { conditionsPlot } from './plot.js';
import { byCorpus, conditionNotes, verdictCount } from './sentences.js';

export function conditionsSection(inputs: ReportInputs): Section[] {
  const { conditions } = inputs.results;
  if (!conditions) return [];
  const corpora = byCorpus(conditions);
  const caption =
    `Every condition. With equal data, a dot is the mean of ${DRAWS} draws, and a line their range. ` +
    'The pale line marks the study’s own F1, and right of the dashed one a text goes to the author.';
  const tables = [
    ...corpora.filter(([own]) => authorsOf(own).length > 0).map(f1Table),
    verdictTable(corpora),
  ];
  const blocks: Block[] = [
    { figure: { caption, panels: [conditionsPlot(printNames(inputs)(corpora))] } },
    ...tables.filter(({ rows }) => rows.length > 0).map((table) => ({ table })),
    { list: conditionNotes(conditions).map(({ term, rule }) => ({ term, text: rule })) },
  ];
  return [{ id: 'conditions', title: 'Conditions', blocks }];
}

export const conditionRows = (conditions: ConditionResult[]): Value[][] => [
  ['corpus', 'condition', 'author', 'f1'],
  ...conditions.flatMap((result) =>
    meanF1s(result).map((f1, verifier) => [result.corpus, result.condition, authorsOf(result)[verifier], f1]),
  ),
];

function f1Table(results: ConditionResult[]): Table {
  const [own] = results;
  return {
    id: `conditions-${own.corpus}`,
    caption: `F1 by author on ${own.corpus} under each condition; with equal data, the mean of the draws.`,
    columns: [...textColumns('Author'), ...numberColumns(...results.map(({ condition }) => condition))],
    rows: [
      ...authorsOf(own).map((author, verifier) => [
        author,
        ...results.map((result) => decimal(meanF1s(result)[verifier])),
      ]),
      ['macro-F1', ...results.map((result) => decimal(macroF1Of(result)))],
      ['mistakes', ...results.map((result) => String(Number(mistakesOf(result).toFixed(1))))],
    ],
    uses: ({ stage, corpus }) => stage === 'cross-validate' && corpus === own.corpus,
  };
}

function verdictTable(corpora: ConditionResult[][]): Table {
  return {
    id: 'conditions-verdicts',
    caption: 'The verdicts under each condition. Bold where one differs from the study’s own.',
    columns: [
      ...textColumns('Text', 'Condition', 'Verdict'),
      ...numberColumns('posterior or score', 'range over draws'),
    ],
    rows: corpora.flatMap((results) =>
      results[0].trials[0].verdicts.flatMap(({ label, decision }, text) =>
        results.map((result) => {
          const verdicts = verdictsOf(result, text);
          const strengths = verdicts.map(strengthOf);
          return [
            label,
            result.condition,
            {
              text: verdictCount(result, text),
              isStrong: verdicts.some((verdict) => verdict.decision !== decision),
            },
            decimal(mean(strengths)),
            verdicts.length > 1 ? span(rangeOf(strengths)) : '',
          ];
        }),
      ),
    ),
    uses: ({ stage, protocol }) => stage === 'train' || protocol === 'equal-data',
  };
}
