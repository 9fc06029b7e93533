// Learns what tells a change of author from the changes within a work, and how high a single work scores.
import { invert, timesTransposed } from '../../lib/numeric/dense.js';
import { ln, range } from '../../lib/numeric/elementary.js';
import { type Matrix, matrixOf, transposed } from '../../lib/numeric/matrix.js';
import { seededRandom } from '../../lib/numeric/random.js';
import type { Scoring, Thresholds } from '../../lib/seams/curve.js';
import { BLOCK, differencesIn, endingOf, gapsIn, SIDE, type Terms } from '../../lib/seams/differences.js';
import { packWeights } from '../../lib/seams/weights.js';
import { areNeighbours, excerpt, type Work } from './samples.js';

const TERMS = { words: 200, endings: 60 };
/** Only so many words of a work count, or a few long ones would stand for all. */
const READ = { forTerms: 6000, forGaps: 20_000 };
/** Neighbouring gaps say nearly the same. */
const GAP_STEP = 4;
const JOINS_OF_A_WORK = 12;
const SHRINKAGE = 0.6;
/** The share of single works that stay below the threshold. */
const QUIET = 0.96;

/** Too few works are longer to show how high the rare ones score. */
export const THRESHOLD_LENGTHS = [2000, 3000, 6000];

/** The weights are Cw⁻¹ − Cb⁻¹, from the differences within works and those at made joins. */
export function fitScoring(works: Work[]): Scoring {
  const terms = commonestTerms(works);
  const random = seededRandom(1);
  const within = works.flatMap((work) => {
    const words = work.words.slice(0, READ.forGaps);
    return gapsIn(words.length)
      .filter((gap) => gap % GAP_STEP === SIDE.least % GAP_STEP)
      .map(differencesIn(words, terms));
  });
  const sideOf = (work: Work): string[] =>
    excerpt(work, BLOCK * Math.min(SIDE.most, Math.floor(work.words.length / BLOCK)), random);
  const between = works.flatMap((work) => {
    const others = works.filter((other) => areNeighbours(work, other));
    return range(others.length > 0 ? JOINS_OF_A_WORK : 0).map(() => {
      const first = sideOf(work);
      return differencesIn([...first, ...sideOf(others[random(others.length)])], terms)(first.length / BLOCK);
    });
  });
  const [own, joined] = [within, between].map(precisionOf);
  const values = own.values.map((value, at) => value - joined.values[at]);
  return { terms, weights: packWeights({ ...own, values }) };
}

/** `highest` has, for each of the lengths, the highest score in each single work, by a fit that did not see its author. */
export function fitThresholds(highest: number[][]): Thresholds {
  const quantile = (scores: number[], share: number): number =>
    scores.toSorted((a, b) => a - b)[Math.floor(share * scores.length)];
  const longest = highest.at(-1)!;
  // If the tail is exponential, k times the gaps reach as high as a k times rarer work does.
  const rarer = 4;
  const slope = (quantile(longest, QUIET) - quantile(longest, 1 - rarer * (1 - QUIET))) / ln(rarer);
  return {
    steps: THRESHOLD_LENGTHS.map((words, at) => ({ words, score: Math.round(quantile(highest[at], QUIET)) })),
    slope: Math.round(slope),
  };
}

function commonestTerms(works: Work[]): Terms {
  const commonest = (all: string[], count: number): string[] => {
    const counts = new Map<string, number>();
    for (const term of all) counts.set(term, (counts.get(term) ?? 0) + 1);
    return [...counts]
      .sort((a, b) => b[1] - a[1])
      .slice(0, count)
      .map(([term]) => term);
  };
  const all = works.flatMap(({ words }) => words.slice(0, READ.forTerms));
  const words = commonest(all, TERMS.words);
  const listed = new Set(words);
  return { words, endings: commonest(all.filter((word) => !listed.has(word)).map(endingOf), TERMS.endings) };
}

/** The inverse of the mean outer product, shrunk towards its diagonal. */
function precisionOf(rows: Float64Array[]): Matrix {
  const columns = transposed(matrixOf(rows));
  const products = timesTransposed(columns, columns);
  const values = products.values.map(
    (value, at) => ((at % (products.rows + 1) === 0 ? 1 : 1 - SHRINKAGE) * value) / rows.length,
  );
  return invert({ ...products, values });
}
