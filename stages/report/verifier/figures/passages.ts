import * as Plot from '@observablehq/plot';
import { listed } from '../../../../lib/general/phrases.js';
import { range } from '../../../../lib/numeric/elementary.js';
import type { Verdict } from '../../../../schemas/source/verifier/results.js';
import type { Panel } from '../../shared/document.js';
import { ACCENT, GREY, heading, INK, PALE, panelOf, type Strip, textAt } from '../../shared/drawing.js';
import { fitted } from '../../shared/lettering/fitting.js';
import { Room } from '../../shared/lettering/placing.js';
import { lineHeight, textWidth } from '../../shared/lettering/width.js';

type Passage = Verdict['passages'][number];

const MARGINS = { marginLeft: 48, marginRight: 20, marginTop: 8, marginBottom: 38 };

/** The passages of one text, or of the parts of one text, in order. */
export function passagePlot(parts: Verdict[]): Panel {
  const passages = parts.flatMap((part) => part.passages);
  const [{ author, passageUnit, posterior, text }] = parts;
  const threshold = posterior === undefined ? 0 : 0.5;
  const y = (passage: Passage): number => passage.posterior ?? passage.score;
  const first = passages[0].number;
  const last = passages.at(-1)!.number;
  const starts = parts.map((part) => part.passages[0].number - 0.5);
  const { marginLeft, marginRight } = MARGINS;
  const pixelsIn = (width: number): number[] =>
    starts.map(
      (start) => marginLeft + ((width - marginLeft - marginRight) * (start - first + 1)) / (last - first + 2),
    );
  const title = `${listed(parts.map(({ label }) => label))}, ${passageUnit} by ${passageUnit}`;
  return panelOf(`passages-${text.replace(/\.\w+$/, '')}`, title, ({ width }) => [
    heading(`${posterior === undefined ? 'Score' : 'Posterior'} for ${author}`, width, {}),
    partNames(parts, pixelsIn(width), width),
    {
      ...MARGINS,
      height: 230,
      x: {
        label: passageUnit,
        labelArrow: false,
        labelAnchor: 'center',
        domain: [first - 1, last + 1],
        ticks: passages.length <= 20 ? passages.map(({ number }) => number) : 10,
        tickFormat: 'd',
      },
      y: {
        insetTop: 6,
        insetBottom: 6,
        label: null,
        ...(posterior === undefined ? { nice: true } : { domain: [0, 1], ticks: 4 }),
      },
      r: { range: [0, passages.length > 200 ? 3 : 7] },
      color: { type: 'identity' },
      marks: [
        Plot.ruleY([threshold], { stroke: GREY }),
        Plot.ruleX(starts.slice(1), { stroke: GREY, strokeDasharray: '4,3' }),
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
  ]);
}

/** Each name begins where its part does, on a lower line if the part before is too short for its own. */
function partNames(parts: Verdict[], starts: number[], width: number): Strip {
  const font = { isBold: true };
  const line = lineHeight(font) + 1;
  const room = new Room({ left: 0, right: width, top: 0, bottom: Infinity });
  const names = fitted(
    parts.map(({ label }) => label),
    parts.length > 1 ? width / 3 : width - 100,
    font,
  );
  const placed = names.map((text, part) => {
    const half = textWidth(text, font) / 2;
    const x = Math.min(starts[part] + half, width - 2 - half);
    const label = { ...font, text, anchor: 'middle' } as const;
    const spots = range(parts.length).map((at) => ({ x, y: 4 + line * (at + 0.5) }));
    return { label, spot: room.place(label, spots)! };
  });
  return {
    height: Math.max(...placed.map(({ spot }) => spot.y)) + line / 2,
    svg: placed.map(({ spot, label }) => textAt(spot, label)).join(''),
  };
}
