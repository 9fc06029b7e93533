import { Count, Counts, Flag, kind, List, ObjectName, Real, Reals, Struct, Text, Texts } from '../common.js';

const tuningFields = { grid: Reals, foldF1: List(Reals), chosen: Count, unconverged: Reals };
const retuningFields = { chosen: Counts, distinctFolds: Count, unconverged: Reals };

export const CYCLES = kind(
  'cycles',
  1,
  'Leave-one-out cycles: F1 by grid value and fold, the index of the chosen value, and the held-out score at each value.',
  { cycles: List(Struct({ document: Count, ...tuningFields, scores: Reals })) },
);

export const RETUNINGS = kind(
  'retunings',
  1,
  'The grid value that each seeded document order chooses, for the cycles whose decision depends on it.',
  { cycles: List(Struct({ document: Count, ...retuningFields })) },
);

export const EQUAL_DRAW = kind(
  'equal-draws',
  1,
  'For each budget and each draw of so many words from every author: the score of each verifier for some held-out documents and disputed texts.',
  { trials: List(Struct({ words: Count, documents: List(Reals), texts: List(Reals) })) },
);

export const VERIFIER = kind(
  'verifier',
  1,
  'A tuned verifier with its terms and idf, and a linear model for each grid value.',
  {
    blocks: List(Struct({ name: Text, isNgram: Flag, terms: Texts })),
    idf: ObjectName,
    midpoint: ObjectName,
    models: List(Struct({ weights: ObjectName, intercept: Real })),
    tuning: Struct(tuningFields),
    orders: Struct(retuningFields),
  },
);
