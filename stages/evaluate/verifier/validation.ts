import { bootstrapF1, type Interval } from '../../../lib/metrics/bootstrap.js';
import { accuracy, type Confusion, confusionOf, f1, summarise } from '../../../lib/metrics/confusion.js';
import { range } from '../../../lib/numeric/elementary.js';
import type { TaskIo } from '../../../pipeline/worker/task-io.js';
import { CYCLES, RETUNINGS } from '../../../schemas/source/verifier/learning.js';
import type { Decision, Validation, VerifierResult } from '../../../schemas/source/verifier/results.js';
import type { CorpusPlan } from '../shared/corpora.js';
import type { ValidationPlan } from './plan.js';

/** Whether the paper's authors got a document wrong; undefined if they made no such decision. */
export type AuthorsErred = (author: string, document: string) => boolean | undefined;

interface Outcomes {
  decisions: Decision[];
  /** One for each further document order. */
  byOrder: Confusion[];
}

export function evaluateValidation(
  plan: ValidationPlan,
  corpus: CorpusPlan,
  orders: number,
  io: TaskIo,
  authorsErred?: AuthorsErred,
): Validation {
  const outcomes = plan.verifiers.map((verifier) => readOutcomes(verifier, corpus, orders, io, authorsErred));
  const { byVerifier, ...bootstrap } = bootstrapF1(outcomes.map(({ decisions }) => decisions));
  const verifiers = outcomes.map(({ decisions, byOrder }, index): VerifierResult => {
    const confusion = confusionOf(decisions);
    const over = (figure: (order: Confusion) => number): Interval => extent(byOrder.map(figure));
    const cells = {
      tp: over(({ tp }) => tp),
      fp: over(({ fp }) => fp),
      fn: over(({ fn }) => fn),
      tn: over(({ tn }) => tn),
    };
    return {
      author: plan.verifiers[index].author,
      confusion,
      f1: f1(confusion),
      accuracy: accuracy(confusion),
      bootstrap: byVerifier[index],
      overOrders: orders > 0 ? { f1: over(f1), accuracy: over(accuracy), ...cells } : undefined,
      decisions,
    };
  });
  const summaries = range(orders).map((order) => summarise(outcomes.map(({ byOrder }) => byOrder[order])));
  const [macroF1, microF1, accuracies, errors] = (['macroF1', 'microF1', 'accuracy', 'errors'] as const).map(
    (key) => summaries.map((summary) => summary[key]),
  );
  return {
    corpus: plan.corpus,
    learner: plan.learner,
    complete: verifiers.length === corpus.verifiers.length,
    ...summarise(verifiers.map(({ confusion }) => confusion)),
    bootstrap,
    overOrders:
      orders > 0
        ? {
            macroF1: extent(macroF1),
            microF1: extent(microF1),
            accuracy: extent(accuracies),
            errors: extent(errors),
            errorsByOrder: errors,
          }
        : undefined,
    mistakes: mistakesByPair(
      corpus,
      verifiers.map(({ author, decisions }) => ({
        author,
        accepted: decisions.map(({ decision }) => decision),
      })),
    ),
    verifiers,
  };
}

export const extent = (values: number[]): Interval => [Math.min(...values), Math.max(...values)];

/** The documents that another author's verifier accepted, the commonest pair first. */
function mistakesByPair(
  { documents }: CorpusPlan,
  verifiers: { author: string; accepted: boolean[] }[],
): Validation['mistakes'] {
  const pairs = verifiers.flatMap(({ author: takenFor, accepted }) => {
    const taken = documents.filter(({ author }, index) => accepted[index] && author !== takenFor);
    return [...new Set(taken.map(({ author }) => author))].map((author) => ({
      author,
      takenFor,
      documents: taken.filter((document) => document.author === author).map(({ name }) => name),
    }));
  });
  return pairs.sort((a, b) => b.documents.length - a.documents.length);
}

function readOutcomes(
  verifier: ValidationPlan['verifiers'][number],
  corpus: CorpusPlan,
  orders: number,
  io: TaskIo,
  authorsErred?: AuthorsErred,
): Outcomes {
  const retunings = new Map(
    verifier.retunings
      .flatMap((input) => io.readAt(RETUNINGS, input).cycles)
      .map((cycle) => [cycle.document, cycle]),
  );
  const cycles = verifier.cycles.flatMap((input) => io.readAt(CYCLES, input).cycles);
  const yesByOrder = cycles.map(({ document, scores, chosen }) =>
    range(orders).map((order) => scores[retunings.get(document)?.chosen[order] ?? chosen] > 0),
  );
  const decisions = cycles.map(({ document, grid, scores, chosen, foldF1, unconverged }, index): Decision => {
    const { name, author } = corpus.documents[document];
    const truth = author === verifier.author;
    const erred = authorsErred?.(verifier.author, name);
    return {
      document: name,
      truth,
      decision: scores[chosen] > 0,
      score: rounded(scores[chosen]),
      parameter: grid[chosen],
      grid,
      scores: scores.map(rounded),
      foldF1: foldF1.map((folds) => folds.map((value) => Math.round(value * 1e5) / 1e5)),
      unconverged: [...new Set([...unconverged, ...(retunings.get(document)?.unconverged ?? [])])],
      ordersSayingYes: orders > 0 ? yesByOrder[index].filter(Boolean).length : undefined,
      authorsDecision: erred === undefined ? undefined : truth !== erred,
    };
  });
  const byOrder = range(orders).map((order) =>
    confusionOf(decisions.map(({ truth }, index) => ({ truth, decision: yesByOrder[index][order] }))),
  );
  return { decisions, byOrder };
}

/** The solver is not more exact than this. Significant digits, so that a score keeps its sign. */
export const rounded = (value: number): number => Number(value.toPrecision(6));
