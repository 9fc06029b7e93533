import type { Normalisation } from '../input/normalise.js';
import { countWords, wordStarts } from '../text/words.js';
import type { Method } from '../methods/method.js';
import { range } from '../numeric/elementary.js';
import { rowOf } from '../numeric/matrix.js';
import { type Answer, answerTo, canBeNamed, namingBar } from './answers.js';
import type { Rung } from './calibration.js';
import type { Lineup } from './lineup.js';
import { log10Ratio, logOddsOf } from './logistic.js';
import { evidenceOf, ranked, standardScores } from './standard-scores.js';
import { type TellingWord, tellingWords } from './telling-words.js';
import { rungFor, windowsOf } from './windows.js';

const MIN_STRETCH_WORDS = 200;
const MAX_STRETCHES = 40;
const CUTS_OF_A_CONTROL = 4;

/** A trained and calibrated method. */
export interface Attributor {
  method: Method;
  normalise: Normalisation;
  lineup: Lineup;
  /** One for each of the lineup's parts. */
  models: unknown[];
  rungs: Rung[];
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
  /** The rung that calibrates this length. */
  rung: number;
  stretches: (Evidence & { firstWord: number; words: number })[];
  /** For each control, its highest cut. */
  controls: (Evidence & { name: string; words: number })[];
  tellingWords?: TellingWord[];
}

export function judge(attributor: Attributor, { text, printed, author, controls }: Question): Attribution {
  const { method, models, rungs, lineup } = attributor;
  const starts = wordStarts(text);
  const words = starts.length;
  const stretches = stretchesOf(text, starts);
  const cuts = controls.map((control) =>
    windowsOf(control.text, words, CUTS_OF_A_CONTROL).map((span) => control.text.slice(...span)),
  );
  const [own, ...others] = weigh(attributor, [
    text,
    ...stretches.map((stretch) => stretch.text),
    ...cuts.flat(),
  ]);

  const order = ranked(
    lineup.candidates,
    own.map(({ score }) => score),
  );
  const candidates = order.map((each) => ({
    author: lineup.authors[each],
    ...own[each],
    answer: answerTo(own[each].log10Lr),
  }));
  const ratios = candidates.flatMap(({ log10Lr }) => log10Lr ?? []);
  const focus = author === undefined ? order[0] : lineup.authors.indexOf(author);
  const part = lineup.parts.findIndex((authors) => authors.includes(focus));
  const weights = method.weighWords?.(models[part], text, lineup.parts[part].indexOf(focus));
  return {
    words,
    best: ratios.length > 0 && canBeNamed(ratios) ? candidates[0].author : null,
    candidates,
    namingBar: ratios.length > 0 ? namingBar(ratios) : undefined,
    focus: lineup.authors[focus],
    rung:
      rungs.length > 0
        ? rungFor(
            words,
            rungs.map((rung) => rung.words),
          )
        : 0,
    stretches: stretches.map((stretch) => ({
      firstWord: stretch.firstWord,
      words: stretch.words,
      ...others.shift()![focus],
    })),
    controls: controls.map(({ name }, index) => ({
      name,
      words: countWords(cuts[index][0]),
      ...others
        .splice(0, cuts[index].length)
        .map((cut) => cut[focus])
        .sort(strongestFirst)[0],
    })),
    tellingWords: weights && tellingWords(weights, printed, attributor.normalise),
  };
}

export const strongestFirst = (a: Evidence, b: Evidence): number =>
  (b.log10Lr ?? 0) - (a.log10Lr ?? 0) || b.score - a.score;

/** Text × author, each text by the rung of its own length. */
function weigh({ method, models, lineup, rungs }: Attributor, texts: string[]): Evidence[][] {
  const parts = models.map((model) => method.score(model, texts));
  return texts.map((text, row) => {
    const scores = lineup.authors.map(() => NaN);
    parts.forEach((part, index) =>
      rowOf(part, row).forEach((score, column) => (scores[lineup.parts[index][column]] = score)),
    );
    if (rungs.length === 0) return scores.map((score) => ({ score, log10Lr: null }));
    const rung =
      rungs[
        rungFor(
          countWords(text),
          rungs.map(({ words }) => words),
        )
      ];
    const z = standardScores(scores, rung);
    const calibrator = rung.calibrated?.calibrator;
    return evidenceOf(z).map((features, author) => ({
      score: z[author],
      log10Lr: calibrator ? log10Ratio(calibrator, logOddsOf(calibrator, features)) : null,
    }));
  });
}

/** Equal parts that cover the text; none if it is too short for two. */
function stretchesOf(text: string, starts: number[]): { firstWord: number; words: number; text: string }[] {
  const count = Math.min(MAX_STRETCHES, Math.floor(starts.length / MIN_STRETCH_WORDS));
  const edge = (part: number): number => Math.floor((starts.length * part) / count);
  return range(count < 2 ? 0 : count).map((part) => ({
    firstWord: edge(part) + 1,
    words: edge(part + 1) - edge(part),
    text: text.slice(starts[edge(part)], starts[edge(part + 1)]),
  }));
}
