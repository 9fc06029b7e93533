import { VERDICTS } from '../../../lib/attribution/answers.js';
import type { Calibration } from '../../../lib/attribution/calibrating/calibration.js';
import type { Attribution } from '../../../lib/attribution/judging/attribution.js';
import type { Comparison } from '../../../lib/attribution/judging/pairs.js';
import { UNTESTED } from '../../../lib/attribution/corpus/tested.js';
import {
  Count,
  Counts,
  Flag,
  kind,
  type Kind,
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

// Optional, since earlier releases wrote none of these.
const closeLog10Lr = Optional(Nullable(Real));
const verdictFields = {
  verdict: Optional(OneOf(VERDICTS)),
  closeLog10Lr,
  untested: Optional(OneOf(UNTESTED)),
};

const Passages = List(
  Struct({ line: Count, words: Count, text: Text, source: Text, sourceLine: Count, sourceText: Text }),
);

const Variations = List(
  Struct({
    change: Text,
    log10Lr: Nullable(Real),
    closeLog10Lr: Nullable(Real),
    verdict: OneOf(VERDICTS),
    keepsRatio: Optional(Flag),
  }),
);

export const OneHand = List(Struct({ authors: Texts, closeLog10Lr: Real }));

const Controls = List(Struct({ name: Text, words: Count, ...evidence }));

const Authorship = Struct({
  authors: Texts,
  authorOf: Counts,
  parts: List(Counts),
  candidates: Counts,
  validated: Counts,
  hasScale: Flag,
  hasOneScale: Optional(Flag),
  shortfall: Optional(Text),
  library: Optional(Struct({ ownDocuments: Count, ownAuthors: Count, works: Texts })),
});

const closeBasis = {
  measure: Optional(
    Struct({
      form: OneOf(['prose', 'verse']),
      words: Count,
      knownWords: Count,
      works: Count,
      standing: Real,
      cohesion: Real,
      remoteness: Real,
      agreement: Real,
    }),
  ),
  formsDiffer: Optional(Flag),
  nearest: Optional(List(Struct({ author: Text, title: Text }))),
  leftOut: Optional(Texts),
};

const TellingHabits = Struct({
  ...closeBasis,
  agreement: Real,
  ownAgreements: Reals,
  sets: List(
    Struct({
      choices: Texts,
      inText: Counts,
      inAuthor: Counts,
      weight: Real,
      telling: Count,
      shares: Reals,
      passage: Struct({ firstWord: Count, text: Text }),
    }),
  ),
});

const PairRecord = Struct({
  truePairs: AnswerCounts,
  falsePairs: AnswerCounts,
  strangerPairs: Optional(AnswerCounts),
  distribution: List(Struct({ from: Real, to: Real, truePairs: Count, falsePairs: Count })),
  reliability: List(Struct({ promised: Real, found: Real, pairs: Count })),
});

export const ByLength = List(
  Struct(
    {
      words: Count,
      means: Reals,
      deviations: Reals,
      nearest: Optional(List(Controls)),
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
  candidates: List(Struct({ author: Text, ...evidence, answer: Answer, closeLog10Lr })),
  ...verdictFields,
  judgedIn: Optional(Struct({ windows: Count, words: Count })),
  habits: Optional(TellingHabits),
  namingBar: Optional(Real),
  focus: Text,
  rung: Count,
  stretches: List(
    Struct({
      firstWord: Count,
      words: Count,
      line: Optional(Count),
      opening: Optional(Text),
      ...evidence,
      rival: Optional(Struct(evidence)),
    }),
  ),
  rival: Optional(Text),
  borrowed: Optional(Passages),
  stability: Optional(Variations),
  seams: Optional(
    List(Struct({ word: Count, score: Real, line: Count, opening: Text, closeLog10Lr: Nullable(Real) })),
  ),
  controls: Controls,
  neighbours: Optional(List(Struct({ author: Text, ...evidence, isNearer: Flag }))),
  tellingWords: Optional(
    List(Struct({ word: Text, before: Text, after: Text, occurrences: Count, share: Real })),
  ),
};

export const comparisonFields = {
  words: Counts,
  ...evidence,
  answer: Answer,
  ...verdictFields,
  without: Texts,
  calibrated: Optional(Struct({ z: Real, pairs: PairRecord, auc: Real, cllr: Real })),
  shortfall: Optional(Text),
  hasLibrary: Optional(Flag),
  isAlone: Optional(Flag),
  habits: Optional(Struct(closeBasis)),
};

export const CALIBRATION = kind(
  'calibration',
  1,
  'How one method scores the texts of one corpus, by length.',
  {
    rungs: ByLength,
    features: Optional(Texts),
    hasStrangers: Optional(Flag),
    joint: Optional(Authorship),
    habits: Optional(List(Counts)),
    commonWords: Optional(Struct({ words: Texts, share: Real })),
  },
) as Kind<Omit<Calibration, 'byLength'> & { rungs: Calibration['byLength'] }>;

export const CLOSE_COUNTS = kind(
  'close-counts',
  1,
  "What the close ratio keeps of a corpus's documents: their words and choices counted, and the marks that they share with the reference.",
  { texts: List(Struct({ words: Count, counts: Counts, marks: Counts })) },
);

export const BORROWINGS = kind(
  'borrowings',
  1,
  'The passages that a text shares with known ones, and the text without them: as it is read, and then with its quotations.',
  { readings: List(Struct({ passages: Passages, rest: Optional(Text) })) },
);

export const VARIATIONS = kind('variations', 1, "A text's answer under other choices.", {
  variations: Variations,
});

export const ONE_HAND = kind(
  'one-hand',
  1,
  'The pairs of names in a corpus whose close ratio speaks for one hand.',
  { pairs: OneHand },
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
    firstOfAll: Optional(Counts),
  },
);

export const ATTRIBUTION = kind(
  'attribution',
  1,
  'One text, judged by one method.',
  attributionFields,
) as Kind<Attribution>;

export const COMPARISON = kind(
  'comparison',
  1,
  'Two texts, compared by one method.',
  comparisonFields,
) as Kind<Comparison>;
