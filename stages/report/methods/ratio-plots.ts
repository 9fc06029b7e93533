import * as Plot from '@observablehq/plot';
import { focusOf, strongestFirst } from '../../../lib/attribution/judging/attribution.js';
import type { Strength } from '../../../lib/attribution/judging/weigh.js';
import { counted } from '../../../lib/general/phrases.js';
import { range } from '../../../lib/numeric/elementary.js';
import type { AttributionResult } from '../../../schemas/source/methods/results.js';
import type { Frame, Panel } from '../shared/document.js';
import {
  ACCENT,
  GREY,
  heading,
  INK,
  inLots,
  namedRows,
  PALE,
  panelOf,
  type PlotPart,
  rowMargin,
} from '../shared/drawing.js';
import { fitted } from '../shared/lettering/fitting.js';
import { widest } from '../shared/lettering/width.js';
import { signed } from '../shared/wording.js';
import { methodLabel, ratioText, ratioTick } from './sentences.js';

const ROW = 19;
/** The most that the names take of the width. */
const NAMES = 0.48;
export const BAND = { fill: '#f0ece4' };

type DotRow = Strength & { name: string; isMarked: boolean };

const nameOf = ({ name }: DotRow): string => name;

export const valueOf = ({ log10Lr, score }: Strength): number => log10Lr ?? score;

export const valueText = ({ log10Lr, score }: Strength): string =>
  log10Lr === null ? signed(score) : ratioText(log10Lr);

/** An axis of ratios in powers of ten that shows the undecided band whole; without ratios, an axis of scores. */
export function evidenceAxis(values: Strength[], about: string, length: number): Plot.ScaleOptions {
  const labelled = (what: string): string => fitted([`${what} ${about}`], length)[0];
  const common = { labelArrow: false, labelAnchor: 'center', inset: 8 } as const;
  if (values.some(({ log10Lr }) => log10Lr === null))
    return { ...common, label: labelled('score'), nice: true };
  const low = Math.floor(Math.min(-1.01, ...values.map(valueOf)));
  const high = Math.ceil(Math.max(1.01, ...values.map(valueOf)));
  return {
    ...common,
    label: labelled('ratio'),
    domain: [low, high],
    ticks: range(high - low + 1).map((step) => low + step),
    tickFormat: ratioTick,
  };
}

/** One row for each, with a dot that is filled if the row is marked. */
const dotRows = (rows: DotRow[], x: Plot.ScaleOptions, frame: Frame, alignedWith = rows): PlotPart[] =>
  inLots(rows, ROW, frame).map((lot) => lotOfRows(lot, x, frame.width, alignedWith));

function lotOfRows(rows: DotRow[], x: Plot.ScaleOptions, width: number, alignedWith: DotRow[]): PlotPart {
  const position = { x: valueOf, y: (_: unknown, index: number) => index };
  return {
    ...namedRows(rows.map(nameOf), rowMargin(alignedWith.map(nameOf), NAMES * width)),
    height: 46 + ROW * rows.length,
    marginTop: 6,
    marginRight: Math.max(60, 12 + widest(alignedWith.map(valueText))),
    marginBottom: 40,
    x,
    color: { type: 'identity' },
    marks: [
      rows[0].log10Lr === null ? null : Plot.rectX([0], { x1: -1, x2: 1, ...BAND }),
      Plot.ruleY(rows, { y: position.y, stroke: PALE, strokeWidth: 0.5 }),
      Plot.ruleX([0], { stroke: GREY }),
      Plot.dot(rows, {
        ...position,
        r: 4.5,
        stroke: INK,
        fill: ({ isMarked }: { isMarked: boolean }) => (isMarked ? ACCENT : '#fff'),
      }),
      Plot.text(rows, {
        y: position.y,
        frameAnchor: 'right',
        text: valueText,
        dx: 9,
        textAnchor: 'start',
        fontSize: 11,
      }),
    ],
  };
}

export function controlsPlot(id: string, attribution: AttributionResult): Panel {
  const { label, focus, controls, words } = attribution;
  const rows = [
    ...controls.map((control) => ({
      ...control,
      name: control.words < words ? `(${counted(control.words, 'word')}) ${control.name}` : control.name,
      isMarked: false,
    })),
    { ...focusOf(attribution), name: label, isMarked: true },
  ]
    .filter(({ log10Lr }) => (log10Lr === null) === (focusOf(attribution).log10Lr === null))
    .sort(strongestFirst);
  return panelOf(id, `${label} among the controls`, (frame) =>
    dotRows(rows, evidenceAxis(rows, `for ${focus}`, 0.4 * frame.width), frame),
  );
}

/** Takes text × method. */
export function answersPlot(texts: AttributionResult[][]): Panel {
  const calibrated = texts.filter(([first]) => focusOf(first).log10Lr !== null);
  const rows = calibrated.map((own) =>
    own.map((each) => ({
      ...focusOf(each),
      name: each.asked ? methodLabel(each.method) : `${methodLabel(each.method)}: ${each.focus}`,
      isMarked: focusOf(each).answer !== 'undecided',
    })),
  );
  return panelOf('ratios', 'Each method’s ratio for each text', (frame) => {
    const x = evidenceAxis(rows.flat(), 'for the author', frame.width / 2);
    return calibrated.flatMap(([{ label, asked, corpus }], at) => [
      heading(`${label}${asked ? `, for ${asked}` : ''}, against ${corpus}`, frame.width),
      ...dotRows(rows[at], x, frame, rows.flat()),
    ]);
  });
}
