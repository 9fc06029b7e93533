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

function decisionRows({ validations }: Variant): Value[][] {
  const rows = validations.flatMap(({ corpus, learner, verifiers }) =>
    verifiers.flatMap(({ author, decisions }) =>
      decisions.map((cycle) => [
        corpus,
        learner,
        author,
        cycle.document,
        cycle.truth,
        cycle.decision,
        cycle.score,
        cycle.parameter,
        cycle.authorsDecision,
        cycle.unconverged.length === 0,
      ]),
    ),
  );
  return [
    [
      'corpus',
      'learner',
      'author',
      'document',
      'truth',
      'decision',
      'score',
      'parameter',
      'authors_decision',
      'grid_converged',
    ],
    ...rows,
  ];
}

function disputedRows({ verdicts }: Variant): Value[][] {
  const rows = verdicts.map(
    ({ corpus, learner, author, text, decision, posterior, parameter, score, orders, unconverged }) => [
      corpus,
      learner,
      author,
      text,
      decision,
      posterior,
      parameter,
      score,
      orders.posterior?.[0],
      orders.posterior?.[1],
      unconverged.length === 0,
    ],
  );
  return [
    [
      'corpus',
      'learner',
      'author',
      'text',
      'decision',
      'posterior',
      'parameter',
      'score',
      'posterior_low',
      'posterior_high',
      'grid_converged',
    ],
    ...rows,
  ];
}
