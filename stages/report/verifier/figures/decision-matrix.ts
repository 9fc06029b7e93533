import * as Plot from '@observablehq/plot';
import { CorpusResult } from '../../../../schemas/source/texts.js';
import type { Validation } from '../../../../schemas/source/verifier/results.js';
import type { Panel } from '../../shared/document.js';
import { ACCENT, GREY, INK, inLots, namedRows, PALE, panelOf, type PlotPart } from '../../shared/drawing.js';
import { fitted } from '../../shared/lettering/fitting.js';
import { widest } from '../../shared/lettering/width.js';

const LABELS = 170;
const ROW = 22;
const LABEL_GAP = 21;
const SLANTED = { size: 11 };
/** The sine of the 40 degrees by which the labels below are turned. */
const DROP = 0.65;

/** Verifiers against documents. A correct "no", the usual case, is left blank. */
export const decisionMatrix = ({ verifiers, corpus }: Validation, { documents }: CorpusResult): Panel =>
  panelOf(`matrix-${corpus}`, `The decisions of each verifier on the documents of ${corpus}`, (frame) =>
    inLots(verifiers, ROW, frame).map((lot) => matrixOf(lot, documents, frame.width)),
  );

function matrixOf(
  verifiers: Validation['verifiers'],
  documents: CorpusResult['documents'],
  width: number,
): PlotPart {
  const margin = Math.min(LABELS, Math.round(0.3 * width));
  const cells = verifiers.flatMap(({ decisions }, row) =>
    decisions.map(({ truth, decision }, index) => ({ row, index, truth, decision })),
  );
  const where = (truth: boolean, decision: boolean): typeof cells =>
    cells.filter((cell) => cell.truth === truth && cell.decision === decision);
  const groups = documents.flatMap(({ author }, index) =>
    author === documents[index - 1]?.author ? [] : { author, index },
  );
  // A label stands under the middle of its author's documents, or as near as its neighbours allow.
  const gap = (LABEL_GAP * documents.length) / (width - margin - 10);
  const names = fitted(
    groups.map(({ author }) => author),
    margin,
    SLANTED,
  );
  let last = -Infinity;
  const labels = groups.flatMap(({ index }, place) => {
    const middle = (index + (groups[place + 1]?.index ?? documents.length)) / 2;
    const at = Math.max(middle, last + gap);
    return at <= documents.length && at - middle <= gap / 2 ? { name: names[place], at: (last = at) } : [];
  });
  const position = { x: ({ index }: { index: number }) => index + 0.5, y: 'row' };
  const marginBottom = 22 + Math.ceil(DROP * widest(names, SLANTED));
  const rows = namedRows(
    verifiers.map(({ author }) => author),
    margin,
  );
  return {
    height: marginBottom + 4 + ROW * verifiers.length,
    marginLeft: margin,
    marginRight: 10,
    marginTop: 4,
    marginBottom,
    x: { domain: [0, documents.length], axis: null },
    y: { ...rows.y, padding: 0.2 },
    marks: [
      Plot.frame({ stroke: GREY }),
      Plot.ruleX(groups.slice(1), { x: 'index', stroke: PALE }),
      Plot.barX(where(true, true), {
        x1: ({ index }: { index: number }) => index + 0.12,
        x2: ({ index }: { index: number }) => index + 0.88,
        y: 'row',
        fill: GREY,
      }),
      Plot.dot(where(true, false), { ...position, r: 4, fill: '#fff', stroke: INK }),
      Plot.dot(where(false, true), { ...position, r: 5, symbol: 'times', stroke: ACCENT, strokeWidth: 2 }),
      Plot.text(labels, {
        x: 'at',
        text: 'name',
        frameAnchor: 'bottom',
        dy: 12,
        rotate: -40,
        textAnchor: 'end',
        fontSize: SLANTED.size,
      }),
    ],
  };
}
