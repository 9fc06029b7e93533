import * as Plot from '@observablehq/plot';
import type { PairRecord } from '../../../lib/attribution/calibrating/track-record.js';
import { whole } from '../../../lib/general/phrases.js';
import { asinh, sum } from '../../../lib/numeric/elementary.js';
import type { Panel } from '../shared/document.js';
import { ACCENT, GREY, heading, INK, PALE, panelOf, type Part, textAt } from '../shared/drawing.js';
import { wrapped } from '../shared/lettering/fitting.js';
import { lineHeight, widest } from '../shared/lettering/width.js';

const ON_SCREEN = { width: 360 };
const FRAME = { height: 270, marginLeft: 44, marginRight: 14, marginTop: 24, marginBottom: 58 };
const AXIS = { labelArrow: false, labelAnchor: 'center' } as const;
const BOLD = { isBold: true };
const Z_TICKS = [-10, -3, -1, 0, 1, 3, 10, 30, 100];

/** The false pairs hang below the line, so that neither kind hides the other, also in grey print. */
export function distributionPlot(
  id: string,
  { distribution }: PairRecord,
  text: { label: string; z: number },
  kinds: [string, string],
): Panel {
  const bars = (['truePairs', 'falsePairs'] as const).map((kind, index) => {
    const total = sum(distribution.map((bar) => bar[kind]));
    const shares = distribution.map((bar) => ({
      x1: asinh(bar.from),
      x2: asinh(bar.to),
      y: ((index === 0 ? 100 : -100) * bar[kind]) / total,
    }));
    return [
      Plot.rectY(shares, { x1: 'x1', x2: 'x2', y: 'y', fill: index === 0 ? ACCENT : PALE, insetRight: 0.5 }),
      Plot.text([`■ ${kinds[index]} (${whole(total)})`], {
        frameAnchor: index === 0 ? 'bottom-left' : 'bottom-right',
        dy: 54,
        fill: index === 0 ? ACCENT : GREY,
      }),
    ];
  });
  const low = Math.min(distribution[0].from, text.z);
  const high = Math.max(distribution.at(-1)!.to, text.z);
  const parts = (width: number): Part[] => {
    const lines = wrapped(text.label, width - 8, BOLD);
    const half = widest(lines, BOLD) / 2 + 4;
    const extra = lineHeight() * (lines.length - 1);
    return [
      heading('Known pairs', width),
      {
        ...FRAME,
        height: FRAME.height + extra,
        marginTop: FRAME.marginTop + extra,
        x: {
          ...AXIS,
          label: 'score',
          labelOffset: 34,
          inset: 6,
          ticks: Z_TICKS.filter((z) => z >= low && z <= high).map(asinh),
          tickFormat: (x: number) => String(Math.round(Math.sinh(x))).replace('-', '−'),
        },
        y: {
          ...AXIS,
          label: '% of such pairs',
          inset: 16,
          ticks: 5,
          tickFormat: (y: number) => String(Math.abs(y)),
        },
        marks: [
          bars.map(([shares]) => shares),
          Plot.ruleY([0], { stroke: GREY }),
          Plot.ruleX([asinh(text.z)], { stroke: INK, strokeWidth: 2 }),
          bars.map(([, label]) => label),
        ],
        over: (pixelOf) => {
          const x = Math.max(half, Math.min(width - half, pixelOf(asinh(text.z), 0).x));
          return lines
            .map((line, at) =>
              textAt({ x, y: 13 + lineHeight() * at }, { ...BOLD, text: line, anchor: 'middle' }),
            )
            .join('');
        },
      },
    ];
  };
  return panelOf(
    id,
    `The score of ${text.label} against those of known pairs`,
    ({ width }) => parts(width),
    ON_SCREEN,
  );
}

export function reliabilityPlot(id: string, title: string, { reliability }: PairRecord): Panel {
  const share = { ...AXIS, domain: [0, 1], ticks: 4, inset: 8 };
  const position = { x: 'promised', y: 'found' };
  const diagonal = [0, 1].map((end) => [end, end]);
  const about = `${title}: the share of true pairs that the ratios promise, against the share found`;
  return panelOf(
    id,
    about,
    ({ width }) => [
      heading(title, width),
      {
        ...FRAME,
        x: { ...share, labelOffset: 34, label: 'share of true pairs that the ratios promise' },
        y: { ...share, label: 'share found' },
        r: { range: [2, 8] },
        marks: [
          Plot.line(diagonal, { stroke: GREY, strokeDasharray: '4,3' }),
          Plot.line(reliability, { ...position, stroke: PALE }),
          Plot.dot(reliability, { ...position, r: 'pairs', fill: ACCENT }),
        ],
      },
    ],
    ON_SCREEN,
  );
}
