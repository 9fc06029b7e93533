// z: how far a score lies above those that the same author's verifier gives to other people's texts.
import { groupBy } from '../../general/groups.js';
import { mean, range, sum } from '../../numeric/elementary.js';
import type { Authorship } from '../corpus/authorship.js';

/** A verifier that gives all strangers the very same score would make any other score infinite. */
const LEAST_SHARE_OF_SPREAD = 0.05;
const LEAST_DEVIATION = 1e-9;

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

/** By author. */
type Moments = Record<'counts' | 'sums' | 'squares', Float64Array>;

export const standardScores = (scores: readonly number[], { means, deviations }: Scale): number[] =>
  scores.map((score, author) => (score - means[author]) / deviations[author]);

/** Returns what gives the scale of these windows without some of them. */
export function scaler(
  windows: ScoredWindow[],
  { authors, authorOf, hasOneScale }: Authorship,
): (without: ScoredWindow[]) => Scale {
  const momentsOf = (some: ScoredWindow[]): Moments => {
    const [counts, sums, squares] = range(3).map(() => new Float64Array(authors.length));
    for (const { document, scores } of some)
      scores.forEach((score, author) => {
        if (author === authorOf[document] || Number.isNaN(score)) return;
        counts[author]++;
        sums[author] += score;
        squares[author] += score * score;
      });
    return { counts, sums, squares };
  };
  const all = momentsOf(windows);
  const least = Math.max(LEAST_DEVIATION, LEAST_SHARE_OF_SPREAD * spreadOf(windows));
  return (own) => {
    const lost = momentsOf(own);
    const [counts, sums, squares] = (['counts', 'sums', 'squares'] as const).map((key) => {
      const left = authors.map((_, author) => all[key][author] - lost[key][author]);
      return hasOneScale ? left.fill(sum(left)) : left;
    });
    const means = sums.map((total, author) => total / Math.max(1, counts[author]));
    const deviations = means.map((centre, author) => {
      const variance = squares[author] / Math.max(1, counts[author]) - centre * centre;
      return Math.max(least, Math.sqrt(Math.max(0, variance)));
    });
    return { means, deviations };
  };
}

/** The deviation of all scores together. */
function spreadOf(windows: ScoredWindow[]): number {
  const all = windows.flatMap(({ scores }) => scores.filter((score) => !Number.isNaN(score)));
  const centre = mean(all);
  return Math.sqrt(mean(all.map((score) => (score - centre) * (score - centre))));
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

/** The authors who have a z, by the first key and then by z, the highest first. */
export const ranked = (authors: readonly number[], z: readonly number[], first = z): number[] =>
  authors.filter((author) => !Number.isNaN(z[author])).sort((a, b) => first[b] - first[a] || z[b] - z[a]);
