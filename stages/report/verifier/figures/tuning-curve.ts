import * as Plot from '@observablehq/plot';
import type { Verdict } from '../../../../schemas/source/verifier/results.js';
import type { Panel } from '../../shared/document.js';
import { ACCENT, GREY, HALO, INK, PALE, plotHeading, shortened, stackPlots } from '../../shared/drawing.js';
import { decimal } from '../../shared/wording.js';
import { gridValue, learnerTraits, setting, strength, strengthName } from '../wording.js';

const WIDTH = 300;
const MARGINS = { marginLeft: 32, marginRight: 6, marginTop: 30, marginBottom: 8 };

type Point = Verdict['curve'][number];

const x = ({ parameter }: Point): string => gridValue(parameter);

/** The posterior, the mean fold F1 and the orders' choices, over one axis of grid values. */
export function tuningCurve(verdict: Verdict, published?: { posterior: number; at?: Point }): Panel {
  const { curve, label, learner, orders } = verdict;
  const scale = { type: 'band', domain: curve.map(x), axis: null, padding: 0.25 } as const;
  const chosen = curve.filter(({ parameter }) => parameter === verdict.parameter);
  const hasPosterior = verdict.posterior !== undefined;
  const y = (point: Point): number => point.posterior ?? point.score;
  const isLate = (point: Point): boolean => curve.indexOf(point) === curve.length - 1;
  const tuned = curve.filter(({ meanFoldF1 }) => meanFoldF1 !== undefined);

  const posterior = [
    plotHeading(shortened(label, 40), { fontWeight: 'bold', dy: -38, dx: -30, fontSize: 13 }),
    plotHeading(shortened(`${hasPosterior ? 'Posterior' : 'Score'} for ${verdict.author}`, 44), { dx: -30 }),
    Plot.ruleY([hasPosterior ? 0.5 : 0], { stroke: GREY }),
    published && Plot.ruleY([published.posterior], { stroke: ACCENT, strokeDasharray: '4,3' }),
    published &&
      Plot.text([`published ${decimal(published.posterior)}`], {
        y: published.posterior,
        frameAnchor: 'left',
        dx: 4,
        dy: -8,
        fill: ACCENT,
      }),
    Plot.lineY(curve, { x, y, stroke: INK }),
    Plot.dot(curve, { x, y, r: 2.5, fill: '#fff', stroke: INK }),
    Plot.dot(published?.at ? [published.at] : [], { x, y, symbol: 'diamond2', r: 9, stroke: ACCENT }),
    Plot.dot(chosen, { x, y, r: 4.5, fill: INK }),
    Plot.text(chosen, {
      x,
      y,
      text: strength,
      dy: -17,
      dx: chosen.some(isLate) ? 0 : 12,
      fontWeight: 'bold',
      fill: INK,
      ...HALO,
    }),
  ];
  const foldF1 = [
    plotHeading('Mean fold F1', { dx: -30 }),
    Plot.lineY(tuned, { x, y: 'meanFoldF1', stroke: GREY }),
    Plot.dot(tuned, {
      x,
      y: 'meanFoldF1',
      r: 2.5,
      fill: (point: Point) => (chosen.includes(point) ? INK : '#fff'),
      stroke: INK,
    }),
    Plot.text(tuned, {
      x,
      y: 'meanFoldF1',
      text: (point: Point) => point.meanFoldF1!.toFixed(2),
      dy: -10,
      fontSize: 11,
    }),
  ];
  const choices = [
    plotHeading(`Times chosen, of ${orders.count} seeded orders`, { dx: -30 }),
    Plot.barY(curve, { x, y: 'timesChosen', fill: PALE }),
    Plot.ruleY([0]),
    Plot.text(curve, {
      x,
      y: 'timesChosen',
      text: (point: Point) => String(point.timesChosen),
      dy: -8,
      fontSize: 11,
    }),
  ];
  const axis = {
    axis: 'bottom',
    label: learnerTraits(learner).parameter,
    labelAnchor: 'center',
    tickSize: 0,
  } as const;
  const title = `${label}: ${strengthName(verdict)} ${strength(verdict)} at the chosen ${setting(learner, verdict.parameter)}`;
  const svg = stackPlots(title, WIDTH, [
    {
      ...MARGINS,
      marginTop: 48,
      height: 230,
      x: scale,
      y: { label: null, ticks: 4, ...(hasPosterior ? { domain: [0, 1] } : { nice: true }) },
      marks: posterior,
    },
    {
      ...MARGINS,
      height: 125,
      x: scale,
      y: { label: null, domain: [0, 1.1], ticks: [0, 0.5, 1] },
      color: { type: 'identity' },
      marks: foldF1,
    },
    {
      ...MARGINS,
      marginBottom: 34,
      height: 120,
      x: { ...scale, ...axis },
      y: { axis: null, domain: [0, 1.3 * Math.max(1, orders.count)] },
      marks: choices,
    },
  ]);
  return { id: `tuning-${verdict.text.replace(/\.\w+$/, '')}`, svg };
}
