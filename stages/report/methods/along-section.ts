import * as Plot from '@observablehq/plot';
import type { Stretch } from '../../../lib/attribution/judging/attribution.js';
import { whole } from '../../../lib/general/phrases.js';
import { evenlySpread } from '../../../lib/numeric/elementary.js';
import type { AttributionResult } from '../../../schemas/source/methods/results.js';
import { type Block, numberColumns, type Panel, textColumns } from '../shared/document.js';
import { ACCENT, axisMargin, GREY, INK, panelOf } from '../shared/drawing.js';
import type { Printer } from '../shared/print-names.js';
import { BAND, evidenceAxis, valueOf, valueText } from './ratio-plots.js';
import { isOf, ratioText } from './sentences.js';
import { exhibitId } from './statement.js';

const TICKS = 8;

export function alongBlocks(attribution: AttributionResult, print: Printer): Block[] {
  const { label, focus, rival, stretches } = attribution;
  if (stretches.length === 0) return [];
  const id = `along-${exhibitId(attribution)}`;
  const authors = rival === undefined ? [focus] : [focus, rival];
  const caption =
    `The evidence for ${focus}${rival ? ` (filled) and for ${rival} (open)` : ''} in ${stretches.length} windows of about ${whole(stretches[0].words)} words` +
    `${stretches[0].log10Lr === null ? '' : ', each calibrated for its own length'}. ` +
    'Among so many, one may stand out by chance: read it closely, but do not take it for a change of hand.';
  const table = {
    id: `windows-${exhibitId(attribution)}`,
    caption: `Where each window of ${label} begins, with its ${stretches[0].log10Lr === null ? 'score' : 'ratio'}.`,
    columns: [...numberColumns('word', 'line'), ...textColumns('Opening'), ...numberColumns(...authors)],
    rows: stretches.map((each) => [
      whole(each.firstWord),
      whole(each.line),
      each.opening,
      ...[each, each.rival ?? []].flat().map(valueText),
    ]),
    uses: isOf(attribution),
  };
  return [
    { heading: 'Along the text' },
    { figure: { caption, panels: [alongPlot(id, print(attribution))] } },
    { folded: { summary: 'The windows, with their lines and opening words', blocks: [{ table }] } },
  ];
}

function alongPlot(id: string, { label, focus, rival, stretches }: AttributionResult): Panel {
  const middle = ({ firstWord, words }: Stretch): number => firstWord + words / 2;
  const rivals = stretches.flatMap((each) => (each.rival ? { ...each, ...each.rival } : []));
  const position = { x: middle, y: valueOf };
  const last = stretches.at(-1)!;
  const all = [...stretches, ...rivals];
  const reach = Math.ceil(Math.max(2, ...all.map(({ log10Lr }) => Math.abs(log10Lr ?? 0))));
  const lineAt = new Map(
    evenlySpread(stretches.length, TICKS).map((at) => [stretches[at].firstWord, stretches[at].line]),
  );
  return panelOf(id, `${label}, window by window`, () => [
    {
      height: 256,
      marginLeft: axisMargin([ratioText(-reach)]),
      marginRight: 30,
      marginBottom: 54,
      x: {
        label: 'word',
        labelArrow: false,
        labelAnchor: 'center',
        domain: [0, last.firstWord + last.words],
        ticks: [...lineAt.keys()],
        tickFormat: (word: number) => `${whole(word)}\nline ${whole(lineAt.get(word)!)}`,
      },
      y: evidenceAxis(all, rival ? 'for each' : `for ${focus}`, 210),
      marks: [
        last.log10Lr === null ? null : Plot.rectY([0], { y1: -1, y2: 1, ...BAND }),
        Plot.ruleY([0], { stroke: GREY }),
        Plot.line(rivals, { ...position, stroke: GREY, strokeWidth: 1, strokeDasharray: '3,3' }),
        Plot.dot(rivals, { ...position, r: 3.5, stroke: INK, fill: '#fff' }),
        Plot.line(stretches, { ...position, stroke: GREY }),
        Plot.dot(stretches, { ...position, r: 4, fill: ACCENT }),
      ],
    },
  ]);
}
