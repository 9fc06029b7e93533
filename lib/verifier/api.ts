import { aboutFile, InputError } from '../errors.js';
import { countCorpus, countText } from '../features/count.js';
import { cleanText } from '../input/clean.js';
import { type LearnerName, LEARNERS } from '../learners/catalogue.js';
import type { Learner } from '../learners/learner.js';
import { fit as lr } from '../learners/lr.js';
import { fit as mnb } from '../learners/mnb.js';
import { fit as svm } from '../learners/svm.js';
import { sigmoid } from '../numeric/elementary.js';
import { type SegmentedText, segmentText } from '../text/segments.js';
import type { Corpus } from './corpus.js';
import { CycleMatrices } from './cycle-matrix.js';
import type { Experiment } from './cycle.js';
import { explainScore, type Explanation } from './explanation.js';
import { selectFeatures } from './selection.js';
import { DEFAULT_SETTINGS, featureRules, segmentRules, type Settings, tuningRules } from './settings.js';
import { featureReader, type KeptBlock, scoreFeatures, trainOnCorpus } from './verifier.js';

const FITS: Record<LearnerName, Learner> = { lr, svm, mnb };

export interface Document {
  name: string;
  author: string;
  /** A text in any of the known formats, as a string or as a file's bytes. */
  content: string | Uint8Array;
}

export interface TrainingOptions extends Partial<Settings> {
  learner?: LearnerName;
}

/** Plain data: it can be saved with JSON.stringify. */
export interface Verifier {
  version: 1;
  author: string;
  learner: LearnerName;
  /** The chosen C or α. */
  parameter: number;
  settings: Settings;
  blocks: KeptBlock[];
  idf: number[];
  midpoint: number[];
  weights: number[];
  intercept: number;
}

export interface Verdict {
  decision: boolean;
  score: number;
  /** The SVM has none. */
  posterior?: number;
  explanation: Explanation;
}

/** Selects features, tunes and fits, as `medlatin verify` does. The order of the documents breaks ties between folds. */
export function trainVerifier(
  documents: readonly Document[],
  author: string,
  options: TrainingOptions = {},
): Verifier {
  const own = documents.filter((document) => document.author === author).length;
  if (own < 2)
    throw new InputError(`A verifier needs at least two documents by ${author}, and was given ${own}.`);
  if (own === documents.length)
    throw new InputError(`A verifier needs documents by another author than ${author}.`);
  const { learner = 'lr', ...chosen } = options;
  const settings = withDefaults(chosen);

  const texts = documents.map(({ name, content }) =>
    aboutFile(name, () =>
      segmentText(cleanText(content, { ...settings, fileName: name }).text, segmentRules(settings)),
    ),
  );
  const blocks = countCorpus(texts, featureRules(settings));
  const listed = documents.map((document, index) => ({
    name: document.name,
    author: document.author,
    rows: 1 + texts[index].segmentEnds.length,
  }));
  const corpus: Corpus = { protocol: settings.protocol, documents: listed, blocks };
  const selection = selectFeatures(corpus, { author, ratio: settings.selectionRatio, leaveOneOut: false });
  const experiment: Experiment = {
    corpus,
    rules: tuningRules(settings, learner, author),
    learner: FITS[learner],
    matrixFor: (heldOut) => new CycleMatrices().build(corpus, selection, heldOut),
  };
  const terms = blocks.map((block) => block.terms);
  const { tuning, models, idf, midpoint, blocks: kept } = trainOnCorpus(experiment, terms, 0);
  const { weights, intercept } = models[tuning.chosen];
  return {
    version: 1,
    author,
    learner,
    parameter: tuning.grid[tuning.chosen],
    settings,
    blocks: kept,
    idf: [...idf],
    midpoint: [...midpoint],
    weights: [...weights],
    intercept,
  };
}

export function verifyText(verifier: Verifier, content: string | Uint8Array): Verdict {
  if ('kind' in verifier || typeof verifier.version !== 'number')
    throw new InputError('This is no verifier from trainVerifier. A model goes to attributeText.');
  if (verifier.version !== 1)
    throw new InputError(`This verifier has format version ${String(verifier.version)}. Upgrade medlatin.`);
  const { settings, learner } = verifier;
  const features = featureReader(verifier)(countText(segment(content, settings), featureRules(settings)), 0);
  const model = { weights: Float32Array.from(verifier.weights), intercept: verifier.intercept };
  const score = scoreFeatures(features, model);
  return {
    decision: score > 0,
    score,
    posterior: LEARNERS[learner].isProbabilistic ? sigmoid(score) : undefined,
    explanation: explainScore(features, model, verifier),
  };
}

/** Cleans a text, and splits it into sentences and segments. */
export function segment(content: string | Uint8Array, options: Partial<Settings> = {}): SegmentedText {
  const settings = withDefaults(options);
  return segmentText(cleanText(content, settings).text, segmentRules(settings));
}

function withDefaults(options: Partial<Settings>): Settings {
  const given = Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
  const settings: Settings = { ...DEFAULT_SETTINGS, protocol: 'as-described', ...given };
  const { folds, selectionRatio, grids } = settings;
  if (!Number.isInteger(folds) || folds < 2 || folds > 11)
    throw new InputError(`folds: expected a whole number from 2 to 11, found ${folds}.`);
  if (!(selectionRatio > 0 && selectionRatio <= 1))
    throw new InputError(`selectionRatio: expected a number above 0 and at most 1, found ${selectionRatio}.`);
  if (Object.values(grids).some((grid) => grid.length === 0 || !grid.every((value) => value > 0)))
    throw new InputError('grids: expected lists of positive numbers.');
  return settings;
}
