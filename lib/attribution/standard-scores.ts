// z: how far a score lies above those that the same author's verifier gives to other people's texts.
import { groupBy } from '../general/groups.js';
import type { Agreement } from '../methods/habits/scores.js';
import { asinh, mean, range, softplus, sum } from '../numeric/elementary.js';
import type { Authorship } from './authorship.js';

/** A verifier that gives all strangers the very same score would make any other score infinite. */
const LEAST_SHARE_OF_SPREAD = 0.05;
const LEAST_DEVIATION = 1e-9;
/** The z from which more of it counts for less. */
const KNEE = 4;
const HABIT_KNEE = 3;

/** By author. One whom the method did not score has NaN. */
export interface Scores {
  scores: number[];
  standardised?: number[];
}

export interface ScoredWindow extends Scores {
  document: number;
  /** From a model without the window's author. */
  absent?: Scores;
}

export interface Scale {
  means: number[];
  deviations: number[];
}

type Moments = [count: number, sum: number, squares: number];

export const standardScores = (scores: readonly number[], { means, deviations }: Scale): number[] =>
  scores.map((score, author) => (score - means[author]) / deviations[author]);

/** Returns what gives the scale of these windows without some of them. */
export function scaler(
  windows: ScoredWindow[],
  { authors, authorOf, hasOneScale }: Authorship,
): (without: ScoredWindow[]) => Scale {
  const momentsOf = (some: ScoredWindow[]): Moments[] => {
    const moments = authors.map((): Moments => [0, 0, 0]);
    for (const { document, scores } of some)
      for (let author = 0; author < scores.length; author++) {
        if (authorOf[document] === author || Number.isNaN(scores[author])) continue;
        moments[author][0]++;
        moments[author][1] += scores[author];
        moments[author][2] += scores[author] * scores[author];
      }
    return moments;
  };
  const all = momentsOf(windows);
  const pooled = ([] as number[])
    .concat(...windows.map(({ scores }) => scores))
    .filter((score) => !Number.isNaN(score));
  const centre = mean(pooled);
  const least = Math.max(
    LEAST_DEVIATION,
    LEAST_SHARE_OF_SPREAD * Math.sqrt(mean(pooled.map((score) => (score - centre) * (score - centre)))),
  );
  return (own) => {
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
}

/** The scale for further texts; each window's z on a scale to which its document gave nothing; and the same without its author. */
export function standardise(
  windows: ScoredWindow[],
  authorship: Authorship,
): { scale: Scale; z: number[][]; absent: number[][] } {
  const { authorOf } = authorship;
  const scaleWithout = scaler(windows, authorship);
  const zOf = ({ scores, standardised }: Scores, scale: Scale): number[] =>
    standardScores(scores, scale).map((value, author) =>
      Number.isFinite(standardised?.[author]) ? standardised![author] : value,
    );
  const z = [...groupBy(windows, ({ document }) => document).values()].flatMap((own) => {
    const scale = scaleWithout(own);
    return own.map((window) => zOf(window, scale));
  });
  const byAuthor = groupBy(windows, ({ document }) => authorOf[document]);
  const scales = new Map([...byAuthor].map(([author, own]) => [author, scaleWithout(own)]));
  // Without such a model, all that can be done is to hide the author's own score.
  const absent = windows.map(({ document, absent: scores }, at) =>
    (scores ? zOf(scores, scales.get(authorOf[document])!) : z[at]).with(authorOf[document], NaN),
  );
  return { scale: scaleWithout([]), z, absent };
}

/**
 * What the calibrator sees of each author: z, flattened below 0 since no score that low says more than another; how far it
 * falls short of the best other author's, or leads it; and perhaps the habits. All grow slowly far out, so that no wild
 * score steers the fit. New features go last, since saved calibrators have slopes only for the first.
 */
export function evidenceOf(z: readonly number[], habits?: readonly Agreement[]): number[][] {
  const [best, second = best] = z.filter((value) => !Number.isNaN(value)).sort((a, b) => b - a);
  return z.map((value, author) => [
    KNEE * asinh(softplus(value) / KNEE),
    asinh(value - best),
    asinh(Math.max(0, value - second)),
    ...(habits
      ? [asinh(habits[author].neighbour / HABIT_KNEE), asinh(habits[author].anybody / HABIT_KNEE)]
      : []),
  ]);
}

/** The authors who have a z, by the first key and then by z, the highest first. */
export const ranked = (authors: readonly number[], z: readonly number[], first = z): number[] =>
  authors.filter((author) => !Number.isNaN(z[author])).sort((a, b) => first[b] - first[a] || z[b] - z[a]);
