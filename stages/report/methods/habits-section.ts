import * as Plot from '@observablehq/plot';
import type { TellingHabits, TellingSet } from '../../../lib/attribution/close/telling-habits.js';
import { counted, whole } from '../../../lib/general/phrases.js';
import { range, sum } from '../../../lib/numeric/elementary.js';
import type { AttributionResult } from '../../../schemas/source/methods/results.js';
import { type Block, numberColumns, type Panel, type Table, textColumns } from '../shared/document.js';
import { ACCENT, INK, namedRows, PALE, panelOf, type PlotPart, rowMargin } from '../shared/drawing.js';
import type { Printer } from '../shared/print-names.js';
import { signed } from '../shared/wording.js';
import { isOf } from './sentences.js';
import { exhibitId } from './statement.js';

const ENDING_NAMES: Record<string, string> = { '-vowel': 'a final vowel', '-m': 'a final m' };
const BEFORE: Record<string, string> = { v: ' before a vowel', c: ' before a consonant' };

function choiceName(choice: string): string {
  const [form, before] = choice.split('+');
  return (ENDING_NAMES[form] ?? form) + (BEFORE[before] ?? '');
}

export function habitBlocks(attribution: AttributionResult, print: Printer): Block[] {
  const { label, focus, habits } = attribution;
  if (!habits || habits.sets.length === 0) return [];
  const id = exhibitId(attribution);
  const direction = ({ weight }: TellingSet): string => (weight > 0 ? 'for' : 'against');
  const table = {
    id: `habits-${id}`,
    caption: `The choices of ${label} that speak most for and against ${focus}.`,
    note: 'Each row is a set of words that do the same work, counted in levelled spelling; … stands for a word’s other forms. A set speaks for the author if the text takes its words about as often, or as seldom, as they do, and writers usually differ in it.',
    columns: [...textColumns('Speaks', 'In the text', `In ${focus}`), ...numberColumns('weight')],
    rows: habits.sets.map((set) => [
      { text: direction(set), isStrong: true },
      ...[set.inText, set.inAuthor].map((counts) =>
        set.choices.map((choice, at) => `${choiceName(choice)} ${whole(counts[at])}`).join(', '),
      ),
      signed(set.weight).slice(0, -1),
    ]),
    uses: isOf(attribution),
  };
  const caption =
    `${label} (filled) among ${counted(Math.max(1, habits.ownAgreements.length), 'work')} of ${focus} (open). ` +
    (habits.ownAgreements.length > 0
      ? 'Above: how well each agrees with the author’s other works in all habits together. Below: the'
      : 'The') +
    ' share of the most telling choice in each set of the table, with the text’s own count.';
  const passages = habits.sets.map((set) => ({
    term: `${set.choices.map(choiceName).join(' | ')} (${direction(set)}), from word ${whole(set.passage.firstWord)}:`,
    text: `… ${set.passage.text} …`,
  }));
  return [
    { heading: 'Habits' },
    { table },
    { figure: { caption, panels: [habitsPlot(`habits-figure-${id}`, print(label), habits)] } },
    {
      folded: {
        summary: 'Passages to read: where each of these choices is densest',
        blocks: [{ list: passages }],
      },
    },
    { table: nearestTable(attribution, habits) },
  ];
}

const nearestTable = (attribution: AttributionResult, { nearest }: TellingHabits): Table => ({
  id: `reference-${exhibitId(attribution)}`,
  caption: `The reference writers whose habits are nearest to ${attribution.label}.`,
  note: 'They are no candidates. The nearer they are to the text and to the author, the less it says that those two are near each other.',
  columns: textColumns('Writer', 'Nearest work'),
  rows: nearest.map(({ author, title }) => [author, title]),
  uses: isOf(attribution),
});

const ALL = 'all habits';

const habitsPlot = (id: string, label: string, habits: TellingHabits): Panel =>
  panelOf(id, `The habits of ${label} among the author’s own works`, ({ width }) =>
    habitsParts(habits, width),
  );

function habitsParts({ agreement, ownAgreements, sets }: TellingHabits, width: number): PlotPart[] {
  const shares = sets.map(({ choices, inText, telling, shares: own, weight }) => ({
    name: `${choiceName(choices[telling])}, ${whole(inText[telling])} of ${whole(sum(inText))} (speaks ${weight > 0 ? 'for' : 'against'})`,
    own,
    text: inText[telling] / sum(inText),
  }));
  const margin = rowMargin([ALL, ...shares.map(({ name }) => name)], width / 2);
  const strips = (rows: { name: string; own: number[]; text: number }[], x: Plot.ScaleOptions): PlotPart => ({
    ...namedRows(
      rows.map(({ name }) => name),
      margin,
    ),
    height: 52 + 22 * rows.length,
    marginTop: 8,
    marginBottom: 44,
    x: { labelArrow: false, labelAnchor: 'center', inset: 10, ...x },
    marks: [
      Plot.ruleY(range(rows.length), { stroke: PALE, strokeWidth: 0.5 }),
      Plot.dot(
        rows.flatMap(({ own }, row) => own.map((value) => [value, row])),
        { r: 3.5, stroke: INK, strokeOpacity: 0.7 },
      ),
      Plot.dot(
        rows.map(({ text }, row) => [text, row]),
        { r: 5, fill: ACCENT },
      ),
    ],
  });
  const plots = [
    strips(shares, {
      label: 'share of its set',
      domain: [0, 1],
      ticks: 5,
      tickFormat: (share: number) => `${Math.round(100 * share)} %`,
    }),
  ];
  if (ownAgreements.length > 0)
    plots.unshift(
      strips([{ name: ALL, own: ownAgreements, text: agreement }], {
        label: 'agreement with the author',
        nice: true,
        zero: true,
      }),
    );
  return plots;
}
