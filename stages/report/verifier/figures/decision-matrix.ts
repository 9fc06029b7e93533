import * as Plot from '@observablehq/plot';
import { CorpusResult } from '../../../../schemas/source/texts.js';
import type { Validation } from '../../../../schemas/source/verifier/results.js';
import type { Panel } from '../../shared/document.js';
import { ACCENT, GREY, INK, PALE, shortened, stackPlots } from '../../shared/drawing.js';

const WIDTH = 880;
const LABELS = 150;
const LABEL_GAP = 20;

/** Verifiers against documents. A correct "no", the usual case, is left blank. */
export function decisionMatrix({ verifiers, corpus }: Validation, { documents }: CorpusResult): Panel {
  const cells = verifiers.flatMap(({ author, decisions }) =>
    decisions.map(({ truth, decision }, index) => ({ author, index, truth, decision })),
  );
  const where = (truth: boolean, decision: boolean): typeof cells =>
    cells.filter((cell) => cell.truth === truth && cell.decision === decision);
  const groups = documents.flatMap(({ author }, index) =>
    author === documents[index - 1]?.author ? [] : { author, index },
  );
  // A label stands under the middle of its author's documents, or as near as its neighbours allow.
  const gap = (LABEL_GAP * documents.length) / (WIDTH - LABELS);
  let last = -Infinity;
  const labels = groups
    .map(({ author, index }, place) => {
      const middle = (index + (groups[place + 1]?.index ?? documents.length)) / 2;
      return { author, at: (last = Math.max(middle, last + gap)), middle };
    })
    .filter(({ at, middle }) => at <= documents.length && at - middle <= gap);
  const position = { x: ({ index }: { index: number }) => index + 0.5, y: 'author' };
  const svg = stackPlots(`The decisions of each verifier on the documents of ${corpus}`, WIDTH, [
    {
      height: 119 + 22 * verifiers.length,
      marginLeft: LABELS,
      marginRight: 10,
      marginTop: 4,
      marginBottom: 115,
      x: { domain: [0, documents.length], axis: null },
      y: {
        type: 'band',
        domain: verifiers.map(({ author }) => author),
        label: null,
        tickSize: 0,
        padding: 0.2,
        tickFormat: (author: string) => shortened(author, 22),
      },
      marks: [
        Plot.frame({ stroke: GREY }),
        Plot.ruleX(groups.slice(1), { x: 'index', stroke: PALE }),
        Plot.barX(where(true, true), {
          x1: ({ index }: { index: number }) => index + 0.12,
          x2: ({ index }: { index: number }) => index + 0.88,
          y: 'author',
          fill: GREY,
        }),
        Plot.dot(where(true, false), { ...position, r: 4, fill: '#fff', stroke: INK }),
        Plot.dot(where(false, true), { ...position, r: 5, symbol: 'times', stroke: ACCENT, strokeWidth: 2 }),
        Plot.text(labels, {
          x: 'at',
          text: ({ author }: { author: string }) => shortened(author, 26),
          frameAnchor: 'bottom',
          dy: 12,
          rotate: -40,
          textAnchor: 'end',
          fontSize: 11,
        }),
      ],
    },
  ]);
  return { id: `matrix-${corpus}`, svg };
}
