import * as Plot from '@observablehq/plot';
import { mean } from '../../../../lib/numeric/elementary.js';
import type { ConditionResult } from '../../../../schemas/source/verifier/results.js';
import type { Panel } from '../../shared/document.js';
import { ACCENT, GREY, heading, INK, PALE, panelOf, type PlotPart, type Part } from '../../shared/drawing.js';
import { fitted } from '../../shared/lettering/fitting.js';
import { authorsOf, f1sOf, rangeOf, strengthOf, verdictsOf } from './figures.js';

const ROW = 18;
const NARROWEST_FACET = 120;
const MARGINS = { marginTop: 24, marginLeft: 112, marginRight: 10, marginBottom: 28 };

interface Point {
  facet: number;
  name: string;
  condition: string;
  values: number[];
}

/** Takes corpus × condition. */
export const conditionsPlot = (corpora: ConditionResult[][]): Panel =>
  panelOf('conditions', 'F1 and verdicts under each condition', ({ width }) =>
    conditionParts(corpora, width),
  );

function conditionParts(corpora: ConditionResult[][], width: number): Part[] {
  return corpora.flatMap((results) => {
    const [own] = results;
    const pointsOf = (
      facets: string[],
      values: (result: ConditionResult, facet: number) => number[],
    ): Point[][] =>
      facets.map((name, facet) =>
        results.map((result) => ({
          facet,
          name,
          condition: result.condition,
          values: values(result, facet),
        })),
      );
    const { verdicts } = own.trials[0];
    const isPosterior = verdicts[0]?.posterior !== undefined;
    const isOneAuthor = verdicts.every(({ author }) => author === verdicts[0].author);
    return [
      ...dotFacets(width, `${own.corpus}: F1 by author`, pointsOf(authorsOf(own), f1sOf), true),
      ...dotFacets(
        width,
        `${own.corpus}: ${isPosterior ? 'posterior' : 'score'}${isOneAuthor ? ` for ${verdicts[0]?.author}` : ''}`,
        pointsOf(
          verdicts.map(({ label, author }) => (isOneAuthor ? label : `${author}: ${label}`)),
          (result, text) => verdictsOf(result, text).map(strengthOf),
        ),
        isPosterior,
        isPosterior ? 0.5 : 0,
      ),
    ];
  });
}

function dotFacets(
  width: number,
  title: string,
  all: Point[][],
  isShare: boolean,
  threshold?: number,
): Part[] {
  const room = width - MARGINS.marginLeft - MARGINS.marginRight;
  const inRow = Math.min(6, Math.floor(room / NARROWEST_FACET));
  const names = fitted(
    all.map(([{ name }]) => name),
    (0.95 * room) / Math.min(inRow, all.length),
    { size: 11 },
  );
  const plots = Array.from({ length: Math.ceil(all.length / inRow) }, (_, row): PlotPart => {
    const facets = all.slice(row * inRow, (row + 1) * inRow);
    const points = facets.flat();
    const firsts = facets.map(([first]) => first);
    const at = { fx: 'facet', y: 'condition' };
    const x = ({ values }: Point): number => mean(values);
    return {
      ...MARGINS,
      height: 52 + ROW * facets[0].length,
      x: {
        label: null,
        inset: isShare ? 7 : 16,
        ...(isShare && { domain: [0, 1], ticks: [0, 0.5, 1], tickFormat: String }),
      },
      y: { type: 'band', domain: facets[0].map(({ condition }) => condition), label: null, tickSize: 0 },
      fx: { domain: firsts.map(({ facet }) => facet), axis: null, paddingInner: 0.08, paddingOuter: 0 },
      marks: [
        Plot.text(firsts, {
          fx: 'facet',
          frameAnchor: 'top',
          dy: -16,
          fontSize: 11,
          text: ({ facet }: Point) => names[facet],
        }),
        Plot.frame({ stroke: PALE }),
        threshold === undefined
          ? Plot.ruleX(firsts, { fx: 'facet', x, stroke: PALE })
          : Plot.ruleX([threshold], { stroke: GREY, strokeDasharray: '3 3' }),
        Plot.ruleY(points, {
          ...at,
          x1: ({ values }: Point) => rangeOf(values)[0],
          x2: ({ values }: Point) => rangeOf(values)[1],
          stroke: INK,
        }),
        Plot.dot(points, { ...at, x, r: 3.5, fill: threshold === undefined ? INK : ACCENT }),
      ],
    };
  });
  return plots.length > 0 ? [heading(title, width), ...plots] : [];
}
