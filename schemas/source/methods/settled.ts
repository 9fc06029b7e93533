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
  Struct,
  Text,
} from '../common.js';
import { StatedSettings } from '../settings.js';
import { CorpusResult, Warning } from '../texts.js';

const Estimate = Struct({ value: Real, interval: Range });
const Merit = Optional(Struct({ auc: Estimate, cllr: Estimate }));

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
        ratio: Merit,
        closeRatio: Merit,
        cases: List(
          Struct({
            name: Text,
            claimed: Text,
            isGenuine: Flag,
            kind: Text,
            words: Count,
            log10Lr: Nullable(Real),
            closeLog10Lr: Nullable(Real),
            verdict: OneOf(VERDICTS),
          }),
        ),
      }),
    ),
    warnings: List(Warning),
  },
);

export type SettledResults = BodyOf<typeof SETTLED_RESULTS>;
