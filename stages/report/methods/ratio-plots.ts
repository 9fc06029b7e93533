import * as Plot from '@observablehq/plot';
import { focusOf, strongestFirst } from '../../../lib/attribution/judging/attribution.js';
import type { Strength } from '../../../lib/attribution/judging/weigh.js';
import { counted } from '../../../lib/general/phrases.js';
import { range } from '../../../lib/numeric/elementary.js';
import type { AttributionResult } from '../../../schemas/source/methods/results.js';
import type { Panel } from '../shared/document.js';
import {
  ACCENT,
  GREY,
  heading,
  INK,
  namedRows,
  PALE,
  type PlotPart,
  rowMargin,
  stackPlots,
  WIDE,
} from '../shared/drawing.js';
import { fitted } from '../shared/lettering/fitting.js';
import { widest } from '../shared/lettering/width.js';
import { signed } from '../shared/wording.js';
import { methodLabel, ratioText, ratioTick } from './sentences.js';

const ROW = 19;
const NAMES = 420;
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
function dotRows(rows: DotRow[], x: Plot.ScaleOptions, alignedWith = rows): PlotPart {
  const position = { x: valueOf, y: (_: unknown, index: number) => index };
  return {
    ...namedRows(rows.map(nameOf), rowMargin(alignedWith.map(nameOf), NAMES)),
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
  const plot = dotRows(rows, evidenceAxis(rows, `for ${focus}`, WIDE / 2));
  return { id, svg: stackPlots(`${label} among the controls`, WIDE, [plot]) };
}

/** Takes text × method. */
export function answersPlot(texts: AttributionResult[][]): Panel {
  const calibrated = texts.filter(([first]) => focusOf(first).log10Lr !== null);
  const x = evidenceAxis(calibrated.flat().map(focusOf), 'for the author', WIDE / 2);
  const rows = calibrated.map((own) =>
    own.map((each) => ({
      ...focusOf(each),
      name: each.asked ? methodLabel(each.method) : `${methodLabel(each.method)}: ${each.focus}`,
      isMarked: focusOf(each).answer !== 'undecided',
    })),
  );
  const plots = calibrated.flatMap((own, at) => [
    heading(`${own[0].label}${own[0].asked ? `, for ${own[0].asked}` : ''}, against ${own[0].corpus}`, WIDE),
    dotRows(rows[at], x, rows.flat()),
  ]);
  return { id: 'ratios', svg: stackPlots('Each method’s ratio for each text', WIDE, plots) };
}
