// The score of each gap, and the peaks of those scores.
import { ln } from '../numeric/elementary.js';
import { BLOCK, differencesIn, gapsIn, type Terms } from './differences.js';
import { quadraticForm, type Weights } from './weights.js';

/** One change raises the scores all around it, so a seam must be the highest gap that is nearer than so many words. */
export const APART = 2000;

export interface Scoring {
  terms: Terms;
  weights: Weights;
}

export interface Thresholds {
  /** By rising length. The first is for the shortest text that has a gap. */
  steps: { words: number; score: number }[];
  /** Beyond the last, the rise for each e-fold of the gaps. */
  slope: number;
}

export interface Gap {
  /** The first word after it, counted from 0. */
  word: number;
  score: number;
}

/** Returns what scores the gaps of levelled words. */
export function scorer({ terms, weights }: Scoring): (words: readonly string[]) => Gap[] {
  const scoreOf = quadraticForm(weights);
  return (words) => {
    const differencesAt = differencesIn(words, terms);
    return gapsIn(words.length).map((gap) => ({ word: gap * BLOCK, score: scoreOf(differencesAt(gap)) }));
  };
}

/** A longer text has more gaps that may score high by chance, and so must reach more. */
export function thresholdFor(words: number, { steps, slope }: Thresholds): number {
  const next = steps.findIndex((step) => step.words > words);
  const below = steps[(next < 0 ? steps.length : next) - 1];
  const beyond = (length: number): number => ln(gapsIn(length).length / gapsIn(below.words).length);
  const rise = next < 0 ? slope : (steps[next].score - below.score) / beyond(steps[next].words);
  return below.score + rise * beyond(words);
}

/** Of equal scores, the first. */
export function peaksOf(curve: Gap[], threshold: number): Gap[] {
  const reach = APART / BLOCK - 1;
  return curve.filter(
    ({ score }, at) =>
      score > threshold &&
      curve.slice(Math.max(0, at - reach), at).every((other) => other.score < score) &&
      curve.slice(at + 1, at + 1 + reach).every((other) => other.score <= score),
  );
}
