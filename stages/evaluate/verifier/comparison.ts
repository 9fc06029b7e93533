import { type LearnerName, LEARNERS } from '../../../lib/learners/catalogue.js';
import type { Published } from '../../../schemas/source/published.js';
import { CorpusResult } from '../../../schemas/source/texts.js';
import type { Claim, Comparison, Variant } from '../../../schemas/source/verifier/results.js';
import { judgeClaim } from './claim.js';
import { datasetClaims } from './dataset-claims.js';
import { differsFromAuthors, validationClaims } from './validation-claims.js';

/** The paper cuts its posteriors off after three decimals, where it rounds all else. */
const POSTERIOR_TOLERANCE = 0.001;

export function compareWithPaper(
  published: Published,
  variant: Variant,
  corpora: CorpusResult[],
): Comparison {
  const claims = [
    ...verdictClaims(published, variant),
    ...validationClaims(published, variant, corpora),
    ...datasetClaims(published, variant, corpora),
  ];
  const compared = variant.validations
    .flatMap(({ verifiers }) => verifiers.flatMap(({ decisions }) => decisions))
    .filter(({ authorsDecision }) => authorsDecision !== undefined);
  const changed = corpora.filter(
    ({ name, textsSha256 }) =>
      (published.corpora.find((each) => each.name === name)?.textsSha256 ?? textsSha256) !== textsSha256,
  );
  // No result rests on a word count, so those are reported but do not decide the answer.
  const differs = claims.some(({ group, status }) => status === 'unexplained' && group !== 'word-counts');
  return {
    answer: differs
      ? 'differs'
      : claims.some(({ status }) => status === 'not-computed')
        ? 'incomplete'
        : 'reproduces',
    decisionsCompared: compared.length,
    decisionsEqual: compared.length - compared.filter(differsFromAuthors).length,
    changedCorpora: changed.map(({ name }) => name),
    claims,
  };
}

function verdictClaims({ disputed }: Published, { verdicts }: Variant): Claim[] {
  return disputed.flatMap(({ text, table, decision, posterior }) => {
    const verdict = verdicts.find((each) => each.text === text && each.unconverged.length === 0);
    const heading = { group: 'verdicts', where: table } as const;
    const name = verdict?.label ?? text;
    const explain = (matches: (value: number) => boolean): string | undefined => {
      const point = verdict?.curve.find((each) => each.posterior !== undefined && matches(each.posterior));
      if (!verdict || !point) return undefined;
      const { parameter } = LEARNERS[verdict.learner as LearnerName];
      return (
        `Tuning: the same verifier gives ${point.posterior!.toFixed(4)} at ${parameter} = ${point.parameter}, which ` +
        `${point.timesChosen} of ${verdict.orders.count} seeded document orders choose; this run’s order chooses ${parameter} = ${verdict.parameter}.`
      );
    };
    return [
      judgeClaim(
        {
          ...heading,
          id: `${text}/decision`,
          label: `${name}: verdict`,
          format: 'yes-no',
          published: Number(decision),
        },
        { recomputed: verdict && Number(verdict.decision) },
      ),
      judgeClaim(
        {
          ...heading,
          id: `${text}/posterior`,
          label: `${name}: posterior`,
          format: 'decimal',
          published: posterior,
        },
        {
          recomputed: verdict?.posterior,
          tolerance: POSTERIOR_TOLERANCE,
          explain,
          overOrders: verdict?.orders.posterior,
        },
      ),
    ];
  });
}
