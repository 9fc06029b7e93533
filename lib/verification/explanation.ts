import type { LinearModel } from '../learners/learner.js';
import { sum } from '../numeric/elementary.js';
import type { Feature } from './verifier.js';

const FEATURES_SHOWN = 10;

export interface Contribution {
  block: string;
  term: string;
  contribution: number;
}

/** The score is the intercept plus, for each feature, its value times its weight. */
export interface Explanation {
  intercept: number;
  blocks: { block: string; towards: number; against: number }[];
  towards: Contribution[];
  against: Contribution[];
}

export function explainScore(features: Feature[], { weights, intercept }: LinearModel): Explanation {
  const byTerm = new Map<string, Contribution>();
  for (const { block, term, column, value } of features) {
    const key = `${block} ${term}`;
    byTerm.set(key, {
      block,
      term,
      contribution: (byTerm.get(key)?.contribution ?? 0) + value * weights[column],
    });
  }
  const ranked = [...byTerm.values()].sort((a, b) => b.contribution - a.contribution);
  const towards = ranked.filter(({ contribution }) => contribution > 0);
  const against = ranked.filter(({ contribution }) => contribution < 0).reverse();
  const total = (side: Contribution[], block: string): number =>
    sum(side.filter((entry) => entry.block === block).map(({ contribution }) => contribution));
  return {
    intercept,
    blocks: [...new Set(features.map(({ block }) => block))].map((block) => ({
      block,
      towards: total(towards, block),
      against: total(against, block),
    })),
    towards: towards.slice(0, FEATURES_SHOWN),
    against: against.slice(0, FEATURES_SHOWN),
  };
}
