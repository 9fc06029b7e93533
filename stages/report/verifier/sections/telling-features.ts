import type { Verdict } from '../../../../schemas/source/verifier/results.js';
import {
  type Block,
  grouped,
  isBehindVerdicts,
  numberColumns,
  type Table,
  textColumns,
} from '../../shared/document.js';
import { signed } from '../../shared/wording.js';
import { contributionPlot } from '../figures/contributions.js';
import { blockName } from '../wording.js';

export function featureBlocks(verdicts: Verdict[], drawn: (verdict: Verdict) => Verdict): Block[] {
  return [
    { heading: 'The telling features' },
    {
      paragraph:
        'Each text is compared with the midpoint between the author’s texts and the others. A feature adds its weight times the amount by which the text has more (↑) or less (↓) of it. Many features move together, so one alone is a lead to follow up, not a proof. In character n-grams, _ stands between words.',
    },
    {
      figure: {
        caption:
          'The features that add most to the score (to the right, for the author) and take most from it (to the left).',
        panels: verdicts.map(drawn).map(contributionPlot),
      },
    },
    { folded: { summary: 'The values behind these bars', blocks: [{ table: featureTable(verdicts) }] } },
    { table: blockTable(verdicts) },
  ];
}

function featureTable(verdicts: Verdict[]): Table {
  return {
    id: 'features',
    caption: 'The features that weigh most in each verdict.',
    columns: [...textColumns('Text', 'Block', 'Feature', 'The text has'), ...numberColumns('contribution')],
    rows: verdicts.flatMap(({ label, explanation }) =>
      [...explanation.towards, ...explanation.against.toReversed()].map(
        ({ block, term, isAbove, contribution }) => [
          label,
          blockName(block),
          term,
          isAbove ? 'more' : 'less',
          signed(contribution),
        ],
      ),
    ),
    uses: isBehindVerdicts,
  };
}

function blockTable(verdicts: Verdict[]): Table {
  return {
    id: 'feature-blocks',
    caption: 'What each block of features adds to the score.',
    columns: [
      ...textColumns('Text', 'Block'),
      ...grouped('Contribution', numberColumns('for', 'against', 'net')),
    ],
    rows: verdicts.flatMap(({ label, explanation, score }) => [
      ...explanation.blocks.map(({ block, towards, against }, index) => [
        index === 0 ? label : '',
        blockName(block),
        signed(towards),
        signed(against),
        signed(towards + against),
      ]),
      ['', 'the midpoint’s own score', '', '', signed(explanation.midpointScore)],
      ['', { text: 'score', isStrong: true }, '', '', { text: signed(score), isStrong: true }],
    ]),
    uses: isBehindVerdicts,
  };
}
