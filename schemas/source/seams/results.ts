import {
  type BodyOf,
  Count,
  Flag,
  kind,
  List,
  Nullable,
  OneOf,
  Optional,
  Real,
  Struct,
  Text,
} from '../common.js';
import { StatedSettings } from '../settings.js';
import { CorpusResult, Warning } from '../texts.js';

const gap = { word: Count, score: Real };

const found = {
  words: Count,
  untested: Optional(OneOf(['length', 'language'], 'Why no seam was looked for.')),
  curve: List(Struct(gap, 'A gap, by the first word after it, counted from 0.')),
  threshold: Nullable(Real),
  seams: List(Struct({ ...gap, line: Count, opening: Text, closeLog10Lr: Nullable(Real) })),
};

export const TEXT_SEAMS = kind('text-seams', 1, 'Where the manner of one text changes.', found);

export const SEAM_RESULTS = kind('seam-results', 1, 'Where the manner of each text of a study changes.', {
  study: Struct({ name: Text, title: Text, synthetic: Flag, normalise: Text }),
  complete: Flag,
  corpora: List(CorpusResult, { maxItems: 0 }),
  settings: StatedSettings,
  texts: List(Struct({ text: Text, ...found })),
  warnings: List(Warning),
});

export type SeamResults = BodyOf<typeof SEAM_RESULTS>;

export type SeamedText = SeamResults['texts'][number];
