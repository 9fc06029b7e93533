import * as Plot from '@observablehq/plot';
import { whole } from '../../../lib/general/phrases.js';
import type { SeamedText } from '../../../schemas/source/seams/results.js';
import type { Panel } from '../shared/document.js';
import { ACCENT, axisMargin, GREY, INK, panelOf } from '../shared/drawing.js';

/** The least distance between two seams' numbers, in pixels. */
const NUMBER_ROOM = 26;

export function curvePlot({ text, words, curve, threshold, seams }: SeamedText): Panel {
  const position = { x: 'word', y: 'score' };
  const top = 1.15 * curve.reduce((most, { score }) => Math.max(most, score), threshold!);
  const bottom = curve.reduce((least, { score }) => Math.min(least, score), 0);
  const numbered = (width: number): object[] =>
    seams
      .map((seam, at) => ({ ...seam, number: `${at + 1}` }))
      .filter(({ word }, at) => at === 0 || word - seams[at - 1].word > (NUMBER_ROOM * words) / width);
  const common = { labelArrow: false, labelAnchor: 'center', tickFormat: whole } as const;
  return panelOf(`curve-${text}`, `The change of manner along ${text}`, ({ width }) => [
    {
      height: 260,
      marginTop: 12,
      marginLeft: axisMargin([whole(Math.round(top))]),
      marginRight: 70,
      marginBottom: 38,
      x: { ...common, label: 'word', domain: [0, words], ticks: 8 },
      y: { ...common, label: 'change of manner', domain: [bottom, top], ticks: 5 },
      marks: [
        Plot.ruleY([0], { stroke: GREY }),
        Plot.ruleY([threshold], { stroke: GREY, strokeDasharray: '5 4' }),
        Plot.text(['threshold'], { y: threshold!, frameAnchor: 'right', textAnchor: 'start', dx: 6 }),
        Plot.ruleX(seams, { x: 'word', y1: 0, y2: 'score', stroke: ACCENT }),
        Plot.line(curve, { ...position, stroke: INK, marker: curve.length === 1 && 'dot' }),
        Plot.dot(seams, { ...position, r: 4.5, fill: ACCENT }),
        Plot.text(numbered(width), {
          ...position,
          text: 'number',
          dy: -14,
          fill: ACCENT,
          fontWeight: 'bold',
        }),
      ],
    },
  ]);
}
