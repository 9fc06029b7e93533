import { counted } from '../../../lib/general/phrases.js';
import { LEARNER_NAMES } from '../../../lib/learners/catalogue.js';
import { accuracy, type Confusion, confusionOf, f1, summarise } from '../../../lib/metrics/confusion.js';
import { range, sum } from '../../../lib/numeric/elementary.js';
import type { Published, PublishedCorpus } from '../../../schemas/source/published.js';
import { CorpusResult } from '../../../schemas/source/texts.js';
import type {
  Claim,
  Decision,
  Validation,
  Variant,
  VerifierResult,
} from '../../../schemas/source/verifier/results.js';
import { claimsOf, type Evidence } from './claim.js';
import { extent } from './validation.js';

const SUMMARY_LABELS = { macroF1: 'macro-F1', microF1: 'micro-F1', accuracy: 'accuracy' };

const count = claimsOf('validation', 'count');
const decimal = claimsOf('validation', 'decimal');
const yesNo = claimsOf('validation', 'yes-no');

type Find = (corpus: string, learner?: string) => Validation | undefined;

/** The claims that rest on leave-one-out decisions. */
export function validationClaims(
  published: Published,
  { validations }: Variant,
  corpora: CorpusResult[],
): Claim[] {
  const find: Find = (corpus, learner = published.mainLearner) =>
    validations.find((each) => each.corpus === corpus && each.learner === learner);
  const main = published.corpora.map(({ name }) => find(name));
  const whole = main.every((validation) => validation?.complete) ? (main as Validation[]) : undefined;
  const claims = published.corpora.flatMap((corpus) => corpusClaims(corpus, find));
  if (published.errors !== undefined) {
    const orders = range(whole?.[0].overOrders?.errorsByOrder.length ?? 0);
    const totals = orders.map((order) =>
      sum(whole!.map(({ overOrders }) => overOrders!.errorsByOrder[order])),
    );
    const evidence = fromDecisions(
      whole?.flatMap(({ verifiers }) => verifiers),
      (all) => summarise(all).errors,
      totals.length > 0 ? extent(totals) : undefined,
    );
    claims.push(count('errors', 'Section 4', 'Errors in all', published.errors, evidence));
  }
  if (published.noSystematicMistakes !== undefined) {
    const label = 'No two documents of one author are taken for the same other author';
    const systematic = whole?.flatMap(({ corpus, mistakes }) => {
      const { miscellanies } = corpora.find(({ name }) => name === corpus)!;
      return mistakes.filter(
        ({ author, documents }) => documents.length >= 2 && !miscellanies.includes(author),
      );
    });
    const recomputed = systematic && Number(systematic.length === 0);
    claims.push(
      yesNo(
        'no-systematic-mistakes',
        'Section 4',
        label,

        Number(published.noSystematicMistakes),
        { recomputed },
      ),
    );
  }
  return [...claims, ...footnoteClaims(published, find)];
}

export const differsFromAuthors = ({ decision, authorsDecision }: Decision): boolean =>
  authorsDecision !== undefined && authorsDecision !== decision;

function corpusClaims({ name, table, authors, learners, errors }: PublishedCorpus, find: Find): Claim[] {
  const completeVerifiers = (validation?: Validation): VerifierResult[] | undefined =>
    validation?.complete ? validation.verifiers : undefined;
  const byAuthor = Object.entries(authors).flatMap(([author, figures]) => {
    const verifier = find(name)?.verifiers.find((each) => each.author === author);
    return (['f1', 'accuracy'] as const).map((key) =>
      decimal(
        `${name}/${author}/${key}`,
        table,
        `${name}, ${author}: ${key === 'f1' ? 'F1' : key}`,

        figures[key],
        fromDecisions(
          verifier && [verifier],
          ([own]) => ({ f1, accuracy })[key](own),
          verifier?.overOrders?.[key],
        ),
      ),
    );
  });
  const byLearner = LEARNER_NAMES.filter((learner) => learner in learners).flatMap((learner) =>
    (['macroF1', 'microF1', 'accuracy'] as const).map((key) =>
      decimal(
        `${name}/${learner}/${key}`,
        'Table 4',
        `${name}, ${learner}: ${SUMMARY_LABELS[key]}`,

        learners[learner][key],
        fromDecisions(
          completeVerifiers(find(name, learner)),
          (all) => summarise(all)[key],
          find(name, learner)?.overOrders?.[key],
        ),
      ),
    ),
  );
  const errorEvidence = fromDecisions(
    completeVerifiers(find(name)),
    (all) => summarise(all).errors,
    find(name)?.overOrders?.errors,
  );
  return [
    ...byAuthor,
    ...byLearner,
    count(`${name}/errors`, 'Section 4', `${name}: errors`, errors, errorEvidence),
  ];
}

function footnoteClaims({ footnote }: Published, find: Find): Claim[] {
  if (!footnote) return [];
  const { corpus, author, confusion, cluelessF1 } = footnote;
  const verifier = find(corpus)?.verifiers.find((each) => each.author === author);
  const cells = (['tp', 'fp', 'fn', 'tn'] as const).map((cell) =>
    count(
      `footnote/${cell}`,
      'Section 5, footnote',
      `${corpus}, ${author}: ${cell.toUpperCase()}`,

      confusion[cell],
      fromDecisions(verifier && [verifier], ([own]) => own[cell], verifier?.overOrders?.[cell]),
    ),
  );
  const positives = verifier && verifier.confusion.tp + verifier.confusion.fn;
  const halfOfEach = positives && {
    tp: positives / 2,
    fn: positives / 2,
    fp: (verifier.decisions.length - positives) / 2,
    tn: 0,
  };
  const clueless = halfOfEach ? f1(halfOfEach) : undefined;
  const isHalf = clueless !== undefined && Math.floor(500 * clueless) === Math.round(1000 * cluelessF1);
  const explain = (): string | undefined =>
    isHalf
      ? 'A slip of arithmetic: the printed value is half of what the footnote’s own formula gives.'
      : undefined;
  const label = `${corpus}, ${author}: F1 of a clueless classifier`;
  return [
    ...cells,
    decimal('footnote/clueless', 'Section 5, footnote', label, cluelessF1, {
      recomputed: clueless,
      explain,
    }),
  ];
}

/**
 * A figure's cause is shown if the authors' own decisions give the published value, and each of theirs that
 * differs from ours is ours too at another grid value: then only the tuning differs, not the model.
 */
function fromDecisions(
  verifiers: VerifierResult[] | undefined,
  figure: (confusions: Confusion[]) => number,
  overOrders?: [number, number],
): Evidence {
  const decisions = verifiers?.flatMap((verifier) => verifier.decisions) ?? [];
  if (!verifiers || decisions.some(({ unconverged }) => unconverged.length > 0)) return {};
  return {
    recomputed: figure(verifiers.map(({ confusion }) => confusion)),
    overOrders,
    explain(matches) {
      const differing = decisions.filter(differsFromAuthors);
      const theirs = verifiers.map((verifier) =>
        confusionOf(
          verifier.decisions.map(({ truth, decision, authorsDecision }) => ({
            truth,
            decision: authorsDecision ?? decision,
          })),
        ),
      );
      const isTuning = differing.every(({ scores, authorsDecision }) =>
        scores.some((score) => score > 0 === authorsDecision),
      );
      if (!isTuning || !matches(figure(theirs))) return undefined;
      return `Tuning: ${counted(differing.length, 'decision')} would be the authors’ at another grid value, which gives the published figure.`;
    },
  };
}
