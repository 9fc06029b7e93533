import { counted } from '../../../lib/input/warning.js';
import type { Source } from '../../../schemas/source/report.js';
import type { Verdict } from '../../../schemas/source/results.js';
import { type Block, grouped, numberColumns, type Section, type Table, textColumns } from '../document.js';
import { contributionPlot } from '../figures/contributions.js';
import { passagePlot } from '../figures/passages.js';
import { tuningCurve } from '../figures/tuning-curve.js';
import type { ReportInputs } from '../inputs.js';
import {
  blockName,
  decimal,
  gridValue,
  learnerTraits,
  listed,
  NONE,
  setting,
  signed,
  strength,
  strengthName,
  strengthSpan,
  verdictName,
  whole,
} from '../wording.js';

/** A lead in mean fold F1 below this is what one or two rows in a fold can give. */
const THIN_LEAD = 0.05;

interface PublishedPoint {
  posterior: number;
  at?: Verdict['curve'][number];
}

const uses = ({ stage, learner }: Source): boolean =>
  stage === 'train' || (stage === 'featurise' && learner !== '');

export function disputedSection(inputs: ReportInputs): Section[] {
  const { verdicts } = inputs.results.arms[0];
  if (verdicts.length === 0) return [];
  const published = verdicts.map((verdict) => publishedPoint(inputs, verdict));
  const caption =
    'How each verdict depends on tuning. The filled dot is this run’s choice, and the grey line is the threshold. ' +
    (published.some(Boolean)
      ? 'The dashed line is the published posterior, and a diamond marks where the curve meets it to within 0.001.'
      : '');
  const blocks: Block[] = [
    { table: verdictTable(verdicts) },
    { figure: { caption, panels: verdicts.map((verdict, index) => tuningCurve(verdict, published[index])) } },
    {
      list: verdicts.map((verdict, index) => ({
        term: `${verdict.label}.`,
        text: findings(verdict, published[index]),
      })),
    },
    { folded: { summary: 'The values behind these curves', blocks: [{ table: curveTable(verdicts) }] } },
    ...passageBlocks(verdicts),
    { heading: 'The telling features' },
    {
      paragraph:
        'Each text is compared with the midpoint between the author’s texts and the others. A feature adds its weight times the amount by which the text has more (↑) or less (↓) of it. Many features move together, so one alone is a lead to follow up, not a proof. In character n-grams, _ stands between words.',
    },
    {
      figure: {
        caption:
          'The features that add most to the score (to the right, for the author) and take most from it (to the left).',
        panels: verdicts.map(contributionPlot),
      },
    },
    { folded: { summary: 'The values behind these bars', blocks: [{ table: featureTable(verdicts) }] } },
    { table: blockTable(verdicts) },
  ];
  return [{ id: 'disputed', title: 'Disputed texts', blocks }];
}

function publishedPoint({ results }: ReportInputs, { text, curve }: Verdict): PublishedPoint | undefined {
  const claim = results.comparison?.claims.find(({ id }) => id === `${text}/posterior`);
  return (
    claim && {
      posterior: claim.published,
      at: curve.find(({ posterior = Infinity }) => Math.abs(posterior - claim.published) <= 0.001),
    }
  );
}

function findings(verdict: Verdict, published?: PublishedPoint): string {
  const { author, learner, decision, orders, curve, parameter } = verdict;
  const sentences = [
    `The verdict is “${verdictName(author, decision)}”, with ${strengthName(verdict)} ${strength(verdict)} at ${setting(learner, parameter)}.`,
  ];
  if (published) {
    const where = published.at
      ? `is, to within 0.001, the value at ${setting(learner, published.at.parameter)}`
      : 'is not met at any grid value';
    sentences.push(`The published ${decimal(published.posterior)} ${where}.`);
  }
  if (orders.count > 0) {
    const share =
      orders.agreeing === orders.count ? `all ${orders.count}` : `only ${orders.agreeing} of ${orders.count}`;
    sentences.push(
      `The verdict holds under ${share} seeded document orders, which give ${counted(orders.distinctFolds, 'distinct set')} of folds.`,
    );
  }
  const opposite = curve.filter(({ score }) => score > 0 !== decision);
  const own = curve.find((point) => point.parameter === parameter)!.meanFoldF1;
  if (own === undefined)
    return [...sentences, 'There was too little text for tuning, so this is the default value.'].join(' ');
  if (opposite.length === 0) return [...sentences, 'No grid value reverses it.'].join(' ');
  const rival = Math.max(...opposite.map(({ meanFoldF1 }) => meanFoldF1!));
  const values = `${learnerTraits(learner).parameter} = ${listed(opposite.map((point) => gridValue(point.parameter)))}`;
  sentences.push(
    `${own - rival < THIN_LEAD ? 'The margin is thin: at' : 'At'} ${values} it would be “${verdictName(author, !decision)}”, ` +
      `and tuning rejects that by a mean fold F1 of ${decimal(own)} against ${decimal(rival)}.`,
  );
  return sentences.join(' ');
}

