// Where the manner of a text changes. It needs no corpus.
import { languageOf } from '../input/language.js';
import { foldAccents, normalise } from '../input/normalise.js';
import { type Citation, PlacedWords } from '../input/placed-words.js';
import { letterRuns } from '../text/words.js';
import { type Gap, peaksOf, scorer, thresholdFor } from './curve.js';
import model from './data/model.json';
import { LEAST_WORDS } from './differences.js';

export interface Seam extends Gap, Citation {
  /** Between the stretches on either side, each as far as the next seam. Null if it was not asked for. */
  closeLog10Lr: number | null;
}

export interface TextSeams {
  words: number;
  /** Why no seam was looked for. The curve is then empty, and there is no threshold. */
  untested?: 'length' | 'language';
  curve: Gap[];
  threshold: number | null;
  seams: Seam[];
}

/** As `closePair` is. It is handed in, so that a caller who wants none bundles no reference. */
export type CompareSides = (sides: string[], without: string[]) => Pick<Seam, 'closeLog10Lr'>;

let curveOf: ReturnType<typeof scorer> | undefined;

/** Takes a text as `cleanText` prints it. Words are counted as in its levelled form. */
export function findSeams(printed: string, compare?: CompareSides): TextSeams {
  const words = letterRuns(normalise(foldAccents(printed), 'levelled'));
  const untested =
    languageOf(printed) === 'other' ? 'language' : words.length < LEAST_WORDS ? 'length' : undefined;
  if (untested) return { words: words.length, untested, curve: [], threshold: null, seams: [] };
  const curve = (curveOf ??= scorer(model))(words);
  const threshold = thresholdFor(words.length, model.thresholds);
  const peaks = peaksOf(curve, threshold);
  const cuts = peaks.map(({ word }) => word);
  let placed: PlacedWords | undefined;
  const seams = peaks.map((peak, at) => ({
    ...peak,
    ...(placed ??= new PlacedWords(printed)).cite(words, peak.word),
    closeLog10Lr: compare?.(sidesOf(words, cuts, at), []).closeLog10Lr ?? null,
  }));
  return { words: words.length, curve, threshold, seams };
}

export const sidesOf = (words: readonly string[], cuts: readonly number[], at: number): string[] =>
  [words.slice(cuts[at - 1] ?? 0, cuts[at]), words.slice(cuts[at], cuts[at + 1])].map((side) =>
    side.join(' '),
  );
