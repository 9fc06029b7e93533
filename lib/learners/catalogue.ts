export interface LearnerTraits {
  parameter: string;
  grid: number[];
  /** The grid that the paper states, where the authors' program used another. */
  describedGrid?: number[];
  /** The value used when the author has too little text for tuning. */
  untuned: number;
  /** Whether the score is a log odds, and so gives a posterior. */
  isProbabilistic: boolean;
}

const COSTS = [0.001, 0.01, 0.1, 1, 10, 100, 1000];
const ALPHAS = [1e-7, 1e-6, 1e-5, 1e-4, 1e-3, 0.01, 0.1];

/** Each name is also a file in this folder, bundled apart so that a change to it reruns only its own tasks. */
export const LEARNERS = {
  lr: { parameter: 'C', grid: COSTS, untuned: 0.1, isProbabilistic: true },
  svm: { parameter: 'C', grid: COSTS, untuned: 0.1, isProbabilistic: false },
  mnb: { parameter: 'α', grid: ALPHAS, describedGrid: [...ALPHAS, 1], untuned: 0.001, isProbabilistic: true },
} satisfies Record<string, LearnerTraits>;

export type LearnerName = keyof typeof LEARNERS;

export const LEARNER_NAMES = Object.keys(LEARNERS) as LearnerName[];
