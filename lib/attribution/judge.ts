import type { Normalisation } from '../input/normalise.js';
import type { Method } from '../methods/method.js';
import { log10Ratio, logOddsOf } from '../metrics/logistic.js';
import { range } from '../numeric/elementary.js';
import { rowOf } from '../numeric/matrix.js';
import { countWords, wordStarts } from '../text/words.js';
import { type Answer, answerTo, canBeNamed, namingBar } from './answers.js';
import type { Authorship } from './authorship.js';
import type { LengthCalibration } from './calibration.js';
import { evidenceOf, ranked, standardScores } from './standard-scores.js';
import { type TellingWord, tellingWords } from './telling-words.js';
import { lengthClassOf, windowsOf } from './windows.js';

const MIN_WINDOW_WORDS = 200;
const MAX_WINDOWS_ALONG = 40;
const WINDOWS_OF_A_CONTROL = 4;

/** A trained and calibrated method. */
export interface Attributor {
  method: Method;
  normalise: Normalisation;
  authorship: Authorship;
  /** One for each of the authorship's parts. */
  models: unknown[];
  byLength: LengthCalibration[];
}

export interface Question {
  text: string;
  /** The text as the edition spells it. */
  printed: string;
  /** An author named in advance. */
  author?: string;
  /** Texts by nobody in the corpus. */
  controls: { name: string; text: string }[];
}

export interface Evidence {
  /** z, or the method's own score if the corpus is too small for a scale. */
  score: number;
  /** Null if the corpus is too small to calibrate. */
  log10Lr: number | null;
}

export interface Candidate extends Evidence {
  author: string;
  answer: Answer;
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
  stretches: (Evidence & { firstWord: number; words: number })[];
  /** For each control, its highest window. */
  controls: (Evidence & { name: string; words: number })[];
  tellingWords?: TellingWord[];
}

export function judge(attributor: Attributor, { text, printed, author, controls }: Question): Attribution {
  const { method, models, byLength, authorship } = attributor;
  const starts = wordStarts(text);
  const words = starts.length;
  const along = windowsAlong(text, starts);
  const controlWindows = controls.map((control) =>
    windowsOf(control.text, words, WINDOWS_OF_A_CONTROL).map((span) => control.text.slice(...span)),
  );
  const [own, ...others] = weigh(attributor, [
    text,
    ...along.map((window) => window.text),
    ...controlWindows.flat(),
  ]);

  const order = ranked(
    authorship.candidates,
    own.map(({ score }) => score),
  );
  const candidates = order.map((each) => ({
    author: authorship.authors[each],
    ...own[each],
    answer: answerTo(own[each].log10Lr),
  }));
  const ratios = candidates.flatMap(({ log10Lr }) => log10Lr ?? []);
  const focus = author === undefined ? order[0] : authorship.authors.indexOf(author);
  const part = authorship.parts.findIndex((authors) => authors.includes(focus));
  const weights = method.weighWords?.(models[part], text, authorship.parts[part].indexOf(focus));
  return {
    words,
    best: ratios.length > 0 && canBeNamed(ratios) ? candidates[0].author : null,
    candidates,
    namingBar: ratios.length > 0 ? namingBar(ratios) : undefined,
    focus: authorship.authors[focus],
    rung:
      byLength.length > 0
        ? lengthClassOf(
            words,
            byLength.map((each) => each.words),
          )
        : 0,
    stretches: along.map((window) => ({
      firstWord: window.firstWord,
      words: window.words,
      ...others.shift()![focus],
    })),
    controls: controls.map(({ name }, index) => ({
      name,
      words: countWords(controlWindows[index][0]),
      ...others
        .splice(0, controlWindows[index].length)
        .map((window) => window[focus])
        .sort(strongestFirst)[0],
    })),
    tellingWords: weights && tellingWords(weights, printed, attributor.normalise),
  };
}

export const strongestFirst = (a: Evidence, b: Evidence): number =>
  (b.log10Lr ?? 0) - (a.log10Lr ?? 0) || b.score - a.score;

/** Text × author, each text by the calibration of its own length. */
function weigh({ method, models, authorship, byLength }: Attributor, texts: string[]): Evidence[][] {
  const parts = models.map((model) => method.score(model, texts));
  return texts.map((text, row) => {
    const scores = authorship.authors.map(() => NaN);
    parts.forEach((part, index) =>
      rowOf(part, row).forEach((score, column) => (scores[authorship.parts[index][column]] = score)),
    );
    if (byLength.length === 0) return scores.map((score) => ({ score, log10Lr: null }));
    const calibration =
      byLength[
        lengthClassOf(
          countWords(text),
          byLength.map(({ words }) => words),
        )
      ];
    const z = standardScores(scores, calibration);
    const calibrator = calibration.calibrated?.calibrator;
    return evidenceOf(z).map((features, author) => ({
      score: z[author],
      log10Lr: calibrator ? log10Ratio(calibrator, logOddsOf(calibrator, features)) : null,
    }));
  });
}

/** Equal parts that cover the text; none if it is too short for two. */
function windowsAlong(text: string, starts: number[]): { firstWord: number; words: number; text: string }[] {
  const count = Math.min(MAX_WINDOWS_ALONG, Math.floor(starts.length / MIN_WINDOW_WORDS));
  const edge = (part: number): number => Math.floor((starts.length * part) / count);
  return range(count < 2 ? 0 : count).map((part) => ({
    firstWord: edge(part) + 1,
    words: edge(part + 1) - edge(part),
    text: text.slice(starts[edge(part)], starts[edge(part + 1)]),
  }));
}

export const focusOf = ({ candidates, focus }: Attribution): Candidate =>
  candidates.find(({ author }) => author === focus)!;
