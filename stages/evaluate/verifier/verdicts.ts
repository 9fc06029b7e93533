import type { NamedBlock } from '../../../lib/features/count.js';
import { LEARNERS } from '../../../lib/learners/catalogue.js';
import { mean, sigmoid } from '../../../lib/numeric/elementary.js';
import { explainScore } from '../../../lib/verifier/explanation.js';
import {
  type Feature,
  featureReader,
  scoreFeatures,
  type TrainedVerifier,
} from '../../../lib/verifier/verifier.js';
import type { TaskIo } from '../../../pipeline/worker/task-io.js';
import { TEXT_FEATURES } from '../../../schemas/source/verifier/features.js';
import { VERIFIER } from '../../../schemas/source/verifier/learning.js';
import type { Verdict } from '../../../schemas/source/verifier/results.js';
import type { DisputedPlan } from './plan.js';
import { extent, rounded } from './validation.js';

type Inputs = Pick<TaskIo, 'objects' | 'readAt'>;

interface LoadedVerifier extends TrainedVerifier {
  featuresOf(text: NamedBlock[], row: number): Feature[];
}

export function evaluateVerdicts(plans: DisputedPlan[], io: Inputs): Verdict[] {
  const verifiers = new Map(
    [...new Set(plans.map(({ verifier }) => verifier))].map((input) => [input, readVerifier(input, io)]),
  );
  return plans.map((plan) => judge(plan, verifiers.get(plan.verifier)!, io));
}

function judge(plan: DisputedPlan, verifier: LoadedVerifier, io: Inputs): Verdict {
  const { tuning, orders, models, featuresOf } = verifier;
  const posteriorOf = (score: number): number | undefined =>
    LEARNERS[plan.learner].isProbabilistic ? rounded(sigmoid(score)) : undefined;
  const scored = (score: number): { score: number; posterior?: number } => ({
    score: rounded(score),
    posterior: posteriorOf(score),
  });
  const model = models[tuning.chosen];
  const text = readText(plan.features, io);
  const features = featuresOf(text.blocks, 0);
  const scores = models.map((each) => scoreFeatures(features, each));
  const decision = scores[tuning.chosen] > 0;
  const overOrders = extent([tuning.chosen, ...orders.chosen].map((step) => scores[step]));
  const [low, high] = overOrders.map(posteriorOf);

  const passage = (number: number, source: typeof text, row: number): Verdict['passages'][number] => ({
    number,
    words: source.rowWords[row],
    ...scored(scoreFeatures(featuresOf(source.blocks, row), model)),
  });
  const hasParagraphs = plan.paragraphs.length > 0;
  return {
    text: plan.name,
    label: plan.label,
    corpus: plan.corpus,
    author: plan.author,
    learner: plan.learner,
    words: text.rowWords[0],
    decision,
    ...scored(scores[tuning.chosen]),
    parameter: tuning.grid[tuning.chosen],
    unconverged: [...new Set([...tuning.unconverged, ...orders.unconverged])],
    curve: tuning.grid.flatMap((parameter, step) => {
      const meanFoldF1 = tuning.foldF1[step].length > 0 ? rounded(mean(tuning.foldF1[step])) : undefined;
      const timesChosen = orders.chosen.filter((chosen) => chosen === step).length;
      return tuning.unconverged.includes(parameter)
        ? []
        : { parameter, ...scored(scores[step]), meanFoldF1, timesChosen };
    }),
    orders: {
      count: orders.chosen.length,
      distinctFolds: orders.distinctFolds,
      agreeing: orders.chosen.filter((step) => scores[step] > 0 === decision).length,
      score: [rounded(overOrders[0]), rounded(overOrders[1])],
      posterior: low === undefined || high === undefined ? undefined : [low, high],
    },
    passageUnit: hasParagraphs ? 'paragraph' : 'segment',
    passages: hasParagraphs
      ? plan.paragraphs.map((paragraph) => passage(paragraph.number, readText(paragraph.features, io), 0))
      : text.rowWords.slice(1).map((_, index) => passage(index + 1, text, index + 1)),
    explanation: explainScore(features, model, verifier),
  };
}

function readVerifier(input: DisputedPlan['verifier'], io: Inputs): LoadedVerifier {
  const stored = io.readAt(VERIFIER, input);
  const models = stored.models.map(({ weights, intercept }) => ({
    weights: io.objects.array<Float32Array>(weights),
    intercept,
  }));
  const [idf, midpoint] = [stored.idf, stored.midpoint].map((name) => io.objects.array<Float64Array>(name));
  const verifier = { ...stored, idf, midpoint, models };
  return { ...verifier, featuresOf: featureReader(verifier) };
}

function readText(input: DisputedPlan['features'], io: Inputs): { rowWords: number[]; blocks: NamedBlock[] } {
  const { rowWords, blocks } = io.readAt(TEXT_FEATURES, input);
  const typed = (numbers: number[]): Uint32Array => new Uint32Array(numbers);
  return {
    rowWords,
    blocks: blocks.map((block) => ({
      ...block,
      rowStart: typed(block.rowStart),
      columns: typed(block.columns),
      counts: typed(block.counts),
    })),
  };
}
