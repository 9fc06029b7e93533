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
  const train = trainer(documents, rules, learner);
  const drawers = rules.seeds.map((seed) => drawer(documents, seed));
  const trials = budgetsOf(documents).flatMap((words) =>
    drawers.map((draw) => {
      const drawn = draw(words, undefined);
      let score: Scorer | undefined;
      // Holding out a document that gave nothing changes nothing. One that did keeps its rows for the vocabulary and idf.
      const without = (document: HeldOut): Scorer =>
        document !== undefined && drawn.has(document)
          ? train(draw(words, document).set(document, drawn.get(document)!), document)
          : (score ??= train(drawn, undefined));
      return { words, without };
    }),
  );
  const scoresOf = (text: SegmentedText, document?: number): number[][] => {
    const counts = countText({ ...text, segmentEnds: [] }, rules.features);
    return trials.map(({ without }) => without(document)(counts));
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
