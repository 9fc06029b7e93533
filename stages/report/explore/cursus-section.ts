import * as Plot from '@observablehq/plot';
import { whole } from '../../../lib/general/phrases.js';
import { shareInterval } from '../../../lib/metrics/shares.js';
import { range, sum } from '../../../lib/numeric/elementary.js';
import { CURSUS_KINDS } from '../../../lib/prosody/cursus.js';
import type { ExplorationResults } from '../../../schemas/source/explore/results.js';
import { type Block, numberColumns, type Panel, textColumns } from '../shared/document.js';
import {
  ACCENT,
  INK,
  inLots,
  namedRows,
  PALE,
  panelOf,
  type PlotPart,
  rowMargin,
} from '../shared/drawing.js';
import type { Value } from '../shared/exports/csv.js';
import { fitted } from '../shared/lettering/fitting.js';
import { NONE } from '../shared/wording.js';
import { type LabelledResults, textCell } from './labels.js';

type Counted = LabelledResults['cursus'][number];

const RHYTHMS = CURSUS_KINDS.slice(0, 4);
const UNKNOWN = CURSUS_KINDS.indexOf('unknown');

const percent = (share: number): string => (100 * share).toFixed(0);

/** A rhythm's share is of the endings that spelling settles, and the unknown share of all. */
function shareOf(
  { counts }: Counted,
  kind: number,
): { share: number; low: number; high: number } | undefined {
  const all = sum(counts) - (kind === UNKNOWN ? 0 : counts[UNKNOWN]);
  const [low, high] = shareInterval(counts[kind], all);
  return all > 0 ? { share: counts[kind] / all, low, high } : undefined;
}

export function cursusBlocks({ cursus }: LabelledResults): Block[] {
  if (cursus.every(({ counts }) => sum(counts) === 0))
    return [{ paragraph: 'The texts have no sentence marks, so their endings cannot be counted.' }];
  const kinds = [...range(RHYTHMS.length), UNKNOWN];
  const table = {
    id: 'cursus',
    caption: 'The rhythm of sentence endings, in per cent, with 95 % intervals.',
    note:
      'The four rhythms are shares of the endings whose stress spelling settles; “unknown” is the share of all endings where it does not. ' +
      'Long endings such as -ationem are settled more often than others, and editors choose the full stops, so compare rows rather than read one alone.',
    columns: [
      ...textColumns('Author or text'),
      ...numberColumns('endings', ...kinds.map((kind) => CURSUS_KINDS[kind])),
    ],
    rows: cursus.map((own) => [
      { ...textCell(own), isStrong: own.isDisputed },
      whole(sum(own.counts)),
      ...kinds
        .map((kind) => shareOf(own, kind))
        .map((found) =>
          found ? `${percent(found.share)} (${percent(found.low)}–${percent(found.high)})` : NONE,
        ),
    ]),
    uses: () => true,
  };
  return [
    {
      figure: {
        caption:
          'Each rhythm’s share of the settled endings, with Wilson’s 95 % interval. A star is a disputed text.',
        panels: [cursusPlot(cursus)],
      },
    },
    { table },
  ];
}

export const cursusRows = ({ cursus }: ExplorationResults): Value[][] => [
  ['name', 'disputed', ...CURSUS_KINDS],
  ...cursus.map(({ name, isDisputed, counts }) => [name, isDisputed, ...counts]),
];

const ROW = 18;

const cursusPlot = (cursus: Counted[]): Panel =>
  panelOf('cursus-shares', 'The rhythms of sentence endings', (frame) =>
    inLots(cursus, ROW, frame).map((lot) => cursusRowsPlot(lot, frame.width)),
  );

function cursusRowsPlot(cursus: Counted[], width: number): PlotPart {
  const points = cursus.flatMap((own, row) =>
    RHYTHMS.flatMap((rhythm, kind) => {
      const found = shareOf(own, kind);
      return found ? { ...found, row, rhythm, colour: own.isDisputed ? ACCENT : INK } : [];
    }),
  );
  const names = cursus.map(({ label, isDisputed }) => (isDisputed ? `★ ${label}` : label));
  const margin = rowMargin(names, Math.min(280, width / 3));
  const headings = fitted(RHYTHMS, (1.05 * (width - margin)) / RHYTHMS.length);
  const at = { fx: 'rhythm', y: 'row' };
  return {
    height: 56 + ROW * cursus.length,
    ...namedRows(names, margin),
    marginTop: 26,
    x: {
      domain: [0, 1],
      ticks: [0, 0.5, 1],
      tickFormat: (share: number) => `${percent(share)} %`,
      label: null,
      inset: 12,
    },
    fx: { domain: RHYTHMS, label: null, tickFormat: (_: string, kind: number) => headings[kind] },
    color: { type: 'identity' },
    marks: [
      Plot.frame({ stroke: PALE }),
      Plot.ruleY(points, { ...at, x1: 'low', x2: 'high', stroke: 'colour' }),
      Plot.dot(points, { ...at, x: 'share', r: 3, fill: 'colour' }),
    ],
  };
}
