import * as Plot from '@observablehq/plot';
import type { Verdict } from '../../../../schemas/source/verifier/results.js';
import type { Panel } from '../../shared/document.js';
import {
  ACCENT,
  GREY,
  heading,
  INK,
  type Lettering,
  PALE,
  panelOf,
  type Part,
  type PlotPart,
  textAt,
} from '../../shared/drawing.js';
import { boxAround, Room, spotsAround } from '../../shared/lettering/placing.js';
import { textWidth } from '../../shared/lettering/width.js';
import { decimal } from '../../shared/wording.js';
import { gridValue, learnerTraits, setting, strength, strengthName } from '../wording.js';

const ON_SCREEN = { width: 300 };
const MARGINS = { marginLeft: 40, marginRight: 6, marginTop: 14, marginBottom: 8 };

type Point = Verdict['curve'][number];

const x = ({ parameter }: Point): string => gridValue(parameter);

/** The posterior, the mean fold F1 and the orders' choices, over one axis of grid values. */
export function tuningCurve(verdict: Verdict, published?: { posterior: number; at?: Point }): Panel {
  const { curve, label, learner, orders } = verdict;
  const scale = { type: 'band', domain: curve.map(x), axis: null, padding: 0.25 } as const;
  const chosen = curve.filter(({ parameter }) => parameter === verdict.parameter);
  const hasPosterior = verdict.posterior !== undefined;
  const y = (point: Point): number => point.posterior ?? point.score;
  const tuned = curve.filter(({ meanFoldF1 }) => meanFoldF1 !== undefined);

  const posterior = [
    Plot.ruleY([hasPosterior ? 0.5 : 0], { stroke: GREY }),
    published && Plot.ruleY([published.posterior], { stroke: ACCENT, strokeDasharray: '4,3' }),
    Plot.lineY(curve, { x, y, stroke: INK }),
    Plot.dot(curve, { x, y, r: 2.5, fill: '#fff', stroke: INK }),
    Plot.dot(published?.at ? [published.at] : [], { x, y, symbol: 'diamond2', r: 9, stroke: ACCENT }),
    Plot.dot(chosen, { x, y, r: 4.5, fill: INK }),
  ];
  const named: PlotPart['over'] = (pixelOf, frame) => {
    const room = new Room({ ...frame, top: 0 });
    const dots = curve.map((point) => boxAround(pixelOf(x(point), y(point)), 8));
    const written = (label: Lettering, spots: { x: number; y: number }[]): string => {
      const spot = room.place(label, spots, dots) ?? room.place(label, spots);
      return spot ? textAt(spot, { ...label, anchor: 'middle', hasHalo: true }) : '';
    };
    const labels = chosen.map((point) => {
      const label = { text: strength(point), isBold: true };
      return written(label, spotsAround(pixelOf(x(point), y(point)), label, 9));
    });
    if (published) {
      const text = `published ${decimal(published.posterior)}`;
      const level = pixelOf(x(curve[0]), published.posterior).y;
      const half = 4 + textWidth(text) / 2;
      const spots = [frame.left + half, frame.right - half].flatMap((across) =>
        [-8, 9].map((offset) => ({ x: across, y: level + offset })),
      );
      labels.push(written({ text, colour: ACCENT }, spots));
    }
    return labels.join('');
  };
  /** A value above each point, that of the chosen one first, as far as there is room. */
  const valuesAbove =
    (points: Point[], valueOf: (point: Point) => number, digits: number): PlotPart['over'] =>
    (pixelOf, frame) => {
      const room = new Room({
        ...frame,
        left: frame.left - 6,
        right: frame.right + MARGINS.marginRight,
        top: 0,
      });
      return points
        .toSorted((a, b) => Number(chosen.includes(b)) - Number(chosen.includes(a)))
        .map((point) => {
          const label = { text: valueOf(point).toFixed(digits), size: 11, anchor: 'middle' } as const;
          const spot = room.place(
            label,
            spotsAround(pixelOf(x(point), valueOf(point)), label, 3).slice(0, 1),
          );
          return spot ? textAt(spot, label) : '';
        })
        .join('');
    };
  const foldF1 = [
    Plot.lineY(tuned, { x, y: 'meanFoldF1', stroke: GREY }),
    Plot.dot(tuned, {
      x,
      y: 'meanFoldF1',
      r: 2.5,
      fill: (point: Point) => (chosen.includes(point) ? INK : '#fff'),
      stroke: INK,
    }),
  ];
  const choices = [Plot.barY(curve, { x, y: 'timesChosen', fill: PALE }), Plot.ruleY([0])];
  const axis = {
    axis: 'bottom',
    label: learnerTraits(learner).parameter,
    labelAnchor: 'center',
    tickSize: 0,
  } as const;
  const title = `${label}: ${strengthName(verdict)} ${strength(verdict)} at the chosen ${setting(learner, verdict.parameter)}`;
  const parts = (width: number): Part[] => [
    heading(label, width),
    heading(`${hasPosterior ? 'Posterior' : 'Score'} for ${verdict.author}`, width, {}),
    {
      ...MARGINS,
      height: 196,
      x: scale,
      y: { label: null, ticks: 4, ...(hasPosterior ? { domain: [0, 1] } : { nice: true }) },
      marks: posterior,
      over: named,
    },
    heading('Mean fold F1', width, {}),
    {
      ...MARGINS,
      height: 108,
      x: scale,
      y: { label: null, domain: [0, 1.1], ticks: [0, 0.5, 1] },
      color: { type: 'identity' },
      marks: foldF1,
      over: valuesAbove(tuned, ({ meanFoldF1 }) => meanFoldF1!, 2),
    },
    heading(`Times chosen, of ${orders.count} seeded orders`, width, {}),
    {
      ...MARGINS,
      marginBottom: 38,
      height: 108,
      x: { ...scale, ...axis },
      y: { axis: null, domain: [0, 1.3 * Math.max(1, orders.count)] },
      marks: choices,
      over: valuesAbove(curve, ({ timesChosen }) => timesChosen, 0),
    },
  ];
  return panelOf(
    `tuning-${verdict.text.replace(/\.\w+$/, '')}`,
    title,
    ({ width }) => parts(width),
    ON_SCREEN,
  );
}
