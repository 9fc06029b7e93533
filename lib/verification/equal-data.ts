// Leave-one-out on a corpus in which every author has the same number of words.
import { countCorpus, countText, type FeatureRules, type NamedBlock } from '../features/count.js';
import type { Learner } from '../learners/learner.js';
import type { SegmentedText } from '../text/segments.js';
import { tokeniserFor } from '../text/tokeniser.js';
import type { Corpus, HeldOut } from './corpus.js';
import { CycleMatrices } from './cycle-matrix.js';
import { tune, type TuningRules } from './cycle.js';
import { budgetsOf, type Draw, drawer, drawnText, type SegmentedDocument } from './equal-draws.js';
import { selectFeatures } from './selection.js';
import { featureReader, keptBlocks, scoreFeatures } from './verifier.js';

export interface EqualDataRules {
  seed: number;
  features: FeatureRules;
  ratio: number;
  /** One for each verifier. */
  verifiers: TuningRules[];
}

export interface BudgetScores {
  words: number;
  /** Document × verifier, each with the document held out. */
  documents: number[][];
  /** Disputed text × verifier. */
  texts: number[][];
}

type Scorer = (text: NamedBlock[]) => number[];

export function runEqualData(
  documents: SegmentedDocument[],
  texts: SegmentedText[],
  rules: EqualDataRules,
  learner: Learner,
): BudgetScores[] {
  const draw = drawer(documents, rules.seed);
  const train = trainer(documents, rules, learner);
  const budgets = budgetsOf(documents).map((words) => {
    const drawn = draw(words, undefined);
    return { words, drawn, score: train(drawn, undefined) };
  });
  const countWhole = (text: SegmentedText): NamedBlock[] =>
    countText({ ...text, segmentEnds: [] }, rules.features);
  const ofDocuments = documents.map((text, document) => {
    const counts = countWhole(text);
    // Holding out a document that gave nothing changes nothing. One that did keeps its rows for the vocabulary and idf.
    return budgets.map(({ words, drawn, score }) =>
      drawn.has(document)
        ? train(draw(words, document).set(document, drawn.get(document)!), document)(counts)
        : score(counts),
    );
  });
  const ofTexts = texts.map(countWhole);
  return budgets.map(({ words, score }, budget) => ({
    words,
    documents: ofDocuments.map((scores) => scores[budget]),
    texts: ofTexts.map(score),
  }));
}

function trainer(
  documents: SegmentedDocument[],
  { features, ratio, verifiers }: EqualDataRules,
  learner: Learner,
): (draw: Draw, heldOut: HeldOut) => Scorer {
  const matrices = new CycleMatrices();
  const tokeniser = tokeniserFor(features);
  return (draw, heldOutDocument) => {
    const members = [...draw.keys()].sort((a, b) => a - b);
    const drawn = members.map((document) => drawnText(documents[document], draw.get(document)!, tokeniser));
    const blocks = countCorpus(drawn, features);
    const corpus: Corpus = {
      protocol: features.protocol,
      blocks,
      documents: members.map((document, place) => ({
        name: documents[document].name,
        author: documents[document].author,
        rows: 1 + drawn[place].segmentEnds.length,
      })),
    };
    const heldOut = heldOutDocument === undefined ? undefined : members.indexOf(heldOutDocument);
    const terms = blocks.map((block) => block.terms);
    const trained = verifiers.map((rules) => {
      const selection = selectFeatures(corpus, {
        author: rules.author,
        ratio,
        leaveOneOut: false,
        only: heldOut,
      });
      const matrix = matrices.build(corpus, selection, heldOut);
      const { tuning, fits } = tune(
        { corpus, rules, learner, matrixFor: () => matrix },
        matrix.training,
        heldOut,
        rules.seed,
      );
      const read = featureReader({
        blocks: keptBlocks(corpus, matrix.corpusColumns, terms),
        idf: matrix.idf,
      });
      return { read, model: fits[tuning.chosen].model };
    });
    const vocabularies = terms.map((own) => new Set(own));
    return (text) => {
      const known = text.map((block, index) => (block.isNgram ? within(block, vocabularies[index]) : block));
      return trained.map(({ read, model }) => scoreFeatures(read(known, 0), model));
    };
  };
}

/** A long work has far more terms than a draw. Dropping the rest once spares every verifier the search. */
function within(block: NamedBlock, vocabulary: Set<string>): NamedBlock {
  const isKnown = block.columns.map((column) => Number(vocabulary.has(block.terms[column])));
  const columns = block.columns.filter((_, entry) => isKnown[entry]);
  const counts = block.counts.filter((_, entry) => isKnown[entry]);
  return { ...block, columns, counts, rowStart: Uint32Array.of(0, columns.length) };
}
