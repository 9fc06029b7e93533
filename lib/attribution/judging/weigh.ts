// From a method's scores for further texts to ratios.
import type { Normalisation } from '../../input/normalise.js';
import type { Method } from '../../methods/method.js';
import { log10Ratio, logOddsOf } from '../../metrics/logistic.js';
import { mean } from '../../numeric/elementary.js';
import { rowOf } from '../../numeric/matrix.js';
import { countWords } from '../../text/words.js';
import type { Calibration, CalibrationRules, LengthCalibration } from '../calibrating/calibration.js';
import { featuresAmong } from '../calibrating/features.js';
import type { CloseCorpus } from '../close/close-ratio.js';
import type { KnownEvidence } from '../evidence/known-evidence.js';
import { standardScores } from '../calibrating/standard-scores.js';
import { meanRatio, shortestTested, testedWindows } from '../corpus/tested.js';
import { lengthClassOf } from '../corpus/windows.js';

/** A trained and calibrated method. */
export interface Attributor extends Calibration, Pick<CalibrationRules, 'authorship' | 'isLatin'> {
  method: Method;
  normalise: Normalisation;
  /** One for each of the authorship's parts. */
  models: unknown[];
  /** A model of an earlier release has none. */
  close?: CloseCorpus;
  /** The first release ranked the authors by z, and its models still do. */
  ranksByScore?: boolean;
}

export interface Strength {
  /** z, or the method's own score if the corpus is too small for a scale. */
  score: number;
  /** Null if the corpus is too small to calibrate, or the text is of a kind that was not tested. */
  log10Lr: number | null;
}

export interface Weighed extends Strength {
  /** Orders authors whose ratios are at the corpus's limit. */
  logOdds: number;
}

/** Most windows are asked about one author only. */
type ByAuthor = (author: number) => Weighed;

export const longestTested = ([whole]: LengthCalibration[]): number =>
  whole?.calibrated ? whole.words : Infinity;

/** For each text. The score is the whole text's, and the ratio that of its tested windows. */
export function weigh(attributor: Attributor, texts: string[], known?: KnownEvidence): ByAuthor[] {
  const windows = texts.map((text) => testedWindows(text, longestTested(attributor.byLength)));
  const all = [...new Set([...texts, ...windows.flat()])];
  const weighed = new Map(weighEach(attributor, all, known).map((own, at) => [all[at], own]));
  return texts.map((text, at) => (author) => {
    const whole = weighed.get(text)!(author);
    if (windows[at].length === 1) return whole;
    const parts = windows[at].map((window) => weighed.get(window)!(author));
    const log10Lr = meanRatio(parts.map((part) => part.log10Lr!));
    return { score: whole.score, log10Lr, logOdds: mean(parts.map(({ logOdds }) => logOdds)) };
  });
}

/** Each text by the calibration of its own length. */
function weighEach(
  { method, models, authorship, byLength, features }: Attributor,
  texts: string[],
  known?: KnownEvidence,
): ByAuthor[] {
  const parts = models.map((model) => method.score(model, texts));
  const lengths = byLength.map(({ words }) => words);
  return texts.map((text, row) => {
    const scores = authorship.authors.map(() => NaN);
    parts.forEach((part, index) =>
      rowOf(part, row).forEach((score, column) => (scores[authorship.parts[index][column]] = score)),
    );
    const words = countWords(text);
    const calibration = byLength[lengthClassOf(words, lengths)] as LengthCalibration | undefined;
    const z = calibration ? standardScores(scores, calibration) : scores;
    const calibrator = calibration?.calibrated?.calibrator;
    if (!calibrator || words < shortestTested(lengths))
      return (author) => ({ score: z[author], log10Lr: null, logOdds: z[author] });
    const featuresOf = featuresAmong(features, z, known?.(text));
    return (author) => {
      const logOdds = logOddsOf(calibrator, featuresOf(author));
      return { score: z[author], log10Lr: log10Ratio(calibrator, logOdds), logOdds };
    };
  });
}
