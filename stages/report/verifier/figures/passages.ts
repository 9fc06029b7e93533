import * as Plot from '@observablehq/plot';
import { listed } from '../../../../lib/general/phrases.js';
import type { Verdict } from '../../../../schemas/source/verifier/results.js';
import type { Panel } from '../../shared/document.js';
import { ACCENT, GREY, INK, PALE, shortened, stackPlots } from '../../shared/drawing.js';

type Passage = Verdict['passages'][number];

/** The passages of one text, or of the parts of one text, in order. */
export function passagePlot(parts: Verdict[]): Panel {
  const passages = parts.flatMap((part) => part.passages);
  const [{ author, passageUnit, posterior, text }] = parts;
  const threshold = posterior === undefined ? 0 : 0.5;
  const y = (passage: Passage): number => passage.posterior ?? passage.score;
  const [first, last] = [passages[0].number, passages.at(-1)!.number];
  const starts = parts.map((part) => ({
    x: part.passages[0].number - 0.5,
    label: shortened(part.label, parts.length > 1 ? 12 : 60),
  }));
  const svg = stackPlots(
    `${listed(parts.map(({ label }) => label))}, ${passageUnit} by ${passageUnit}`,
    880,
    [
      {
        height: 270,
        marginLeft: 40,
        marginBottom: 38,
        marginTop: 28,
        x: {
          label: passageUnit,
          labelArrow: false,
          labelAnchor: 'center',
          domain: [first - 1, last + 1],
          ticks: passages.length <= 20 ? passages.map(({ number }) => number) : 10,
          tickFormat: 'd',
        },
        y: {
          insetTop: 24,
          insetBottom: 6,
          label: `${posterior === undefined ? 'Score' : 'Posterior'} for ${author}`,
          labelArrow: false,
          ...(posterior === undefined ? { nice: true } : { domain: [0, 1], ticks: 4 }),
        },
        r: { range: [0, passages.length > 200 ? 3 : 7] },
        color: { type: 'identity' },
        marks: [
          Plot.ruleY([threshold], { stroke: GREY }),
          Plot.ruleX(starts.slice(1), { x: 'x', stroke: GREY, strokeDasharray: '4,3' }),
          Plot.text(starts, {
            x: 'x',
            text: 'label',
            frameAnchor: 'top',
            textAnchor: 'start',
            dx: 6,
            fontWeight: 'bold',
          }),
          Plot.ruleX(passages, { x: 'number', y1: threshold, y2: y, stroke: PALE }),
          Plot.dot(passages, {
            x: 'number',
            y,
            r: 'words',
            fill: ({ score }: Passage) => (score > 0 ? ACCENT : '#fff'),
            stroke: INK,
            strokeWidth: 1,
          }),
        ],
      },
    ],
  );
  return { id: `passages-${text.replace(/\.\w+$/, '')}`, svg };
}
