import { formatLeaveOneOut, formatPosterior } from '../../../lib/metrics/medievalla-format.js';
import type { Results, Variant } from '../../../schemas/source/verifier/results.js';
import type { Value } from '../shared/exports/csv.js';

/** The results for programs, by path within the report's folder. */
export function dataFiles(results: Results): Record<string, string> {
  const files: Record<string, string> = {};
  results.arms.forEach((variant, index) => {
    const suffix = suffixOf(variant, index);
    for (const [name, text] of medieVallaFiles(variant))
      files[`Results${suffix}/${name}`] = (files[`Results${suffix}/${name}`] ?? '') + text;
  });
  return files;
}

export const dataSheets = ({ arms: variants }: Results): Record<string, Value[][]> =>
  Object.fromEntries(
    variants.flatMap((variant, index) => [
      [`decisions${suffixOf(variant, index)}`, decisionRows(variant)],
      [`disputed${suffixOf(variant, index)}`, disputedRows(variant)],
    ]),
  );

const suffixOf = ({ protocol }: Variant, index: number): string => (index === 0 ? '' : `-${protocol}`);

function medieVallaFiles({ validations, verdicts }: Variant): [name: string, text: string][] {
  const safe = (name: string): string => name.replace(/[^\p{L}\p{N}_.-]+/gu, '_').slice(0, 60);
  return [
    ...validations.map(({ corpus, learner, verifiers }): [string, string] => {
      const errors = verifiers.map(({ author, confusion, decisions }) => ({
        author,
        confusion,
        misclassified: decisions
          .filter(({ truth, decision }) => truth !== decision)
          .map(({ document }) => document),
      }));
      return [`resultsLOO_${safe(corpus)}_${learner}.txt`, formatLeaveOneOut(errors)];
    }),
    ...verdicts.map(({ text, author, learner, posterior, score }): [string, string] => [
      `resultsUNK_${safe(text.replace(/\.\w+$/, ''))}_${learner}.txt`,
      posterior === undefined
        ? `${text}: Score for ${author} is ${score.toFixed(4)}\n`
        : formatPosterior(text, author, posterior),
    ]),
  ];
}

/** A row for each item, below the names of the columns. */
const sheet = <Item>(items: Item[], columns: Record<string, (item: Item) => Value>): Value[][] => [
  Object.keys(columns),
  ...items.map((item) => Object.values(columns).map((valueOf) => valueOf(item))),
];

function decisionRows({ validations }: Variant): Value[][] {
  const cycles = validations.flatMap(({ corpus, learner, verifiers }) =>
    verifiers.flatMap(({ author, decisions }) =>
      decisions.map((cycle) => ({ ...cycle, corpus, learner, author })),
    ),
  );
  return sheet(cycles, {
    corpus: (cycle) => cycle.corpus,
    learner: (cycle) => cycle.learner,
    author: (cycle) => cycle.author,
    document: (cycle) => cycle.document,
    truth: (cycle) => cycle.truth,
    decision: (cycle) => cycle.decision,
    score: (cycle) => cycle.score,
    parameter: (cycle) => cycle.parameter,
    authors_decision: (cycle) => cycle.authorsDecision,
    grid_converged: (cycle) => cycle.unconverged.length === 0,
  });
}

const disputedRows = ({ verdicts }: Variant): Value[][] =>
  sheet(verdicts, {
    corpus: (verdict) => verdict.corpus,
    learner: (verdict) => verdict.learner,
    author: (verdict) => verdict.author,
    text: (verdict) => verdict.text,
    decision: (verdict) => verdict.decision,
    posterior: (verdict) => verdict.posterior,
    parameter: (verdict) => verdict.parameter,
    score: (verdict) => verdict.score,
    posterior_low: (verdict) => verdict.orders.posterior?.[0],
    posterior_high: (verdict) => verdict.orders.posterior?.[1],
    grid_converged: (verdict) => verdict.unconverged.length === 0,
  });
