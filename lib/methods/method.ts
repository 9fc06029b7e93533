import type { DistanceName, ProfileDistance, ProfileSpace } from '../frequencies/choices.js';
import type { Counting } from '../frequencies/counting.js';
import type { Normalisation } from '../input/normalise.js';
import type { TextWarning } from '../input/warning.js';
import type { Matrix } from '../numeric/matrix.js';
import type { Tagger } from './pos-svm/tagger.js';

/** The words of its lists are spelt as the texts are. */
export interface MethodOptions extends Counting {
  /** How the texts were cleaned. */
  normalise: Normalisation;
  /** For delta. */
  distance?: DistanceName;
  /** For delta and frequent-words: how many of the commonest. */
  words?: number;
  /** For profile and impostors. */
  space?: ProfileSpace;
  profileDistance?: ProfileDistance;
}

/** A method that tags gets its tagger for `featurise` and `warnOf`. */
export type ReadingOptions = MethodOptions & { tagger?: Tagger };

/** A corpus as a method sees it. Authors and documents are numbers. */
export interface Problem<Features = unknown, Selection = unknown> {
  features: Features;
  authorOf: number[];
  /** The authors to score, in the order of the columns: all, or one if the method works author by author. */
  scored: number[];
  selection?: Selection;
  options: MethodOptions;
}

/** A window of a document, or all of it. A list of them is in the order of their documents. */
export interface KnownWindow {
  document: number;
  /** The windows of one length share a class; whole documents have class 0. */
  lengthClass: number;
  isWhole?: boolean;
  text: string;
}

/** Window × scored author. A score may be NaN where the author has no other document. */
export interface Scored {
  scores: Matrix;
  /** From a method that can take the scale of z from that very model. */
  standardised?: Matrix;
}

export interface LeftOut extends Scored {
  /** From a model that lacks every document of the window's author, if the method can afford one. */
  absent?: Scored;
}

export interface TextPair {
  first: string;
  second: string;
  /** The authors whose documents must not be used, since they may have written one of the two. */
  without: number[];
}

/** A corpus, and the documents of a library that it keeps. In `authorOf` those follow its own. */
export interface Beside {
  texts: string[];
  kept: number[];
  authorOf: number[];
  /** All of the library's, as they were prepared. */
  windows: KnownWindow[];
}

/** Does once what a library costs, where `featurise`, `leaveOut` and `train` would do it for each corpus. */
export interface LibraryShortcut<Model, Prepared = unknown> {
  /** `leaveOut` takes what it gives in place of features, for just these windows. */
  prepare(texts: string[], windows: KnownWindow[]): Prepared;
  /** The scores are those of the kept documents' windows, each without its document. */
  fit(prepared: Prepared, beside: Beside): { model: Model; scores: Matrix };
}

/**
 * Each method's file exports one, as `method`. A higher score speaks for the author, on any scale. Features, selections
 * and models are stored, so they hold only what JSON can, and typed arrays.
 */
export interface Method<Features = unknown, Model = unknown, Selection = unknown> {
  featurise(texts: string[], options: ReadingOptions): Features;
  /** From CoNLL-U files. */
  trainTagger?(treebanks: { name: string; content: string | Uint8Array }[]): Tagger;
  /** For each text, what this method's user must know of it. */
  warnOf?(texts: string[], options: ReadingOptions): TextWarning[][];
  /** What all the cycles of the scored authors share. */
  select?(problem: Problem<Features, Selection>): Selection;
  /** Scores each window with a model that is trained without its document. */
  leaveOut(problem: Problem<Features, Selection>, windows: KnownWindow[]): LeftOut;
  train(problem: Problem<Features, Selection>): Model;
  /** Text × scored author. */
  score(model: Model, texts: string[]): Matrix;
  /** What each word of the text adds to its score in one column. */
  weighWords?(model: Model, text: string, column: number): Map<string, number>;
  /** A higher score speaks for one hand. */
  compare?(problem: Problem<Features, Selection>, pairs: TextPair[]): number[];
  library?: LibraryShortcut<Model>;
}
