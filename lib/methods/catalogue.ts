import { COUNTING_OPTIONS } from '../frequencies/counting.js';

export const TUNABLE = ['distance', 'words', 'space', 'profileDistance'] as const;

export interface MethodTraits {
  options?: (typeof TUNABLE)[number][];
  /** What a user can say of the terms that it counts. */
  counting?: readonly (typeof COUNTING_OPTIONS)[number][];
  /** Its scores compare authors as they are, so one scale serves all, and the method's own ranking stands. */
  hasOneScale?: boolean;
  /**
   * How leave-one-out is cut into tasks. `closed`: not at all. `documents`: by document. `authors`: by author too,
   * each with a model of their own, and so only for authors with two documents or more. `folds`: by fifths of the documents.
   */
  split: 'closed' | 'documents' | 'authors' | 'folds';
  /** Rough CPU seconds for a megabyte of corpus: for each left-out document (and author), or for each task if `closed` or `folds`. */
  cost: number;
  /** The score above which the method itself says yes, if it has such a rule. */
  ownThreshold?: number;
  /** Evidence, such as habits, enters its ratio. */
  takesEvidence?: boolean;
  /** Training without each whole author would be too dear, so its ratios never met a true stranger. */
  assumesCandidates?: boolean;
  /** It is quick enough to take a library of some hundred works as further documents. */
  takesLibrary?: boolean;
  /** It has a `library` shortcut, so a corpus that borrows the library's calibration is fitted in a second. */
  hasShortcut?: boolean;
  selects?: boolean;
  /** It gets each text with its capitals, spelling and line ends, and warns of what it finds there. */
  readsPrinted?: boolean;
  needsTreebank?: boolean;
  /** It is measured on folds, since leave-one-out would be too dear. */
  leavesFoldsOut?: boolean;
  /** On how many pairs of each kind its comparison of two texts is calibrated, if it has one. */
  pairs?: number;
  /** The most passages of about 1,000 words that a corpus may have. */
  maxPassages?: number;
}

const TRAITS = {
  ridge: {
    split: 'closed',
    cost: 0.4,
    pairs: 1500,
    maxPassages: 6000,
    takesEvidence: true,
    takesLibrary: true,
    hasShortcut: true,
  },
  habits: { split: 'closed', cost: 0.1, hasOneScale: true, takesEvidence: true, takesLibrary: true },
  medievalla: { split: 'authors', cost: 0.2, ownThreshold: 0, selects: true, assumesCandidates: true },
  delta: {
    split: 'documents',
    cost: 0.003,
    hasOneScale: true,
    takesLibrary: true,
    options: ['distance', 'words'],
    counting: COUNTING_OPTIONS,
  },
  'frequent-words': {
    split: 'documents',
    cost: 0.06,
    ownThreshold: 0,
    options: ['words'],
    counting: ['wordList', 'stopList', 'culling'],
    maxPassages: 6000,
  },
  profile: {
    split: 'closed',
    cost: 0.4,
    hasOneScale: true,
    takesLibrary: true,
    options: ['space', 'profileDistance'],
    counting: COUNTING_OPTIONS,
  },
  impostors: {
    split: 'closed',
    cost: 0.6,
    hasOneScale: true,
    ownThreshold: 0.5,
    pairs: 150,
    takesLibrary: true,
    options: ['space', 'profileDistance'],
    counting: COUNTING_OPTIONS,
  },
  intersection: { split: 'folds', cost: 1.5, ownThreshold: -2.33 },
  'ngram-svm': { split: 'documents', cost: 0.12, ownThreshold: 0, maxPassages: 3000 },
  'pos-svm': {
    split: 'documents',
    cost: 0.1,
    ownThreshold: 0,
    maxPassages: 3000,
    readsPrinted: true,
    needsTreebank: true,
  },
  cnn: { split: 'folds', cost: 2, ownThreshold: 0, leavesFoldsOut: true, assumesCandidates: true },
  'one-class': { split: 'documents', cost: 0.03, ownThreshold: 0, readsPrinted: true },
} satisfies Record<string, MethodTraits>;

export type MethodName = keyof typeof TRAITS;

/** Each name is also a folder here, bundled apart so that a change to it reruns only its own tasks. */
export const METHODS: Record<MethodName, MethodTraits> = TRAITS;

// Marked pure, so that a step which imports this file for a type or a name does not bundle every method's traits.
export const METHOD_NAMES = /* @__PURE__ */ Object.keys(METHODS) as MethodName[];

export const COMPARING_METHODS = /* @__PURE__ */ METHOD_NAMES.filter((name) => METHODS[name].pairs);

export const LIBRARY_METHODS = /* @__PURE__ */ METHOD_NAMES.filter((name) => METHODS[name].takesLibrary);

export const DEFAULT_METHOD: MethodName = 'ridge';
