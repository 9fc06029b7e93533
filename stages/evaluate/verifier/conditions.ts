import { groupBy } from '../../../lib/general/groups.js';
import { LEARNERS } from '../../../lib/learners/catalogue.js';
import { type Confusion, confusionOf, f1 } from '../../../lib/metrics/confusion.js';
import { sigmoid } from '../../../lib/numeric/elementary.js';
import type { TaskIo } from '../../../pipeline/worker/task-io.js';
import { EQUAL_DRAW } from '../../../schemas/source/verifier/learning.js';
import type { ConditionResult, Trial, Variant } from '../../../schemas/source/verifier/results.js';
import type { CorpusPlan } from '../shared/corpora.js';
import type { ConditionsPlan, EqualDataPlan } from './plan.js';
import { rounded } from './validation.js';

/** `variants` are evaluated already, and named by their condition. */
export function evaluateConditions(
  { learner, equalData }: ConditionsPlan,
  variants: (Variant & { condition: string })[],
  corpora: CorpusPlan[],
  io: TaskIo,
): ConditionResult[] {
  return corpora.flatMap((corpus) => {
    const isOwn = (entry: { corpus: string; learner: string }): boolean =>
      entry.corpus === corpus.name && entry.learner === learner;
    const varied = variants.map(({ condition, validations, verdicts }) => {
      const trial: Trial = {
        verifiers:
          validations.find(isOwn)?.verifiers.map(({ author, confusion }) => outcome(author, confusion)) ?? [],
        verdicts: verdicts.filter(isOwn).map(({ label, author, decision, score, posterior }) => ({
          label,
          author,
          decision,
          score,
          posterior,
        })),
      };
      return { corpus: corpus.name, condition, trials: [trial] };
    });
    const draws = equalData.filter((plan) => plan.corpus === corpus.name);
    return [
      ...varied,
      ...draws.flatMap((plan) => equalResults(plan, corpus, LEARNERS[learner].isProbabilistic, io)),
    ];
  });
}

const outcome = (author: string, confusion: Confusion): Trial['verifiers'][number] => ({
  author,
  f1: f1(confusion),
  errors: confusion.fp + confusion.fn,
});

function equalResults(
  plan: EqualDataPlan,
  corpus: CorpusPlan,
  isProbabilistic: boolean,
  io: TaskIo,
): ConditionResult[] {
  const runs = plan.draws.map((input) => io.readAt(EQUAL_DRAW, input).trials);
  const trials = runs[0].map(({ words }, trial) => ({
    words,
    documents: runs.flatMap((run) => run[trial].documents),
    texts: runs.flatMap((run) => run[trial].texts),
  }));
  const trialOf = ({ documents, texts }: (typeof trials)[number]): Trial => ({
    verifiers: plan.verifiers.slice(0, plan.validated).map((author, verifier) =>
      outcome(
        author,
        confusionOf(
          documents.map((scores, index) => ({
            truth: corpus.documents[index].author === author,
            decision: scores[verifier] > 0,
          })),
        ),
      ),
    ),
    verdicts: plan.texts.map((text, index) => {
      const score = texts[index][plan.verifiers.indexOf(text.author)];
      return {
        ...text,
        decision: score > 0,
        score: rounded(score),
        posterior: isProbabilistic ? rounded(sigmoid(score)) : undefined,
      };
    }),
  });
  return [...groupBy(trials, ({ words }) => words)]
    .map(([words, own]) => ({
      corpus: corpus.name,
      condition: `equal-${words}`,
      words,
      trials: own.map(trialOf),
    }))
    .reverse();
}
