import { VERDICTS } from '../../lib/attribution/answers.js';
import { WHOLE } from '../../lib/attribution/close/lengths.js';
import { type CaseOutcome, verdictCounts } from '../../lib/attribution/findings/settled.js';
import { groupBy } from '../../lib/general/groups.js';
import { counted, listed, whole } from '../../lib/general/phrases.js';
import { SETTLED_RESULTS, type SettledResults } from '../../schemas/source/methods/settled.js';
import { closeRecordLine, closeRecordSection, closeRecordSheet } from './methods/close-record-section.js';
import { methodSentences, VERDICT_RULE } from './methods/method.js';
import { settledNumbers } from './methods/numbers.js';
import { METRIC_NAMES, ratioText } from './methods/sentences.js';
import { settledPlot } from './methods/settled-plot.js';
import { reportOf } from './shared/assemble.js';
import type { Contents } from './shared/compose.js';
import {
  type Block,
  grouped,
  numberColumns,
  type Section,
  type Table,
  textColumns,
} from './shared/document.js';
import type { ReportInputs } from './shared/inputs.js';
import { cautionsOf, warningLine } from './shared/summary.js';
import { decimal, NONE, span, yesNo } from './shared/wording.js';

type Judged = SettledResults['methods'][number];

const uses = (): boolean => true;

export const run = reportOf(SETTLED_RESULTS, settledContents);

function settledContents(inputs: ReportInputs<SettledResults>): Contents {
  const { results } = inputs;
  const { methods, warnings, closeRecord } = results;
  const [first] = methods;
  const lines = methods.map((each) => `${each.method}: ${tally(each)}`);
  const ofClose = closeRecord ? [closeRecordLine(closeRecord)] : [];
  const closeMerit = closeRecord?.fromAll[WHOLE] ?? first.closeRatio;
  const cautions = cautionsOf(results);
  const paragraph =
    'Each text is judged for the claimed author, from that author’s secure works and the library, which lacks the claimed and the true author. ' +
    'The close ratio was fitted on the built-in cases, so each of those gets it from a fit without its author’s cases. The sets of habits were chosen with these cases in view, and so the figures flatter them.';
  const sections: Section[] = [
    ...(closeRecord ? [closeRecordSection(closeRecord)] : []),
    {
      id: 'verdicts',
      title: `The verdicts with the library, on ${counted(first.cases.length, 'case')}`,
      blocks: [
        { paragraph },
        { table: countsTable(methods) },
        { table: meritTable(methods) },
        {
          figure: {
            caption: `Each case by the two ratios of ${first.method}. The verdict is “author” in the upper right corner, and “not” in the bands to the left and below.`,
            panels: [settledPlot(first.cases)],
          },
        },
      ],
    },
    {
      id: 'failures',
      title: 'The failures',
      blocks: [{ list: methods.map((each) => ({ term: `${each.method}.`, text: failures(each) })) }],
    },
    {
      id: 'cases',
      title: 'Case by case',
      blocks: methods.map((each, at): Block =>
        at === 0
          ? { table: casesTable(each) }
          : { folded: { summary: each.method, blocks: [{ table: casesTable(each) }] } },
      ),
    },
    ...(warnings.length > 0
      ? [
          {
            id: 'warnings',
            title: 'Warnings',
            blocks: [{ list: warnings.map((warning) => ({ text: warningLine(warning) })) }],
          },
        ]
      : []),
  ];
  return {
    title: results.study.title,
    answer: {
      headline: `${first.method} ${tally(first)}`,
      explanation: [
        'The verdict “author” needs a ratio of 10 against other writers, and a close ratio of 3 against a pupil, imitator or neighbour.',
        ...ofClose,
      ].join(' '),
      tiles: closeMerit
        ? (['auc', 'cllr'] as const).map((key) => ({
            value: decimal(closeMerit[key].value),
            label: `${METRIC_NAMES[key]} of the close ratio, on ${counted((closeRecord ?? first).cases.length, 'case')}`,
          }))
        : [],
      cautions,
    },
    sections,
    method: [
      ...methodSentences(results.settings!),
      `Each of ${counted(first.cases.length, 'case')} with a known answer was judged for its claimed author, from that author’s secure works and the library, which lacked the claimed and the true author.`,
      VERDICT_RULE,
    ],
    sheets: {
      ...(closeRecord && { 'close-ratio': closeRecordSheet(closeRecord) }),
      settled: [
        ['case', 'claimed', 'truth', 'kind', 'method', 'log10_lr', 'close_log10_lr', 'verdict'],
        ...methods.flatMap(({ method, cases }) =>
          cases.map((each) => [
            each.name,
            each.claimed,
            yesNo(each.isGenuine),
            each.kind,
            method,
            each.log10Lr ?? undefined,
            each.closeLog10Lr ?? undefined,
            each.verdict,
          ]),
        ),
      ],
    },
    numbers: settledNumbers(results),
    summary: [...ofClose, ...lines, ...cautions],
    warnings,
    corpora: [],
  };
}

