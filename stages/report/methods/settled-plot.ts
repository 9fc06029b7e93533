import * as Plot from '@observablehq/plot';
import { CLOSE_ENOUGH } from '../../../lib/attribution/answers.js';
import type { CaseOutcome } from '../../../lib/attribution/findings/settled.js';
import { range } from '../../../lib/numeric/elementary.js';
import type { Panel } from '../shared/document.js';
import { ACCENT, axisMargin, GREY, INK, PALE, panelOf } from '../shared/drawing.js';
import { ratioText, ratioTick } from './sentences.js';

/** Each case by its two ratios, with the lines that part the verdicts. */
export function settledPlot(cases: CaseOutcome[]): Panel {
  const reachOf = (values: (number | null)[]): number =>
    Math.ceil(Math.max(1.01, ...values.map((value) => Math.abs(value ?? 0))));
  const across = reachOf(cases.map(({ log10Lr }) => log10Lr));
  const up = reachOf(cases.map(({ closeLog10Lr }) => closeLog10Lr));
  const margin = axisMargin([ratioText(-Math.max(across, up))]);
  const axis = (label: string, reach: number): Plot.ScaleOptions => ({
    label,
    labelArrow: false,
    labelAnchor: 'center',
    domain: [-reach, reach],
    ticks: range(2 * reach + 1).map((step) => step - reach),
    tickFormat: ratioTick,
  });
  const kinds = [
    { name: 'genuine', isGenuine: true, style: { symbol: 'circle', stroke: INK, r: 4.5 } },
    { name: 'not the author’s', isGenuine: false, style: { symbol: 'triangle', fill: ACCENT, r: 4.5 } },
  ] as const;
  return panelOf('settled-ratios', 'The settled cases by their two ratios', () => [
    {
      height: 440,
      marginTop: 40,
      marginLeft: margin,
      marginRight: margin / 2,
      marginBottom: 42,
      x: axis('ratio', across),
      y: { ...axis('close ratio', up), insetBottom: 6 },
      marks: [
        Plot.frame({ stroke: PALE }),
        Plot.ruleX([-1, 1], { stroke: GREY, strokeDasharray: '4,3' }),
        Plot.ruleY([-1, CLOSE_ENOUGH], { stroke: GREY, strokeDasharray: '4,3' }),
        kinds.map(({ name, isGenuine, style }, at) => [
          Plot.dot(
            cases.filter((each) => each.isGenuine === isGenuine),
            { x: 'log10Lr', y: 'closeLog10Lr', ...style },
          ),
          Plot.dot([0], { frameAnchor: 'top-left', dx: 8 + 110 * at, dy: -18, ...style }),
          Plot.text([name], { frameAnchor: 'top-left', dx: 20 + 110 * at, dy: -24 }),
        ]),
      ],
    },
  ]);
}
