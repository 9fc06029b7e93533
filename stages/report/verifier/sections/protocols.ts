import { whole } from '../../../../lib/general/phrases.js';
import { mean } from '../../../../lib/numeric/elementary.js';
import type { Decision, Variant } from '../../../../schemas/source/verifier/results.js';
import {
  type Block,
  type Column,
  grouped,
  numberColumns,
  type Section,
  type Table,
  textColumns,
} from '../../shared/document.js';
import type { ReportInputs } from '../../shared/inputs.js';
import { decimal, signed, verdictName, yesNo } from '../../shared/wording.js';
import { setting, strength, strengthSpan } from '../wording.js';
import { stepsTable } from './protocol-steps.js';

export function protocolsSection({ results: { arms: variants } }: ReportInputs): Section[] {
  if (variants.length < 2) return [];
  const pair = (...groups: string[]): Column[] =>
    groups.flatMap((group) => grouped(group, numberColumns(...variants.map(({ protocol }) => protocol))));
  const [first, second] = variants;
  const blocks: Block[] = [
    {
      paragraph:
        'The paper’s text and its program disagree. As-run, the held-out document helps to fix the vocabulary and the idf; as-described, nothing of it reaches its verifier. ' +
        'The protocols also differ in the other steps below, so the gap between them is that of the leak and these steps together.',
    },
    { table: stepsTable() },
    {
      table: {
        id: 'protocol-features',
        caption: 'Rows and features under each protocol, with no document held out.',
        columns: [...textColumns('Corpus'), ...pair('Rows', 'Features')],
        rows: first.corpora.map(({ name }, index) => [
          name,
          ...(['rows', 'features'] as const).flatMap((key) =>
            variants.map((variant) => whole(variant.corpora[index][key])),
          ),
        ]),
        uses: ({ stage, learner }) => learner === '' && (stage === 'featurise' || stage === 'select'),
      },
    },
  ];
  if (first.validations.length > 0) {
    const changed = changedDecisions(first, second);
    const gaps = first.validations.map(
      (validation, index) => second.validations[index].microF1 - validation.microF1,
    );
    const paragraph =
      `From ${first.protocol} to ${second.protocol}, ${whole(changed.rows.length)} decisions change. Micro-F1 moves by ${signed(mean(gaps))} on average, ` +
      `and by ${signed(Math.min(...gaps))} to ${signed(Math.max(...gaps))} for a single corpus and learner.`;
    const table: Table = {
      id: 'protocol-results',
      caption: 'Leave-one-out results under each protocol.',
      columns: [...textColumns('Corpus', 'Learner'), ...pair('Macro-F1', 'Micro-F1', 'Accuracy')],
      rows: first.validations.map(({ corpus, learner }, index) => [
        corpus,
        learner.toUpperCase(),
        ...(['macroF1', 'microF1', 'accuracy'] as const).flatMap((key) =>
          variants.map((variant) => decimal(variant.validations[index][key])),
        ),
      ]),
      uses: ({ stage }) => stage === 'cross-validate',
    };
    const byAuthor: Table = {
      ...table,
      id: 'protocol-verifiers',
      caption: 'Each verifier under each protocol.',
      columns: [...textColumns('Corpus', 'Learner', 'Author'), ...pair('F1', 'Accuracy')],
      rows: first.validations.flatMap(({ corpus, learner, verifiers }, index) =>
        verifiers.map(({ author }, place) => [
          corpus,
          learner.toUpperCase(),
          author,
          ...(['f1', 'accuracy'] as const).flatMap((key) =>
            variants.map((variant) => decimal(variant.validations[index].verifiers[place][key])),
          ),
        ]),
      ),
    };
    blocks.push(
      { paragraph },
      { table },
      {
        folded: {
          summary: 'By verifier, and the decisions that change',
          blocks: [{ table: byAuthor }, ...(changed.rows.length > 0 ? [{ table: changed }] : [])],
        },
      },
    );
  }
  if (first.verdicts.length > 0) blocks.push(...verdictBlocks(variants));
  return [{ id: 'protocols', title: 'As run and as described', blocks }];
}

function changedDecisions(first: Variant, second: Variant): Table {
  const shown = ({ decision, score }: Decision): string => `${yesNo(decision)} (${signed(score)})`;
  return {
    id: 'protocol-decisions',
    caption: 'The decisions that differ between the protocols, with their scores.',
    columns: [
      ...textColumns('Verifier', 'Document', 'Truth'),
      ...numberColumns(first.protocol, second.protocol),
    ],
    rows: first.validations.flatMap(({ corpus, learner, verifiers }, index) =>
      verifiers.flatMap(({ author, decisions }, place) =>
        decisions.flatMap((own, document) => {
          const other = second.validations[index].verifiers[place].decisions[document];
          const row = [`${author}, ${learner}, ${corpus}`, own.document, yesNo(own.truth)];
          return own.decision === other.decision ? [] : [[...row, shown(own), shown(other)]];
        }),
      ),
    ),
    uses: ({ stage }) => stage === 'cross-validate',
  };
}

function verdictBlocks(variants: Variant[]): Block[] {
  const [first, second] = variants;
  const reversed = first.verdicts
    .filter(({ decision }, index) => decision !== second.verdicts[index].decision)
    .map(({ label }) => label);
  const table: Table = {
    id: 'protocol-verdicts',
    caption: 'The disputed texts under each protocol. The range is over the seeded document orders.',
    columns: [
      ...textColumns('Text', 'Protocol', 'Verdict'),
      ...numberColumns('posterior', 'range', 'chosen'),
    ],
    rows: first.verdicts.flatMap((_, index) =>
      variants.map(({ protocol, verdicts: { [index]: verdict } }) => [
        verdict.label,
        protocol,
        verdictName(verdict.author, verdict.decision),
        strength(verdict),
        strengthSpan(verdict),
        setting(verdict.learner, verdict.parameter),
      ]),
    ),
    uses: ({ stage }) => stage === 'train',
  };
  return [
    reversed.length > 0
      ? { caution: `The verdict depends on the protocol for ${reversed.join(', ')}.` }
      : { paragraph: 'Every verdict is the same under both protocols.' },
    { table },
  ];
}
