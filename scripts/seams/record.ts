// Fits the seams, and measures them with each author left out of the fit.
import { answerTo, CLOSE_ENOUGH } from '../../lib/attribution/answers.js';
import { closePair } from '../../lib/attribution/judging/close-pair.js';
import { evenlySpread, range } from '../../lib/numeric/elementary.js';
import { seededRandom } from '../../lib/numeric/random.js';
import { peaksOf, scorer, type Scoring, thresholdFor, type Thresholds } from '../../lib/seams/curve.js';
import { LEAST_WORDS } from '../../lib/seams/differences.js';
import { type CloseTally, NEAR, type SeamRecord, type Share } from '../../lib/seams/record.js';
import { sidesOf } from '../../lib/seams/seams.js';
import type { Reference } from '../reference-works.js';
import { fitScoring, fitThresholds, THRESHOLD_LENGTHS } from './fitting.js';
import { areByOneAuthor, areNeighbours, joinsOf, type Pairing, stretchesOf, type Work } from './samples.js';

const FOLDS = 5;
const LENGTHS = { prose: [2000, 3000, 6000, 12_000, 20_000, 30_000], verse: [3000, 6000, 12_000] };
const JOINS_OF_A_WORK = 2;
/** A close ratio takes far longer than a curve. */
const MOST_CLOSE_RATIOS = 100;

/** A text, the seams found in it, and the one among them that counts. */
interface Trial {
  words: string[];
  cuts: number[];
  hit: number;
}

export function fitSeams(reference: Reference): {
  model: Scoring & { thresholds: Thresholds };
  record: SeamRecord;
} {
  const works = reference.works
    .map(({ author, century, form, file }): Work => ({
      author,
      century: Number(century),
      form,
      words: reference.wordsIn(file),
    }))
    .filter(({ words }) => words.length >= LEAST_WORDS);
  const authors = [...new Set(works.map(({ author }) => author))].sort();
  const folds = range(FOLDS).map((fold) => {
    const own = works.filter(({ author }) => authors.indexOf(author) % FOLDS === fold);
    const curveOf = scorer(fitScoring(works.filter((work) => !own.includes(work))));
    const highest = THRESHOLD_LENGTHS.map((length) =>
      own
        .flatMap((work) => stretchesOf(work, length))
        .map((words) => Math.max(...curveOf(words).map(({ score }) => score))),
    );
    return { own, curveOf, highest };
  });
  const thresholdsOf = (some: typeof folds): Thresholds =>
    fitThresholds(THRESHOLD_LENGTHS.map((_, at) => some.flatMap(({ highest }) => highest[at])));

  /** Single works, or joins of such pairs. A fold's threshold comes from the other folds too. */
  function trials(form: string, length: number, pairing?: Pairing): Trial[] {
    const random = seededRandom(length);
    return folds.flatMap((fold) => {
      const threshold = thresholdFor(length, thresholdsOf(folds.filter((other) => other !== fold)));
      const cutsIn = (words: string[]): number[] =>
        peaksOf(fold.curveOf(words), threshold).map(({ word }) => word);
      const own = fold.own.filter((work) => work.form === form);
      return own.flatMap((work) => {
        if (!pairing)
          return stretchesOf(work, length).map((words) => {
            const cuts = cutsIn(words);
            return { words, cuts, hit: cuts.length > 0 ? 0 : -1 };
          });
        const partners = own.filter((other) => pairing(work, other));
        return range(JOINS_OF_A_WORK)
          .flatMap(() => joinsOf(work, partners, length, random))
          .map(({ words, at }) => {
            const cuts = cutsIn(words);
            return { words, cuts, hit: cuts.findIndex((cut) => Math.abs(cut - at) <= NEAR) };
          });
      });
    });
  }

  const tried = Object.entries(LENGTHS).flatMap(([form, lengths]) =>
    lengths.map((words) => ({
      form,
      words,
      found: trials(form, words, areNeighbours),
      oneAuthor: trials(form, words, areByOneAuthor),
      invented: trials(form, words),
    })),
  );
  const singles = tried.flatMap(({ invented }) => invented);
  const record = {
    basis: { works: works.length, authors: authors.length, folds: FOLDS },
    rows: tried.map((row) => ({
      ...row,
      found: shareOf(row.found),
      oneAuthor: shareOf(row.oneAuthor),
      invented: shareOf(row.invented),
    })),
    close: {
      invented: closeTally(singles),
      middle: closeTally(singles.map(({ words }) => ({ words, cuts: [words.length / 2], hit: 0 }))),
      found: closeTally(tried.flatMap(({ found }) => found)),
    },
  };
  return { model: { ...fitScoring(works), thresholds: thresholdsOf(folds) }, record };
}

const hitsOf = (trials: Trial[]): Trial[] => trials.filter(({ hit }) => hit >= 0);

const shareOf = (trials: Trial[]): Share => [hitsOf(trials).length, trials.length];

function closeTally(trials: Trial[]): CloseTally {
  const hits = hitsOf(trials);
  const ratios = evenlySpread(hits.length, Math.min(hits.length, MOST_CLOSE_RATIOS))
    .map((at) => hits[at])
    .map(({ words, cuts, hit }) => closePair(sidesOf(words, cuts, hit), []).closeLog10Lr!);
  return {
    all: ratios.length,
    against: ratios.filter((ratio) => answerTo(ratio) === 'no').length,
    forOneHand: ratios.filter((ratio) => ratio >= CLOSE_ENOUGH).length,
  };
}
