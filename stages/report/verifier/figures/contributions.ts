import * as Plot from '@observablehq/plot';
import type { Verdict } from '../../../../schemas/source/verifier/results.js';
import type { Panel } from '../../shared/document.js';
import { ACCENT, INK, PALE, plotHeading, shortened, stackPlots } from '../../shared/drawing.js';
import { signed } from '../../shared/wording.js';
import { blockName } from '../wording.js';

const PATTERNS: Record<string, string> = {
  function_words: '% (function word)',
  verbal_endings: '-% (ending)',
  word_lengths: 'words of % letters',
  sentence_lengths: 'sentences of %',
  word_ngrams: '% (words)',
  char_ngrams: '% (letters)',
};

export function contributionPlot({ explanation, label, text, author }: Verdict): Panel {
  const bars = [...explanation.towards, ...explanation.against.toReversed()].map(
    ({ block, term, isAbove, contribution }, place) => ({
      place,
      contribution,
      name:
        (isAbove ? '↑ ' : '↓ ') +
        (PATTERNS[block] ?? `% (${blockName(block)})`).replace('%', () =>
          shortened(block.endsWith('_lengths') ? term.replace('at least ', '≥ ') : term, 13),
        ),
    }),
  );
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
  const svg = stackPlots(`The features of ${label} that weigh most for and against ${author}`, 300, [
    {
      height: 40 + 16 * bars.length,
      marginLeft: 44,
      marginRight: 44,
      marginTop: 28,
      marginBottom: 6,
      x: { domain: [-reach, reach], axis: null },
      y: { axis: null, type: 'band', padding: 0.25 },
      marks: [
        plotHeading(shortened(label, 40), { fontWeight: 'bold', dx: -42, fontSize: 13 }),
        side(1),
        side(-1),
        Plot.ruleX([0], { stroke: INK }),
      ],
    },
  ]);
  return { id: `features-${text.replace(/\.\w+$/, '')}`, svg };
}
