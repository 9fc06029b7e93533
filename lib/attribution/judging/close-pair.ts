import { type CloseBasis, compareClosely } from '../close/close-ratio.js';
import { markText } from '../close/reference.js';

export interface ClosePair {
  /** The ratio against two writers of one school, from habits. */
  closeLog10Lr: number | null;
  habits?: CloseBasis;
}

/** `without` names those who may have written one of the two. */
export function closePair(texts: string[], without: string[]): ClosePair {
  const judgement = compareClosely(texts.map(markText), without);
  return { closeLog10Lr: judgement?.log10Lr ?? null, habits: judgement?.basis };
}
