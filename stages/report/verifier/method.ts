import { counted, listed } from '../../../lib/general/phrases.js';
import type { Results } from '../../../schemas/source/verifier/results.js';
import { blockName, learnerTraits } from './wording.js';

export function verifierMethod({ settings = {}, arms: [{ validations, verdicts }] }: Results): string[] {
  const { protocol, minSentenceWords, segmentSentences, features, selectionRatio, folds, seed } = settings;
  const learners = [...new Set([...validations, ...verdicts].map(({ learner }) => learner))];
  const titles = listed(learners.map((learner) => learnerTraits(learner).title));
  const way = protocol === 'as-run' ? 'as its authors’ program runs it' : 'as the paper describes it';
  const percent = Number((100 * selectionRatio!).toPrecision(10));
  return [
    `The verifier is that of “MedLatinEpi and MedLatinLit” (Corbara et al. 2021), ${way}.`,
    `Sentences of under ${counted(minSentenceWords!, 'word')} were joined to their neighbour, and each text was learnt both whole and in segments of ${counted(segmentSentences!, 'sentence')}.`,
    `The features were ${listed(features!.map(blockName))}${features!.some((block) => block.endsWith('ngrams')) ? `; chi-square kept the best ${percent} % of the n-grams` : ''}.`,
    `Each author was set against all others by ${titles}, tuned on ${folds} folds of documents (seed ${seed})${settings.classWeights === 'balanced' ? ', with both classes weighing the same' : ''}.`,
    validations.length > 0 && 'Accuracy was measured by leaving out one document at a time.',
    verdicts.length > 0 &&
      settings.disputedOrders &&
      `The verdicts were tuned again under ${counted(settings.disputedOrders, 'further order')} of the documents.`,
    settings.compareProtocols && 'All was run under the other protocol too.',
    settings.conditions &&
      `The first learner was also run under the conditions ${listed(settings.conditions)}.`,
  ].filter((sentence) => typeof sentence === 'string');
}
