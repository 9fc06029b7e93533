import * as Plot from '@observablehq/plot';
import { focusOf, strongestFirst } from '../../../lib/attribution/judge.js';
import type { Evidence } from '../../../lib/attribution/weigh.js';
import { counted, whole } from '../../../lib/general/phrases.js';
import { range } from '../../../lib/numeric/elementary.js';
import type { AttributionResult } from '../../../schemas/source/methods/results.js';
import type { Panel } from '../shared/document.js';
import { ACCENT, GREY, INK, PALE, plotHeading, shortened, stackPlots, WIDE } from '../shared/drawing.js';
import { signed } from '../shared/wording.js';
import { methodLabel, ratioText } from './sentences.js';

const ROW = 19;
const BAND = { fill: '#f0ece4' };

const valueOf = ({ log10Lr, score }: Evidence): number => log10Lr ?? score;

/** An axis of ratios in powers of ten that shows the undecided band whole; without ratios, an axis of scores. */
function evidenceAxis(values: Evidence[], about: string): Plot.ScaleOptions {
  const common = { labelArrow: false, labelAnchor: 'center', inset: 8 } as const;
  if (values.some(({ log10Lr }) => log10Lr === null))
    return { ...common, label: `score ${about}`, nice: true };
  const [low, high] = [
    Math.floor(Math.min(-1.01, ...values.map(valueOf))),
    Math.ceil(Math.max(1.01, ...values.map(valueOf))),
  ];
  const tickFormat = (power: number): string => (power === 0 ? '1' : ratioText(power));
  return {
    ...common,
    label: `ratio ${about}`,
    domain: [low, high],
    ticks: range(high - low + 1).map((step) => low + step),
    tickFormat,
  };
}

/** One row for each, with a dot that is filled if the row is marked. */
function dotRows(
  rows: (Evidence & { name: string; isMarked: boolean })[],
  x: Plot.ScaleOptions,
  heading?: string,
): Plot.PlotOptions & { height: number } {
  const position = { x: valueOf, y: (_: unknown, index: number) => index };
  const marginTop = heading ? 30 : 6;
  return {
    height: marginTop + 40 + ROW * rows.length,
    marginTop,
    marginLeft: 260,
    marginRight: 60,
    marginBottom: 40,
    x,
    y: {
      type: 'band',
      domain: range(rows.length),
      label: null,
      tickSize: 0,
      tickFormat: (index: number) => shortened(rows[index].name, 40),
    },
    color: { type: 'identity' },
    marks: [
      heading ? plotHeading(shortened(heading, 80), { fontWeight: 'bold', fontSize: 13 }) : null,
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
        text: (row: Evidence) => (row.log10Lr === null ? signed(row.score) : ratioText(row.log10Lr)),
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
  return {
    id,
    svg: stackPlots(`${label} among the controls`, WIDE, [dotRows(rows, evidenceAxis(rows, `for ${focus}`))]),
  };
}

/** Takes text × method. */
export function answersPlot(texts: AttributionResult[][]): Panel {
  const calibrated = texts.filter(([first]) => focusOf(first).log10Lr !== null);
  const x = evidenceAxis(calibrated.flat().map(focusOf), 'for the author');
  const plots = calibrated.map((own) =>
    dotRows(
      own.map((each) => ({
        ...focusOf(each),
        name: each.asked ? methodLabel(each.method) : `${methodLabel(each.method)}: ${each.focus}`,
        isMarked: focusOf(each).answer !== 'undecided',
      })),
      x,
      `${own[0].label}${own[0].asked ? `, for ${own[0].asked}` : ''}, against ${own[0].corpus}`,
    ),
  );
  return { id: 'ratios', svg: stackPlots('Each method’s ratio for each text', WIDE, plots) };
}

export function alongPlot(id: string, { label, focus, stretches: windows }: AttributionResult): Panel {
  const position = {
    x: ({ firstWord, words }: (typeof windows)[number]) => firstWord + words / 2,
    y: valueOf,
  };
  const last = windows.at(-1)!;
  const svg = stackPlots(`${label}, window by window`, WIDE, [
    {
      height: 240,
      marginLeft: 64,
      marginBottom: 38,
      x: {
        label: 'word',
        labelArrow: false,
        labelAnchor: 'center',
        domain: [0, last.firstWord + last.words],
        ticks: 8,
        tickFormat: whole,
      },
      y: evidenceAxis(windows, `for ${shortened(focus, 24)}`),
      marks: [
        last.log10Lr === null ? null : Plot.rectY([0], { y1: -1, y2: 1, ...BAND }),
        Plot.ruleY([0], { stroke: GREY }),
        Plot.line(windows, { ...position, stroke: GREY }),
        Plot.dot(windows, { ...position, r: 4, fill: ACCENT }),
      ],
    },
  ]);
  return { id, svg };
}
