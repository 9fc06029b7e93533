// z: how far a score lies above those that the same author's verifier gives to other people's texts.
import { groupBy } from '../general/groups.js';
import { asinh, mean, range, softplus, sum } from '../numeric/elementary.js';
import type { Authorship } from './authorship.js';

/** A verifier that gives all strangers the very same score would make any other score infinite. */
const LEAST_SHARE_OF_SPREAD = 0.05;
const LEAST_DEVIATION = 1e-9;
/** The z from which more of it counts for less. */
const KNEE = 4;

/** A window's scores by author. An author whom the method did not score has NaN. */
export interface ScoredWindow {
  document: number;
  scores: number[];
  standardised?: number[];
}

export interface Scale {
  means: number[];
  deviations: number[];
}

type Moments = [count: number, sum: number, squares: number];

export const standardScores = (scores: readonly number[], { means, deviations }: Scale): number[] =>
  scores.map((score, author) => (score - means[author]) / deviations[author]);

/** The scale for further texts, and each window's z on a scale to which its own document gave nothing. */
export function standardise(
  windows: ScoredWindow[],
  { authors, authorOf, hasOneScale }: Authorship,
): { scale: Scale; z: number[][] } {
  const momentsOf = (some: ScoredWindow[]): Moments[] =>
    range(authors.length).map((author) => {
      const values = some.flatMap(({ document, scores }) =>
        authorOf[document] === author || Number.isNaN(scores[author]) ? [] : scores[author],
      );
      return [values.length, sum(values), sum(values.map((value) => value * value))];
    });
  const all = momentsOf(windows);
  const pooled = windows.flatMap(({ scores }) => scores.filter((score) => !Number.isNaN(score)));
  const centre = mean(pooled);
  const least = Math.max(
    LEAST_DEVIATION,
    LEAST_SHARE_OF_SPREAD * Math.sqrt(mean(pooled.map((score) => (score - centre) * (score - centre)))),
  );
  const scaleWithout = (own: ScoredWindow[]): Scale => {
    const apart = momentsOf(own).map((moments, author) =>
      moments.map((value, at) => all[author][at] - value),
    );
    const together = range(3).map((at) => sum(apart.map((moments) => moments[at])));
    const left = hasOneScale ? apart.map(() => together) : apart;
    const means = left.map(([count, total]) => total / Math.max(1, count));
    const variances = left.map(
      ([count, , squares], author) => squares / Math.max(1, count) - means[author] * means[author],
    );
    return {
      means,
      deviations: variances.map((variance) => Math.max(least, Math.sqrt(Math.max(0, variance)))),
    };
  };
  const z = [...groupBy(windows, ({ document }) => document).values()].flatMap((own) => {
    const scale = scaleWithout(own);
    return own.map(({ scores, standardised }) =>
      standardScores(scores, scale).map((value, author) =>
        Number.isFinite(standardised?.[author]) ? standardised![author] : value,
      ),
    );
  });
  return { scale: scaleWithout([]), z };
}

/**
 * What the calibrator sees of each author: z, flattened below 0 since no score that low says more than another, and how
 * far it falls short of the best other author's. Both grow slowly far out, so that one wild score cannot steer the fit.
 */
export function evidenceOf(z: readonly number[]): [number, number][] {
  const best = z.reduce((most, value) => (value > most ? value : most), -Infinity);
  return z.map((value) => [KNEE * asinh(softplus(value) / KNEE), asinh(value - best)]);
}

/** The authors who have a z, the highest first. */
export const ranked = (authors: readonly number[], z: readonly number[]): number[] =>
  authors.filter((author) => !Number.isNaN(z[author])).sort((a, b) => z[b] - z[a]);
