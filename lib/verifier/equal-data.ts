// Leave-one-out on a corpus in which every author has the same number of words.
import { countText, type FeatureRules, type NamedBlock } from '../features/count.js';
import type { Learner } from '../learners/learner.js';
import type { SegmentedText } from '../text/segments.js';
import type { HeldOutIndex } from './corpus.js';
import { CycleMatrices } from './cycle-matrix.js';
import { tune, type TuningRules } from './cycle.js';
import { DrawCounts, type DrawnCorpus } from './draw-counts.js';
import { budgetsOf, type Draw, drawer, type SegmentedDocument } from './equal-draws.js';
import { selectFeatures } from './selection.js';
import { featureReader, keptBlocks, scoreFeatures } from './verifier.js';

export interface EqualDataRules {
  /** One for each draw. */
  seeds: number[];
  /** The run of documents to hold out; `to` is past its end. */
  from: number;
  to: number;
  features: FeatureRules;
  ratio: number;
  /** One for each verifier. */
  verifiers: TuningRules[];
}

export interface BudgetScores {
  words: number;
  /** Held-out document × verifier. */
  documents: number[][];
  /** Disputed text × verifier. */
  texts: number[][];
}

type Scorer = (text: NamedBlock[]) => number[];

/** Returns the scores of every draw at every budget, the smallest budget first. */
export function runEqualData(
  documents: SegmentedDocument[],
  texts: SegmentedText[],
  rules: EqualDataRules,
  learner: Learner,
): BudgetScores[] {
  const train = trainer(rules, learner);
  const drawers = rules.seeds.map((seed) => drawer(documents, seed));
  const trials = budgetsOf(documents).flatMap((words) =>
    drawers.map((draw) => {
      const drawn = draw(words, undefined);
      // Holding out a document that gave nothing changes nothing. One that did keeps its rows for the vocabulary and idf.
      const redrawn = new Map<HeldOutIndex, Draw>(
        [...drawn]
          .filter(([document]) => document >= rules.from && document < rules.to)
          .map(([document, taken]) => [document, draw(words, document).set(document, taken)]),
      );
      const counts = new DrawCounts(documents, [drawn, ...redrawn.values()], rules.features);
      let usual: Scorer | undefined;
      const score = (text: NamedBlock[], document: HeldOutIndex): number[] => {
        const scorer = redrawn.has(document)
          ? train(counts.corpusOf(redrawn.get(document)!), document)
          : (usual ??= train(counts.corpusOf(drawn), undefined));
        return scorer(counts.knownPartOf(text));
      };
      return { words, score };
    }),
  );
  const scoresOf = (text: SegmentedText, document?: number): number[][] => {
    const counts = countText({ ...text, segmentEnds: [] }, rules.features);
    return trials.map(({ score }) => score(counts, document));
  };
  const ofDocuments = documents
    .slice(rules.from, rules.to)
    .map((text, at) => scoresOf(text, rules.from + at));
  const ofTexts = texts.map((text) => scoresOf(text));
  return trials.map(({ words }, trial) => ({
    words,
    documents: ofDocuments.map((scores) => scores[trial]),
    texts: ofTexts.map((scores) => scores[trial]),
  }));
}

function trainer(
  { ratio, verifiers }: EqualDataRules,
  learner: Learner,
): (corpus: DrawnCorpus, heldOut: HeldOutIndex) => Scorer {
  const matrices = new CycleMatrices();
  return (corpus, heldOutDocument) => {
    const heldOut = heldOutDocument === undefined ? undefined : corpus.members.indexOf(heldOutDocument);
    const terms = corpus.blocks.map((block) => block.terms);
    const trained = verifiers.map((rules) => {
      const selection = selectFeatures(corpus, {
        author: rules.author,
        ratio,
        leaveOneOut: false,
        only: heldOut,
      });
      const matrix = matrices.build(corpus, selection, heldOut);
      const { tuning, fits } = tune({ corpus, rules, learner }, matrix.training, heldOut, rules.seed);
      const read = featureReader({
        blocks: keptBlocks(corpus, matrix.corpusColumns, terms),
        idf: matrix.idf,
      });
      return { read, model: fits[tuning.chosen].model };
    });
    return (text) => trained.map(({ read, model }) => scoreFeatures(read(text, 0), model));
  };
}
