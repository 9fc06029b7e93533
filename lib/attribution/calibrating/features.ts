// What the calibrator sees of a text and an author.
import { asinh, softplus } from '../../numeric/elementary.js';
import type { Features, Testimony } from '../evidence/evidence.js';

/** The z from which more of it counts for less. */
const KNEE = 4;

export const SCORE_FEATURES = ['z', 'shortfall', 'lead'];

/**
 * Returns what gives the named features of an author among these. The score's are z, flattened below 0 since no score that
 * low says more than another, and how far it falls short of the best other author's, or leads it. All grow slowly far out,
 * so that no wild score steers the fit.
 */
export function featuresAmong(
  names: readonly string[],
  z: readonly number[],
  testimony?: Testimony,
): (author: number) => number[] {
  const scored = z.filter((value) => !Number.isNaN(value));
  const best = Math.max(...scored);
  const second = scored.length > 1 ? Math.max(...scored.toSpliced(scored.indexOf(best), 1)) : best;
  return (author) => {
    const features: Features = {
      z: KNEE * asinh(softplus(z[author]) / KNEE),
      shortfall: asinh(z[author] - best),
      lead: asinh(Math.max(0, z[author] - second)),
      ...testimony?.features(author),
    };
    return names.map((name) => features[name]);
  };
}
