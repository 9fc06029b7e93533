import { VERDICTS } from '../../../lib/attribution/answers.js';
import {
  type BodyOf,
  Count,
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
} from '../common.js';
import { StatedSettings } from '../settings.js';
import { CorpusResult, Warning } from '../texts.js';

const Estimate = Struct({ value: Real, interval: Range });
const Merit = Struct({ auc: Estimate, cllr: Estimate });
const aboutCase = { name: Text, claimed: Text, isGenuine: Flag, kind: Text, words: Count };

export const SETTLED_RESULTS = kind(
  'settled-results',
  1,
  'The verdicts of some methods on cases whose answer is known.',
  {
    study: Struct({ name: Text, title: Text, synthetic: Flag }),
    complete: Flag,
    settings: Optional(StatedSettings),
    corpora: List(CorpusResult),
    methods: List(
      Struct({
        method: Text,
        ratio: Optional(Merit),
        closeRatio: Optional(Merit),
        cases: List(
          Struct({
            ...aboutCase,
            log10Lr: Nullable(Real),
            closeLog10Lr: Nullable(Real),
            verdict: OneOf(VERDICTS),
          }),
        ),
      }),
    ),
    closeRecord: Optional(
      Struct(
        {
          cases: List(Struct({ ...aboutCase, form: Text, fromAll: Reals, fromOne: Reals })),
          fromAll: List(Merit),
          fromOne: List(Merit),
          verse: Merit,
        },
        'The close ratio alone on all the built-in cases, from all the known works and from one. Each list goes by the length of the text: 300, 600, 1,200 and 2,500 words, and whole.',
      ),
    ),
    warnings: List(Warning),
  },
);

export type SettledResults = BodyOf<typeof SETTLED_RESULTS>;
