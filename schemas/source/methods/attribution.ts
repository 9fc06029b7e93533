import {
  Count,
  Counts,
  Flag,
  kind,
  List,
  Nullable,
  OneOf,
  Optional,
  Range,
  Real,
  Reals,
  Struct,
  Text,
  Texts,
} from '../common.js';

const Answer = OneOf(['yes', 'undecided', 'no']);
const AnswerCounts = Struct({ yes: Count, undecided: Count, no: Count });
const evidence = { score: Real, log10Lr: Nullable(Real) };

const PairRecord = Struct({
  truePairs: AnswerCounts,
  falsePairs: AnswerCounts,
  distribution: List(Struct({ from: Real, to: Real, truePairs: Count, falsePairs: Count })),
  reliability: List(Struct({ promised: Real, found: Real, pairs: Count })),
});

export const ByLength = List(
  Struct(
    {
      words: Count,
      means: Reals,
      deviations: Reals,
      calibrated: Optional(
        Struct({
          calibrator: Struct({ coefficients: Reals, priorLogOdds: Real, log10Bounds: Range }),
          pairs: PairRecord,
          naming: Struct({
            present: Struct({ right: Count, wrong: Count, undecided: Count }),
            absent: Struct({ wrong: Count, undecided: Count }),
          }),
        }),
      ),
    },
    'The scale of each author, and the calibration, for texts of about this length. The first is for whole documents.',
  ),
);

export const attributionFields = {
  words: Count,
  best: Nullable(Text),
  candidates: List(Struct({ author: Text, ...evidence, answer: Answer })),
  namingBar: Optional(Real),
  focus: Text,
  rung: Count,
  stretches: List(Struct({ firstWord: Count, words: Count, ...evidence })),
  controls: List(Struct({ name: Text, words: Count, ...evidence })),
  tellingWords: Optional(
    List(Struct({ word: Text, before: Text, after: Text, occurrences: Count, share: Real })),
  ),
};

export const comparisonFields = {
  words: Counts,
  ...evidence,
  answer: Answer,
  without: Texts,
  calibrated: Optional(Struct({ z: Real, pairs: PairRecord, auc: Real, cllr: Real })),
  shortfall: Optional(Text),
};

export const CALIBRATION = kind(
  'calibration',
  1,
  'How one method scores the texts of one corpus, by length.',
  { rungs: ByLength },
);

export const HELD_OUT = kind(
  'held-out',
  1,
  'Leave-one-out on whole documents, as author × document, and who comes first for each.',
  {
    scores: List(Reals),
    log10Lr: List(Reals),
    decisions: List(List(Flag)),
    first: Counts,
  },
);

export const ATTRIBUTION = kind('attribution', 1, 'One text, judged by one method.', attributionFields);

export const COMPARISON = kind('comparison', 1, 'Two texts, compared by one method.', comparisonFields);
