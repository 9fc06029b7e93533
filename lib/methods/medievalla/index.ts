// The paper's verifier as its text describes it, with logistic regression: what `verify` runs.
import { countCorpus, countText, type NamedBlock } from '../../features/count.js';
import { unitScale } from '../../features/weighting.js';
import { addTo } from '../../general/groups.js';
import { type LinearModel, scoreRow } from '../../learners/learner.js';
import { fit } from '../../learners/lr.js';
import { dot, matrixOf } from '../../numeric/matrix.js';
import { segmentText } from '../../text/segments.js';
import type { Corpus } from '../../verifier/corpus.js';
import { CycleMatrices } from '../../verifier/cycle-matrix.js';
import { type Experiment, tune } from '../../verifier/cycle.js';
import { selectFeatures, type Selection } from '../../verifier/selection.js';
import {
  DEFAULT_SETTINGS,
  featureRules,
  segmentRules,
  type Settings,
  tuningRules,
} from '../../verifier/settings.js';
import {
  type Feature,
  featureReader,
  type KeptBlock,
  keptBlocks,
  scoreFeatures,
  trainOnCorpus,
} from '../../verifier/verifier.js';
import type { Method, MethodOptions, Problem } from '../method.js';
import { byDocument } from '../shared/by-document.js';

interface Counted {
  blocks: NamedBlock[];
  rows: number[];
}

interface Verifier extends LinearModel {
  options: MethodOptions;
  blocks: KeptBlock[];
  idf: Float64Array;
  midpoint: Float64Array;
}

const WORD_BLOCKS = ['function_words', 'word_ngrams'];

const matrices = new CycleMatrices();

const settingsOf = ({ normalise }: MethodOptions): Settings => ({
  ...DEFAULT_SETTINGS,
  protocol: 'as-described',
  normalise,
});

export const method: Method<Counted, Verifier, Selection> = {
  featurise(texts, options) {
    const segmented = texts.map((text) => segmentText(text, segmentRules(settingsOf(options))));
    return {
      blocks: countCorpus(segmented, featureRules(settingsOf(options))),
      rows: segmented.map(({ segmentEnds }) => 1 + segmentEnds.length),
    };
  },
  select: (problem) =>
    selectFeatures(corpusOf(problem), {
      author: String(problem.scored[0]),
      ratio: DEFAULT_SETTINGS.selectionRatio,
      leaveOneOut: true,
    }),
  leaveOut(problem, windows) {
    const experiment = experimentOf(problem);
    return byDocument(windows, (document) => {
      const { training, heldOut, corpusColumns, idf } = experiment.matrixFor(document);
      const { tuning, fits } = tune(experiment, training, document, experiment.rules.seed);
      const model = unitLength(fits[tuning.chosen].model);
      let read: ((text: string) => Feature[]) | undefined;
      return ({ lengthClass, text }) => {
        if (lengthClass === 0) return [scoreRow(heldOut, 0, model)];
        read ??= textReader({
          blocks: keptBlocks(experiment.corpus, corpusColumns, termsOf(problem)),
          idf,
          options: problem.options,
        });
        return [scoreFeatures(read(text), model)];
      };
    });
  },
  train(problem) {
    const { blocks, idf, midpoint, models, tuning } = trainOnCorpus(
      experimentOf(problem),
      termsOf(problem),
      0,
    );
    return { options: problem.options, blocks, idf, midpoint, ...unitLength(models[tuning.chosen]) };
  },
  score(verifier, texts) {
    const read = textReader(verifier);
    return matrixOf(texts.map((text) => [scoreFeatures(read(text), verifier)]));
  },
  weighWords(verifier, text) {
    const wordsOf = verifier.blocks.flatMap(({ name, terms }) =>
      terms.map((term) => (WORD_BLOCKS.includes(name) ? term.split(' ') : [])),
    );
    const totals = new Map<string, number>();
    for (const { column, value } of textReader(verifier)(text)) {
      const contribution = (value - verifier.midpoint[column]) * verifier.weights[column];
      for (const word of wordsOf[column]) addTo(totals, word, contribution / wordsOf[column].length);
    }
    return totals;
  },
};

/** Scores grow with C, which each cycle chooses anew. Distances from the boundary do not, and have the same sign. */
function unitLength({ weights, intercept }: LinearModel): LinearModel {
  const scale = unitScale(dot(weights, weights));
  return { weights: weights.map((weight) => weight * scale), intercept: intercept * scale };
}

const termsOf = ({ features }: Problem<Counted>): string[][] => features.blocks.map(({ terms }) => terms);

const corpusOf = ({ features: { blocks, rows }, authorOf }: Problem<Counted>): Corpus => ({
  protocol: 'as-described',
  documents: authorOf.map((author, index) => ({
    name: String(index),
    author: String(author),
    rows: rows[index],
  })),
  blocks,
});

function experimentOf(problem: Problem<Counted, Selection>): Experiment {
  const corpus = corpusOf(problem);
  return {
    corpus,
    rules: tuningRules(settingsOf(problem.options), 'lr', String(problem.scored[0])),
    learner: fit,
    matrixFor: (heldOut) => matrices.build(corpus, problem.selection!, heldOut),
  };
}

function textReader(verifier: Pick<Verifier, 'blocks' | 'idf' | 'options'>): (text: string) => Feature[] {
  const settings = settingsOf(verifier.options);
  const featuresOf = featureReader(verifier);
  const segmenting = segmentRules(settings);
  const counting = featureRules(settings);
  return (text) => featuresOf(countText({ ...segmentText(text, segmenting), segmentEnds: [] }, counting), 0);
}
