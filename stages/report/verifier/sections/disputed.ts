import { counted, listed, whole } from '../../../../lib/general/phrases.js';
import type { Verdict } from '../../../../schemas/source/verifier/results.js';
import {
  type Block,
  isBehindVerdicts,
  numberColumns,
  type Section,
  type Table,
  textColumns,
} from '../../shared/document.js';
import type { ReportInputs } from '../../shared/inputs.js';
import { printNames } from '../../shared/print-names.js';
import { decimal, NONE, signed, verdictName } from '../../shared/wording.js';
import { tuningCurve } from '../figures/tuning-curve.js';
import { gridValue, learnerTraits, setting, strength, strengthName, strengthSpan } from '../wording.js';
import { passageBlocks } from './passages.js';
import { featureBlocks } from './telling-features.js';

/** A lead in mean fold F1 below this is what one or two rows in a fold can give. */
const THIN_LEAD = 0.05;

interface PublishedPoint {
  posterior: number;
  at?: Verdict['curve'][number];
}

export function disputedSection(inputs: ReportInputs): Section[] {
  const { verdicts } = inputs.results.arms[0];
  if (verdicts.length === 0) return [];
  const published = verdicts.map((verdict) => publishedPoint(inputs, verdict));
  const caption =
    'How each verdict depends on tuning. The filled dot is this run’s choice, and the grey line is the threshold. ' +
    (published.some(Boolean)
      ? 'The dashed line is the published posterior, and a diamond marks where the curve meets it to within 0.001.'
      : '');
  const print = printNames(inputs);
  // A figure's file is named after the text's own.
  const drawn = (verdict: Verdict): Verdict => ({ ...print(verdict), text: verdict.text });
  const panels = verdicts.map((verdict, at) => tuningCurve(drawn(verdict), published[at]));
  const list = verdicts.map((verdict, at) => ({
    term: `${verdict.label}.`,
    text: findings(verdict, published[at]),
  }));
  const blocks: Block[] = [
    { table: verdictTable(verdicts) },
    { figure: { caption, panels } },
    { list },
    { folded: { summary: 'The values behind these curves', blocks: [{ table: curveTable(verdicts) }] } },
    ...passageBlocks(verdicts, drawn),
    ...featureBlocks(verdicts, drawn),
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
  if (curve[0].meanFoldF1 === undefined)
    return [...sentences, 'There was too little text for tuning, so this is the default value.'].join(' ');
  const reversal = reversalOf(verdict);
  if (!reversal) return [...sentences, 'No grid value reverses it.'].join(' ');
  return [...sentences, `${reversal.isThin ? 'The margin is thin: at' : 'At'} ${reversal.text}`].join(' ');
}

/** Where on the grid a tuned verdict would be the opposite, worded to follow "at". */
export function reversalOf({
  author,
  learner,
  decision,
  curve,
  parameter,
}: Verdict): { isThin: boolean; text: string } | undefined {
  const opposite = curve.filter(({ score }) => score > 0 !== decision);
  const own = curve.find((point) => point.parameter === parameter)!.meanFoldF1;
  if (own === undefined || opposite.length === 0) return undefined;
  const rival = Math.max(...opposite.map(({ meanFoldF1 }) => meanFoldF1!));
  const values = `${learnerTraits(learner).parameter} = ${listed(opposite.map((point) => gridValue(point.parameter)))}`;
  return {
    isThin: own - rival < THIN_LEAD,
    text: `${values} it would be “${verdictName(author, !decision)}”, and tuning rejects that by a mean fold F1 of ${decimal(own)} against ${decimal(rival)}.`,
  };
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
    uses: isBehindVerdicts,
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
    uses: isBehindVerdicts,
  };
}
