import * as Plot from '@observablehq/plot';
import { mean } from '../../../../lib/numeric/elementary.js';
import type { ConditionResult } from '../../../../schemas/source/verifier/results.js';
import type { Panel } from '../../shared/document.js';
import { ACCENT, GREY, INK, PALE, plotHeading, shortened, stackPlots, WIDE } from '../../shared/drawing.js';
import { authorsOf, f1sOf, rangeOf, strengthOf, verdictsOf } from './figures.js';

const ROW = 18;
const FACETS = 6;

interface Point {
  facet: string;
  condition: string;
  values: number[];
}

/** Takes corpus × condition. */
export function conditionsPlot(corpora: ConditionResult[][]): Panel {
  const plots = corpora.flatMap((results) => {
    const [own] = results;
    const pointsOf = (
      facets: string[],
      values: (result: ConditionResult, facet: number) => number[],
    ): Point[][] =>
      facets.map((facet, index) =>
        results.map((result) => ({ facet, condition: result.condition, values: values(result, index) })),
      );
    const { verdicts } = own.trials[0];
    const isPosterior = verdicts[0]?.posterior !== undefined;
    return [
      ...dotFacets(`${own.corpus}: F1 by author`, pointsOf(authorsOf(own), f1sOf), true),
      ...dotFacets(
        `${own.corpus}: ${isPosterior ? 'posterior' : 'score'} for ${verdicts[0]?.author}`,
        pointsOf(
          verdicts.map(({ label }) => label),
          (result, text) => verdictsOf(result, text).map(strengthOf),
        ),
        isPosterior,
        isPosterior ? 0.5 : 0,
      ),
    ];
  });
  return { id: 'conditions', svg: stackPlots('F1 and verdicts under each condition', WIDE, plots) };
}

function dotFacets(
  heading: string,
  all: Point[][],
  isShare: boolean,
  threshold?: number,
): (Plot.PlotOptions & { height: number })[] {
  return Array.from({ length: Math.ceil(all.length / FACETS) }, (_, row) => {
    const facets = all.slice(row * FACETS, (row + 1) * FACETS);
    const points = facets.flat();
    const at = { fx: 'facet', y: 'condition' };
    const x = ({ values }: Point): number => mean(values);
    return {
      height: 78 + ROW * facets[0].length,
      marginTop: 50,
      marginLeft: 112,
      marginRight: 10,
      marginBottom: 28,
      x: {
        label: null,
        inset: 7,
        ...(isShare && { domain: [0, 1], ticks: [0, 0.5, 1], tickFormat: String }),
      },
      y: { type: 'band', domain: facets[0].map(({ condition }) => condition), label: null, tickSize: 0 },
      fx: { domain: facets.map(([{ facet }]) => facet), axis: null, paddingInner: 0.08, paddingOuter: 0 },
      marks: [
        plotHeading(heading, {
          fx: () => points[0].facet,
          dx: -110,
          dy: -40,
          fontWeight: 'bold',
          fontSize: 13,
        }),
        Plot.text(
          facets.map(([first]) => first),
          {
            fx: 'facet',
            frameAnchor: 'top',
            dy: -16,
            fontSize: 11,
            text: ({ facet }: Point) => shortened(facet, 22),
          },
        ),
        Plot.frame({ stroke: PALE }),
        threshold === undefined
          ? Plot.ruleX(
              facets.map(([first]) => first),
              { fx: 'facet', x, stroke: PALE },
            )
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
}