function given(cases: CaseOutcome[], isGenuine: boolean): number {
  return verdictCounts(cases.filter((each) => each.isGenuine === isGenuine)).author;
}

function tally({ cases }: Judged): string {
  const genuine = cases.filter(({ isGenuine }) => isGenuine).length;
  const others = cases.length - genuine;
  if (genuine === 0)
    return `gives the author ${given(cases, false)} of ${counted(others, 'work')} by others.`;
  const rightly = `gives the author ${given(cases, true)} of ${counted(genuine, 'genuine work')}`;
  return others === 0
    ? `${rightly}.`
    : `${rightly}, and ${given(cases, false)} of ${others} that are not theirs.`;
}

function failures({ cases }: Judged): string {
  const names = (isGenuine: boolean, ...verdicts: string[]): string =>
    listed(
      cases
        .filter((each) => each.isGenuine === isGenuine && verdicts.includes(each.verdict))
        .map(({ name }) => name),
    ) || 'none';
  return `Wrongly given to the author: ${names(false, 'author')}. Wrongly denied to them: ${names(true, 'not')}. Genuine, and left open: ${names(true, 'resembles', 'undecided')}.`;
}

function countsTable(methods: Judged[]): Table {
  return {
    id: 'verdicts',
    caption: 'The verdicts by kind of case.',
    note: 'Cross-genre works are genuine, and of another genre than the known ones. Spurious works were handed down as the author’s; a neighbour’s were not.',
    columns: [...textColumns('Method', 'Kind', 'The author’s'), ...numberColumns('cases', ...VERDICTS)],
    rows: methods.flatMap(({ method, cases }) =>
      [
        ...groupBy(
          cases.toSorted((a, b) => Number(b.isGenuine) - Number(a.isGenuine)),
          ({ kind, isGenuine }) => `${kind} ${isGenuine}`,
        ).values(),
      ].map((own) => [
        method,
        own[0].kind,
        yesNo(own[0].isGenuine),
        whole(own.length),
        ...Object.values(verdictCounts(own)).map(whole),
      ]),
    ),
    uses,
  };
}

function meritTable(methods: Judged[]): Table {
  const rows = [
    ...methods.map(({ method, ratio }) => [`The ratio of ${method}`, ratio] as const),
    ['The close ratio', methods[0].closeRatio] as const,
  ];
  return {
    id: 'ratios',
    caption: 'How well each ratio tells genuine works from the others.',
    note: 'AUC is the chance that a genuine work gets a higher ratio than another. Cllr is the cost of the ratios: 0 is perfect, 1 says nothing, and more misleads. The 95 % intervals draw the claimed authors, whose cases are not independent.',
    columns: [
      ...textColumns('Ratio'),
      ...['AUC', 'Cllr'].flatMap((name) => grouped(name, numberColumns('value', 'interval'))),
    ],
    rows: rows.map(([name, merit]) => [
      name,
      ...(['auc', 'cllr'] as const).flatMap((key) =>
        merit ? [decimal(merit[key].value), span(merit[key].interval)] : [NONE, NONE],
      ),
    ]),
    uses,
  };
}

function casesTable({ method, cases }: Judged): Table {
  return {
    id: `cases-${method}`,
    caption: `Each case, by ${method}. A wrong verdict is bold.`,
    columns: [
      ...textColumns('Case', 'Kind', 'The author’s'),
      ...numberColumns('words', 'ratio', 'close ratio'),
      ...textColumns('Verdict'),
    ],
    rows: cases.map(({ name, kind, isGenuine, words, log10Lr, closeLog10Lr, verdict }) => [
      name,
      kind,
      yesNo(isGenuine),
      whole(words),
      ratioText(log10Lr),
      ratioText(closeLog10Lr),
      { text: verdict, isStrong: verdict === (isGenuine ? 'not' : 'author') },
    ]),
    uses: ({ learner }) => learner === method,
  };
}
