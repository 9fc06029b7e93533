// What judging a text gives.
import type { Answer, AttributionVerdict } from '../answers.js';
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
  stretches: (Strength & { firstWord: number; words: number })[];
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
