import { BLOCK_NAMES, type BlockName } from '../features/blocks.js';
import type { FeatureRules } from '../features/count.js';
import type { CitationRule } from '../input/citations.js';
import { foldSpelling, type Normalisation } from '../input/normalise.js';
import { type LearnerName, LEARNERS, type LearnerTraits } from '../learners/catalogue.js';
import { NUMERAL_WORDS } from '../text/latin-sentences.js';
import type { Protocol } from '../text/protocol.js';
import type { SegmentRules } from '../text/segments.js';
import type { TextRules } from '../text/tokeniser.js';
import { ABBREVIATIONS, FUNCTION_WORDS, VERBAL_ENDINGS } from '../text/word-lists.js';
import type { TuningRules } from './cycle.js';

/** Everything about the method that a study or a caller of the API can choose. */
export interface Settings {
  protocol: Protocol;
  normalise: Normalisation;
  /** Default: remove. */
  citations?: CitationRule;
  /** Added to the built-in list. */
  abbreviations: string[];
  minSentenceWords: number;
  segmentSentences: number;
  features: BlockName[];
  functionWords: string[];
  verbalEndings: string[];
  selectionRatio: number;
  classWeights: 'balanced' | 'none';
  grids: Partial<Record<LearnerName, number[]>>;
  folds: number;
  seed: number;
  /** Take vocabulary and idf from the training rows, as as-described always does. */
  hidesHeldOut?: boolean;
}

export const DEFAULT_SETTINGS: Settings = {
  protocol: 'as-run',
  normalise: 'edition',
  abbreviations: [],
  minSentenceWords: 8,
  segmentSentences: 3,
  features: BLOCK_NAMES,
  functionWords: FUNCTION_WORDS,
  verbalEndings: VERBAL_ENDINGS,
  selectionRatio: 0.1,
  classWeights: 'balanced',
  grids: {},
  folds: 10,
  seed: 0,
};

// Each step gets only the settings that it uses, so that changing another does not make it stale.

export function segmentRules(settings: Settings): SegmentRules {
  return {
    ...textRules(settings),
    minSentenceWords: settings.minSentenceWords,
    segmentSentences: settings.segmentSentences,
  };
}

export function featureRules(settings: Settings): FeatureRules {
  const blocks = BLOCK_NAMES.filter((name) => settings.features.includes(name));
  return {
    ...textRules(settings),
    blocks,
    functionWords: blocks.includes('function_words') ? spelt(settings.functionWords, settings) : [],
    verbalEndings: blocks.includes('verbal_endings') ? spelt(settings.verbalEndings, settings) : [],
  };
}

export function tuningRules(settings: Settings, learner: LearnerName, author: string): TuningRules {
  const traits: LearnerTraits = LEARNERS[learner];
  const usual = (settings.protocol === 'as-described' && traits.describedGrid) || traits.grid;
  return {
    author,
    grid: (settings.grids[learner] ?? usual).toSorted((a, b) => a - b),
    untuned: traits.untuned,
    balanceClasses: settings.classWeights === 'balanced',
    folds: settings.folds,
    seed: settings.seed,
  };
}

function textRules(settings: Settings): TextRules {
  // The paper's results were got with these read as numerals, which end no sentence.
  const numerals = settings.normalise === 'archive' ? NUMERAL_WORDS : [];
  const listed = spelt([...ABBREVIATIONS, ...numerals, ...settings.abbreviations], settings).map((word) =>
    word.replace(/\.$/, ''),
  );
  return {
    protocol: settings.protocol,
    abbreviations: settings.protocol === 'as-run' ? [] : listed,
  };
}

/** A listed word must be spelt as the cleaned texts are, or it would never match. */
const spelt = (words: string[], { normalise }: Settings): string[] =>
  words.map((word) => foldSpelling(word.normalize('NFC').toLowerCase(), normalise));
