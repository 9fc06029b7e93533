// The close ratio alone, on all the settled cases.
import { answerTo, isClose } from '../../../lib/attribution/answers.js';
import { lengthName, WHOLE } from '../../../lib/attribution/close/lengths.js';
import type { CloseOutcome } from '../../../lib/attribution/close/record.js';
import { talliesByLength, tallyOf } from '../../../lib/attribution/close/tallies.js';
import type { CloseRecord } from '../../../lib/attribution/findings/close-record.js';
import type { RatioMerit } from '../../../lib/attribution/findings/settled.js';
import { groupBy } from '../../../lib/general/groups.js';
import { listed, whole } from '../../../lib/general/phrases.js';
import { grouped, numberColumns, type Section, type Table, textColumns } from '../shared/document.js';
import type { Value } from '../shared/exports/csv.js';
import { decimal, span, yesNo } from '../shared/wording.js';
import { ratioText } from './sentences.js';

const uses = (): boolean => false;

export function closeRecordLine({ cases }: CloseRecord): string {
  const { genuine, other } = talliesByLength(cases, 'fromAll')[WHOLE];
  return `The close ratio reaches 3 for ${genuine.yes} of ${genuine.cases} genuine works, and for ${other.yes} of ${other.cases} that are not the author’s.`;
}

export const closeRecordSection = (record: CloseRecord): Section => ({
  id: 'close-ratio',
  title: `The close ratio on ${record.cases.length} cases`,
  blocks: [
    {
      paragraph:
        'Each text is judged from the claimed author’s secure works alone, by the counts that come with medlatin. The reference lacks the claimed and the true author, and the calibration lacks the claimed author’s cases. The cases are model-labelled. The habits and the design were chosen with them in view, so the figures flatter them.',
    },
    { table: kindsTable(record.cases) },
    { table: lengthsTable(record) },
    { list: failures(record.cases) },
    { folded: { summary: 'Case by case', blocks: [{ table: casesTable(record.cases) }] } },
  ],
});

function kindsTable(cases: CloseOutcome[]): Table {
  const genuineFirst = cases.toSorted((a, b) => Number(b.isGenuine) - Number(a.isGenuine));
  const groups = [...groupBy(genuineFirst, ({ kind }) => kind).values()].map((own) => ({
    name: own[0].kind,
    own,
  }));
  const verse = [true, false].map((kind) => ({
    name: 'verse, of any kind',
    own: cases.filter(({ form, isGenuine }) => form === 'verse' && isGenuine === kind),
  }));
  return {
    id: 'close-by-kind',
    caption: 'The close ratio of whole texts, by kind of case.',
    columns: [
      ...textColumns('Kind', 'The author’s'),
      ...numberColumns('cases', '3 or more', 'between', '1/10 or less'),
    ],
    rows: [...groups, ...verse].map(({ name, own }) => {
      const { cases: all, yes, no } = tallyOf(own.map(({ fromAll }) => fromAll[WHOLE]));
      return [name, yesNo(own[0].isGenuine), ...[all, yes, all - yes - no, no].map(whole)];
    }),
    uses,
  };
}

function lengthsTable(record: CloseRecord): Table {
  const row = (
    names: string[],
    cases: CloseOutcome[],
    key: 'fromAll' | 'fromOne',
    length: number,
    merit: RatioMerit,
  ): string[] => {
    const { genuine, other } = talliesByLength(cases, key)[length];
    return [
      ...names,
      ...[genuine.yes, other.yes, genuine.no, other.no].map(whole),
      ...[merit.auc, merit.cllr].flatMap(({ value, interval }) => [decimal(value), span(interval)]),
    ];
  };
  const byLength = (key: 'fromAll' | 'fromOne', name: string): string[][] =>
    record[key]
      .map((merit, length) => row([name, lengthName(length)], record.cases, key, length, merit))
      .reverse();
  const verse = record.cases.filter(({ form }) => form === 'verse');
  return {
    id: 'close-by-length',
    caption: 'The close ratio by the length of the text, from all the known works and from the first alone.',
    note: 'A text is cut to its first words. AUC is the chance that a genuine work gets a higher ratio than another. Cllr is the cost of the ratios: 0 is perfect, and 1 says nothing. The 95 % intervals draw the claimed authors.',
    columns: [
      ...textColumns('Known works', 'Words'),
      ...['3 or more', '1/10 or less'].flatMap((name) => grouped(name, numberColumns('genuine', 'others'))),
      ...['AUC', 'Cllr'].flatMap((name) => grouped(name, numberColumns('value', 'interval'))),
    ],
    rows: [
      ...byLength('fromAll', 'all'),
      row(['all', 'whole, verse only'], verse, 'fromAll', WHOLE, record.verse),
      ...byLength('fromOne', 'one'),
    ],
    uses,
  };
}

const isWrong = ({ isGenuine, fromAll }: CloseOutcome): boolean =>
  isGenuine ? answerTo(fromAll[WHOLE]) === 'no' : isClose(fromAll[WHOLE]);

const failures = (cases: CloseOutcome[]): { term: string; text: string }[] =>
  [false, true].map((kind) => {
    const wrong = cases.filter((each) => each.isGenuine === kind && isWrong(each));
    return {
      term: kind ? 'Wrongly denied to the author:' : 'Wrongly given to the author:',
      text: `${listed(wrong.map(({ name, fromAll }) => `${name} (${ratioText(fromAll[WHOLE])})`)) || 'none'}.`,
    };
  });

const casesTable = (cases: CloseOutcome[]): Table => ({
  id: 'close-cases',
  caption: 'The close ratio of each whole text. One that misleads is bold.',
  columns: [...textColumns('Case', 'Kind', 'The author’s'), ...numberColumns('words', 'close ratio')],
  rows: cases.map((each) => [
    each.name,
    each.kind,
    yesNo(each.isGenuine),
    whole(each.words),
    { text: ratioText(each.fromAll[WHOLE]), isStrong: isWrong(each) },
  ]),
  uses,
});

export const closeRecordSheet = ({ cases }: CloseRecord): Value[][] => [
  ['case', 'claimed', 'truth', 'kind', 'form', 'cut_to', 'close_log10_lr', 'close_log10_lr_one_work'],
  ...cases.flatMap(({ name, claimed, isGenuine, kind, form, fromAll, fromOne }) =>
    fromAll.map((log10Lr, length) => [
      name,
      claimed,
      yesNo(isGenuine),
      kind,
      form,
      lengthName(length),
      log10Lr,
      fromOne[length],
    ]),
  ),
];