function verdictTable(verdicts: Verdict[]): Table {
  const measure = [...new Set(verdicts.map(strengthName))].join(' or ');
  return {
    id: 'verdicts',
    caption: 'The verdicts. The range is over this run’s folds and those of the seeded document orders.',
    columns: [
      ...textColumns('Text', 'Corpus', 'Verdict'),
      ...numberColumns('words', measure, 'range', 'chosen'),
    ],
    rows: verdicts.map((verdict) => [
      verdict.label,
      verdict.corpus,
      { text: verdictName(verdict.author, verdict.decision), isStrong: true },
      whole(verdict.words),
      strength(verdict),
      strengthSpan(verdict),
      setting(verdict.learner, verdict.parameter),
    ]),
    uses,
  };
}

function curveTable(verdicts: Verdict[]): Table {
  return {
    id: 'tuning',
    caption: 'Each disputed text at every grid value.',
    columns: [
      ...textColumns('Text'),
      ...numberColumns('grid value', 'score', 'posterior', 'mean fold F1', 'times chosen'),
    ],
    rows: verdicts.flatMap(({ label, curve }) =>
      curve.map((point) => [
        label,
        gridValue(point.parameter),
        signed(point.score),
        point.posterior?.toFixed(4) ?? NONE,
        point.meanFoldF1?.toFixed(3) ?? NONE,
        String(point.timesChosen),
      ]),
    ),
    uses,
  };
}

function passageBlocks(verdicts: Verdict[]): Block[] {
  // Texts whose paragraphs are numbered on from each other are parts of one work.
  const works: Verdict[][] = [];
  for (const verdict of verdicts.filter(({ passages }) => passages.length > 0)) {
    const last = works.at(-1)?.at(-1);
    const continues =
      last?.author === verdict.author &&
      last.learner === verdict.learner &&
      verdict.passages[0].number > last.passages.at(-1).number;
    if (continues) works.at(-1).push(verdict);
    else works.push([verdict]);
  }
  if (works.length === 0) return [];
  const lengths = verdicts
    .flatMap(({ passages }) => passages.map(({ words }) => words))
    .sort((a, b) => a - b);
  const caution =
    `A short passage can show very little. Half of these have ${lengths[lengths.length >> 1]} words or fewer, and the shortest has ${lengths[0]}: ` +
    'one word can turn such a score, and the verifiers were validated on whole documents only. Do not read a single dot as a change of hand.';
  const figures = works.map((parts): Block => {
    const passages = parts.flatMap((part) => part.passages);
    const { passageUnit, author } = parts[0];
    const caption =
      `The ${counted(passages.length, passageUnit)} of ${listed(parts.map(({ label }) => label))}${parts.length > 1 ? ', each scored by its part’s verifier' : ''}. ` +
      `A dot’s area follows its length; filled dots (${passages.filter(({ score }) => score > 0).length}) lean towards ${author}.`;
    return { figure: { caption, panels: [passagePlot(parts)] } };
  });
  const table: Table = {
    id: 'passages',
    caption: 'The score of each passage.',
    columns: [...textColumns('Text', 'Unit'), ...numberColumns('number', 'words', 'score', 'posterior')],
    rows: verdicts.flatMap(({ label, passageUnit, passages }) =>
      passages.map(({ number, words, score, posterior }) => [
        label,
        passageUnit,
        String(number),
        String(words),
        signed(score),
        posterior?.toFixed(4) ?? NONE,
      ]),
    ),
    uses,
  };
  return [
    { heading: 'Along the text' },
    { caution },
    ...figures,
    { folded: { summary: 'The values behind these dots', blocks: [{ table }] } },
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
    uses,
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
    uses,
  };
}
