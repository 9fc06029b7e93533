import type { Static } from '@sinclair/typebox';
import {
  type BodyOf,
  Count,
  Flag,
  kind,
  List,
  OneOf,
  Optional,
  ProtocolName,
  Range,
  Real,
  Reals,
  Struct,
  Text,
  Texts,
} from '../common.js';
import { StatedSettings } from '../settings.js';
import { CorpusResult, Warning } from '../texts.js';

const Decision = Struct({
  document: Text,
  truth: Flag,
  decision: Flag,
  score: Real,
  parameter: Real,
  grid: Reals,
  scores: Reals,
  foldF1: List(Reals),
  unconverged: Reals,
  ordersSayingYes: Optional(Count),
  authorsDecision: Optional(Flag),
});

const VerifierResult = Struct({
  author: Text,
  confusion: Struct({ tp: Count, fp: Count, fn: Count, tn: Count }),
  f1: Real,
  accuracy: Real,
  bootstrap: Range,
  overOrders: Optional(Struct({ f1: Range, accuracy: Range, tp: Range, fp: Range, fn: Range, tn: Range })),
  decisions: List(Decision),
});

const Validation = Struct(
  {
    corpus: Text,
    learner: Text,
    complete: Flag,
    macroF1: Real,
    microF1: Real,
    accuracy: Real,
    errors: Count,
    bootstrap: Struct({ macroF1: Range, microF1: Range }),
    overOrders: Optional(
      Struct({ macroF1: Range, microF1: Range, accuracy: Range, errors: Range, errorsByOrder: Reals }),
    ),
    mistakes: List(Struct({ author: Text, takenFor: Text, documents: Texts })),
    verifiers: List(VerifierResult),
  },
  'Leave-one-out for one corpus and learner. It is complete if it covers every verifier of the study.',
);

const scored = { score: Real, posterior: Optional(Real) };
const Contributions = List(Struct({ block: Text, term: Text, isAbove: Flag, contribution: Real }));

const Verdict = Struct({
  text: Text,
  label: Text,
  corpus: Text,
  author: Text,
  learner: Text,
  words: Count,
  decision: Flag,
  ...scored,
  parameter: Real,
  unconverged: Reals,
  curve: List(Struct({ parameter: Real, ...scored, meanFoldF1: Optional(Real), timesChosen: Count })),
  orders: Struct({
    count: Count,
    distinctFolds: Count,
    agreeing: Count,
    score: Range,
    posterior: Optional(Range),
  }),
  passageUnit: OneOf(['paragraph', 'segment']),
  passages: List(Struct({ number: Count, words: Count, ...scored })),
  explanation: Struct({
    midpointScore: Real,
    blocks: List(Struct({ block: Text, towards: Real, against: Real })),
    towards: Contributions,
    against: Contributions,
  }),
});

const Variant = Struct(
  {
    protocol: ProtocolName,
    corpora: List(
      Struct({
        name: Text,
        rows: Count,
        features: Count,
        blocks: List(Struct({ name: Text, columns: Count })),
      }),
    ),
    validations: List(Validation),
    verdicts: List(Verdict),
  },
  "Everything computed under one protocol. The first variant is the study's own.",
);

const Trial = Struct({
  verifiers: List(Struct({ author: Text, f1: Real, errors: Count })),
  verdicts: List(Struct({ label: Text, author: Text, decision: Flag, ...scored })),
});

const ConditionResult = Struct(
  { corpus: Text, condition: Text, words: Optional(Count), trials: List(Trial) },
  "One corpus under one condition. Equal data has a trial for each draw, and the words that each author gave; the first condition is the study's own.",
);

const Claim = Struct({
  id: Text,
  group: OneOf(['verdicts', 'validation', 'dataset', 'word-counts']),
  where: Text,
  label: Text,
  format: OneOf(['count', 'decimal', 'yes-no']),
  published: Real,
  recomputed: Optional(Real),
  status: OneOf(['reproduced', 'explained', 'unexplained', 'not-computed']),
  cause: Optional(Text),
  overOrders: Optional(Range),
  withinOrders: Optional(Flag),
});

export const RESULTS = kind(
  'results',
  1,
  'Every figure of a study. It depends on the texts and the study file alone.',
  {
    study: Struct({ name: Text, title: Text, synthetic: Flag, validationOrders: Count }),
    complete: Flag,
    settings: Optional(StatedSettings),
    corpora: List(CorpusResult),
    arms: List(Variant),
    conditions: Optional(List(ConditionResult)),
    comparison: Optional(
      Struct({
        answer: OneOf(['reproduces', 'differs', 'incomplete']),
        decisionsCompared: Count,
        decisionsEqual: Count,
        changedCorpora: Texts,
        claims: List(Claim),
      }),
    ),
    warnings: List(Warning),
  },
);

export type ConditionResult = Static<typeof ConditionResult>;
export type Trial = Static<typeof Trial>;
export type Results = BodyOf<typeof RESULTS>;
export type Comparison = NonNullable<Results['comparison']>;
export type Variant = Static<typeof Variant>;
export type Claim = Static<typeof Claim>;
export type Decision = Static<typeof Decision>;
export type Validation = Static<typeof Validation>;
export type Verdict = Static<typeof Verdict>;
export type VerifierResult = Static<typeof VerifierResult>;
