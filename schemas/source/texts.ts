import type { Static } from '@sinclair/typebox';
import {
  type BodyOf,
  Count,
  Counts,
  kind,
  List,
  OneOf,
  Optional,
  Real,
  Reals,
  Sha256,
  Struct,
  Text,
  Texts,
  WarningFields,
} from './common.js';

export const CLEAN_TEXT = kind('clean-text', 1, 'A document without its citations.', { text: Text });

export const TEXT_NOTES = kind(
  'text-notes',
  1,
  'Counts and warnings, apart from the text so that they rerun nothing but evaluate.',
  {
    words: Count,
    wordsKept: Count,
    textSha256: Sha256,
    sketch: Reals,
    language: Optional(OneOf(['latin', 'other', 'unknown'])),
    diphthongs: Optional(Count),
    warnings: List(Struct(WarningFields)),
  },
);

export const SEGMENTS = kind(
  'segments',
  1,
  "A document's sentences, and the sentence before which each segment ends.",
  {
    sentences: Texts,
    sentenceWords: Counts,
    segmentEnds: Counts,
  },
);

export type TextNotes = BodyOf<typeof TEXT_NOTES>;

export const CorpusResult = Struct({
  name: Text,
  textsSha256: Text,
  miscellanies: Texts,
  verifiers: Texts,
  documents: List(
    Struct({ name: Text, author: Text, label: Optional(Text), words: Count, wordsKept: Count }),
  ),
});

export const Warning = Struct({ file: Text, ...WarningFields });

/** Its name is from its first use. */
export const WARNINGS = kind('left-out-works', 1, 'What a task left out, or found amiss.', {
  warnings: List(Warning),
});

export type CorpusResult = Static<typeof CorpusResult>;

export type Warning = Static<typeof Warning>;

export const SPELLINGS = kind('spellings', 1, "How often each author's texts have ae, in 1,000 words.", {
  corpora: List(Struct({ name: Text, authors: List(Struct({ name: Text, words: Count, rate: Real })) })),
});

export type Spellings = BodyOf<typeof SPELLINGS>['corpora'];
