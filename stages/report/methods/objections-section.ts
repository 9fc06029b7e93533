import * as Plot from '@observablehq/plot';
import { CLOSE_ENOUGH } from '../../../lib/attribution/answers.js';
import { focusOf, type Variation } from '../../../lib/attribution/judging/attribution.js';
import { whole } from '../../../lib/general/phrases.js';
import { range } from '../../../lib/numeric/elementary.js';
import type { AttributionResult } from '../../../schemas/source/methods/results.js';
import { type Block, numberColumns, type Panel, textColumns } from '../shared/document.js';
import {
  ACCENT,
  GREY,
  INK,
  inLots,
  namedRows,
  PALE,
  panelOf,
  type PlotPart,
  rowMargin,
} from '../shared/drawing.js';
import type { Printer } from '../shared/print-names.js';
import { borrowedNote, NO_CONFIRMATIONS } from './objections.js';
import { isOf, ratioText, ratioTick } from './sentences.js';
import { exhibitId } from './statement.js';

/** More passages are folded away, and longer ones are shown by their two ends. */
const PASSAGES_SHOWN = 12;
const WORDS_SHOWN = 80;

function shortened(text: string): string {
  const words = text.split(' ');
  return words.length <= WORDS_SHOWN
    ? text
    : [...words.slice(0, WORDS_SHOWN / 2), '…', ...words.slice(-WORDS_SHOWN / 2)].join(' ');
}

export function borrowedBlocks(attribution: AttributionResult): Block[] {
  const { label, borrowed } = attribution;
  if (borrowed.length === 0) return [];
  const table = {
    id: `borrowed-${exhibitId(attribution)}`,
    caption: `The passages that ${label} shares with known texts.`,
    note: 'Each has a run of six words or more in levelled spelling, and goes on over small changes. It does not show who copied, and both may quote a third text. Lines are those of the file, or in a format without lines, of its text as it was read.',
    columns: [...numberColumns('line', 'words'), ...textColumns('In the text', 'In the source', 'Source')],
    rows: borrowed.map(({ line, words, text, source, sourceLine, sourceText }) => [
      whole(line),
      whole(words),
      shortened(text),
      shortened(sourceText),
      `${source}, line ${whole(sourceLine)}`,
    ]),
    uses: isOf(attribution),
  };
  return [
    { heading: 'Shared passages' },
    { paragraph: borrowedNote(attribution)! },
    borrowed.length > PASSAGES_SHOWN
      ? { folded: { summary: `All ${whole(borrowed.length)} passages`, blocks: [{ table }] } }
      : { table },
  ];
}

export function stabilityBlocks(attribution: AttributionResult, print: Printer): Block[] {
  const { label, focus, verdict, stability } = attribution;
  if (stability.length === 0) return [];
  const id = `stability-${exhibitId(attribution)}`;
  const rows: Variation[] = [{ ...focusOf(attribution), change: 'as judged', verdict }, ...stability];
  const table = {
    id,
    caption: `The answer on ${label}, for ${focus}, under other choices. A verdict that differs is bold.`,
    note:
      `${NO_CONFIRMATIONS} A half has fewer words, and so says less.` +
      (stability.some(({ keepsRatio, log10Lr }) => keepsRatio && log10Lr !== null)
        ? ' A ratio in brackets was not worked out again, since that needs a new model.'
        : ''),
    columns: [...textColumns('Choice'), ...numberColumns('ratio', 'close ratio'), ...textColumns('Verdict')],
    rows: rows.map((each) => [
      each.change,
      each.keepsRatio && each.log10Lr !== null ? `(${ratioText(each.log10Lr)})` : ratioText(each.log10Lr),
      ratioText(each.closeLog10Lr),
      { text: each.verdict, isStrong: each.verdict !== verdict },
    ]),
    uses: isOf(attribution),
  };
  const caption = `The close ratio (filled) and the ratio (open) of ${label} under those choices. The dashed lines are at 1/10, 3 and 10, where the verdicts part.`;
  const hasRatios = rows.some(({ log10Lr, closeLog10Lr }) => (log10Lr ?? closeLog10Lr) !== null);
  return [
    { heading: 'Under other choices' },
    { table },
    ...(hasRatios
      ? [{ figure: { caption, panels: [stabilityPlot(`${id}-figure`, print(label), print(rows))] } }]
      : []),
  ];
}

const ROW = 20;

function stabilityPlot(id: string, label: string, rows: Variation[]): Panel {
  const sizes = rows.flatMap(({ log10Lr, keepsRatio, closeLog10Lr }) => [
    keepsRatio ? 0 : log10Lr,
    closeLog10Lr,
  ]);
  const reach = Math.ceil(Math.max(1.01, ...sizes.map((value) => Math.abs(value ?? 0))));
  return panelOf(id, `${label} under other choices`, (frame) =>
    inLots(rows, ROW, frame).map((lot) => stabilityRows(lot, reach, frame.width)),
  );
}

function stabilityRows(rows: Variation[], reach: number, width: number): PlotPart {
  const names = rows.map(({ change }) => change);
  const dots = (valueOf: (row: Variation) => number | null): number[][] =>
    rows.flatMap((row, at) => (valueOf(row) === null ? [] : [[valueOf(row)!, at]]));
  const ratios = dots(({ log10Lr, keepsRatio }) => (keepsRatio ? null : log10Lr));
  const close = dots(({ closeLog10Lr }) => closeLog10Lr);
  return {
    ...namedRows(names, rowMargin(names, width / 2)),
    height: 52 + ROW * rows.length,
    marginTop: 8,
    marginRight: 30,
    marginBottom: 44,
    x: {
      label: 'ratio',
      labelArrow: false,
      labelAnchor: 'center',
      inset: 8,
      domain: [-reach, reach],
      ticks: range(2 * reach + 1).map((step) => step - reach),
      tickFormat: ratioTick,
    },
    marks: [
      Plot.ruleY(range(rows.length), { stroke: PALE, strokeWidth: 0.5 }),
      Plot.ruleX([-1, CLOSE_ENOUGH, 1], { stroke: GREY, strokeDasharray: '4,3' }),
      Plot.dot(ratios, { r: 5.5, stroke: INK }),
      Plot.dot(close, { r: 4, fill: ACCENT }),
    ],
  };
}
