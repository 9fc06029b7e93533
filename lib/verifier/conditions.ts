/** The experiments that each differ from a study in one thing. */
export const CONDITIONS = ['equal-data', 'levelled', 'no-leak', 'citations-mended'] as const;

export type Condition = (typeof CONDITIONS)[number];

/** How many seeded draws equal-data makes at each budget. */
export const DRAWS = 5;
