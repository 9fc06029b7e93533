import type { LinearModel } from '../learners/learner.js';
import type { Feature, KeptBlock } from './verifier.js';

const FEATURES_SHOWN = 10;

export interface Contribution {
  block: string;
  term: string;
  /** Whether the text has more of the feature than the midpoint. */
  isAbove: boolean;
  contribution: number;
}

/** The score is that of the midpoint plus, for each feature, its weight times the text's distance from the midpoint. */
export interface Explanation {
  midpointScore: number;
  blocks: { block: string; towards: number; against: number }[];
  towards: Contribution[];
  against: Contribution[];
}

/** Measured from 0 instead, the features that every text has alike would seem to weigh most. */
export function explainScore(
  features: Feature[],
  { weights, intercept }: LinearModel,
  { blocks, midpoint }: { blocks: KeptBlock[]; midpoint: ArrayLike<number> },
): Explanation {
  const values = new Float64Array(weights.length);
  for (const { column, value } of features) values[column] = value;
  const all: Contribution[] = [];
  let midpointScore = intercept;
  let column = 0;
  const totals = blocks.map(({ name: block, terms, isNgram }) => {
    const own: Contribution[] = [];
    for (const term of terms) {
      const distance = values[column] - midpoint[column];
      const contribution = distance * weights[column];
      midpointScore += midpoint[column] * weights[column++];
      const twin = isNgram ? undefined : own.find((entry) => entry.term === term);
      if (twin) twin.contribution += contribution;
      else own.push({ block, term, isAbove: distance > 0, contribution });
    }
    const total = { block, towards: 0, against: 0 };
    for (const entry of own) {
      total[entry.contribution > 0 ? 'towards' : 'against'] += entry.contribution;
      all.push(entry);
    }
    return total;
  });
  const strongest = (sign: number): Contribution[] =>
    all
      .filter(({ contribution }) => sign * contribution > 0)
      .sort((a, b) => sign * (b.contribution - a.contribution))
      .slice(0, FEATURES_SHOWN);
  return { midpointScore, blocks: totals, towards: strongest(1), against: strongest(-1) };
}
