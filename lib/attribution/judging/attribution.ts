// What judging a text gives.
import type { BorrowedPassage } from '../../borrowing/borrowings.js';
import type { Seam } from '../../seams/seams.js';
import type { Citation } from '../../input/placed-words.js';
import { type Answer, type AttributionVerdict, type Ratios, verdictOf } from '../answers.js';
import type { TellingHabits } from '../close/telling-habits.js';
import type { TellingWord } from './telling-words.js';
import type { Untested } from '../corpus/tested.js';
import type { Strength } from './weigh.js';

export interface Candidate extends Strength {
  author: string;
  answer: Answer;
  /** The ratio against a pupil, imitator or neighbour, from habits. Null where it cannot be given. */
  closeLog10Lr: number | null;
}

export const WITH_BORROWINGS = 'with the shared passages';

/** The answer about the author in focus, under another choice. */
export interface Variation extends Ratios {
  change: string;
  verdict: AttributionVerdict;
  /** Only the close ratio was worked out again, since the other would need a new model. */
  keepsRatio?: boolean;
}

export interface Stretch extends Strength, Citation {
  firstWord: number;
  words: number;
  rival?: Strength;
}

export interface Attribution {
  words: number;
  best: string | null;
  /** The best first. */
  candidates: Candidate[];
  /** The ratio that the first must exceed to be named, besides reaching 10. */
  namingBar?: number;
  /** The author whom all that follows is about: the one named in advance, or else the first. */
  focus: string;
  /** The length class that calibrates it. */
  rung: number;
  /** The windows along the text. */
  stretches: Stretch[];
  /** The best of the other candidates, or else of the library's writers. */
  rival?: string;
  /** What it shares with known texts, and was judged without. */
  borrowed: BorrowedPassage[];
  stability: Variation[];
  /** Where the manner of the whole text changes. */
  seams: Seam[];
  /** For each control, its highest window. */
  controls: (Strength & { name: string; words: number })[];
  tellingWords?: TellingWord[];
  verdict: AttributionVerdict;
  closeLog10Lr: number | null;
  /** What the close ratio rests on. */
  habits?: TellingHabits;
  /** Why the text gets no ratio of either kind. */
  untested?: Untested;
  /** If it was judged in windows, being much longer than the corpus's documents. */
  judgedIn?: { windows: number; words: number };
  /** With a library: its writers who are nearest to the text, and whether each is nearer than the author in focus. */
  neighbours?: (Strength & { author: string; isNearer: boolean })[];
}

export const strongestFirst = (a: Strength, b: Strength): number =>
  (b.log10Lr ?? 0) - (a.log10Lr ?? 0) || b.score - a.score;

export const focusOf = ({ candidates, focus }: Attribution): Candidate =>
  candidates.find(({ author }) => author === focus)!;

/** What another attribution of the same text says of this author. */
export function variationOf(change: string, other: Attribution, focus: string): Variation {
  const { log10Lr, closeLog10Lr } = other.candidates.find(({ author }) => author === focus)!;
  const ratios = { log10Lr, closeLog10Lr };
  return { change, ...ratios, verdict: other.focus === focus ? other.verdict : verdictOf(ratios, false) };
}
