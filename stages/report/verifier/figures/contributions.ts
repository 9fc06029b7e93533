import * as Plot from '@observablehq/plot';
import type { Verdict } from '../../../../schemas/source/verifier/results.js';
import type { Panel } from '../../shared/document.js';
import { ACCENT, heading, INK, PALE, panelOf, type Part } from '../../shared/drawing.js';
import { fitted } from '../../shared/lettering/fitting.js';
import { textWidth, widest } from '../../shared/lettering/width.js';
import { signed } from '../../shared/wording.js';
import { blockName } from '../wording.js';

const ON_SCREEN = { width: 300 };

const PATTERNS: Record<string, string> = {
  function_words: '% (function)',
  verbal_endings: '-% (ending)',
  word_lengths: 'words of % letters',
  sentence_lengths: 'sentences of %',
  word_ngrams: '% (words)',
  char_ngrams: '% (letters)',
};

export const contributionPlot = (verdict: Verdict): Panel =>
  panelOf(
    `features-${verdict.text.replace(/\.\w+$/, '')}`,
    `The features of ${verdict.label} that weigh most for and against ${verdict.author}`,
    ({ width }) => contributionParts(verdict, width),
    ON_SCREEN,
  );

function contributionParts({ explanation, label }: Verdict, width: number): Part[] {
  const features = [...explanation.towards, ...explanation.against.toReversed()];
  const bars = features.map((feature, place) => {
    const { block, isAbove, contribution } = feature;
    const pattern = (isAbove ? '↑ ' : '↓ ') + (PATTERNS[block] ?? `% (${blockName(block)})`);
    const ofBlock = features.filter((other) => other.block === block);
    const terms = fitted(
      ofBlock.map(({ term }) => (block.endsWith('_lengths') ? term.replace('at least ', '≥ ') : term)),
      width / 2 - 7 - textWidth(pattern.replace('%', '')),
    );
    return { place, contribution, name: pattern.replace('%', () => terms[ofBlock.indexOf(feature)]) };
  });
  const values = bars.map(({ contribution }) => signed(contribution));
  const margin = 6 + widest(values, { size: 11 });
  const reach = Math.max(1e-9, ...bars.map(({ contribution }) => Math.abs(contribution)));
  const side = (sign: number): Plot.Markish[] => {
    const own = bars.filter(({ contribution }) => sign * contribution > 0);
    return [
      Plot.barX(own, { y: 'place', x: 'contribution', fill: sign > 0 ? ACCENT : PALE }),
      Plot.text(own, {
        y: 'place',
        x: 0,
        text: 'name',
        textAnchor: sign > 0 ? 'end' : 'start',
        dx: -5 * sign,
      }),
      Plot.text(own, {
        y: 'place',
        x: 'contribution',
        text: ({ contribution }: (typeof bars)[number]) => signed(contribution),
        textAnchor: sign > 0 ? 'start' : 'end',
        dx: 4 * sign,
        fontSize: 11,
      }),
    ];
  };
  return [
    heading(label, width),
    {
      height: 12 + 17 * bars.length,
      marginLeft: margin,
      marginRight: margin,
      marginTop: 6,
      marginBottom: 6,
      x: { domain: [-reach, reach], axis: null },
      y: { axis: null, type: 'band', padding: 0.25 },
      marks: [side(1), side(-1), Plot.ruleX([0], { stroke: INK })],
    },
  ];
}
