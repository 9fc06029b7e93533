import type { Static } from '@sinclair/typebox';
import {
  type BodyOf,
  Count,
  Dictionary,
  Flag,
  kind,
  List,
  Optional,
  Real,
  Sha256,
  Struct,
  Text,
} from './common.js';

const Work = Struct(
  {
    author: Text,
    name: Text,
    title: Text,
    period: Text,
    edition: Text,
    files: Text,
    documents: Count,
    words: Count,
  },
  'A row of a table of composition. `files` is the start of the file names that belong to it.',
);

const PublishedCorpus = Struct({
  name: Text,
  table: Text,
  textsSha256: Optional(Sha256),
  documentNames: Optional(List(Text, { description: 'The documents that the files of decisions cover' })),
  documents: Count,
  rows: Count,
  features: Count,
  averageWords: Count,
  verifiers: Count,
  decisions: Count,
  errors: Count,
  works: List(Work),
  authors: Dictionary(Struct({ f1: Real, accuracy: Real })),
  learners: Dictionary(
    Struct({ macroF1: Real, microF1: Real, accuracy: Real, decisionsFile: Optional(Text) }),
  ),
});

const RelatedWork = Struct({
  work: Text,
  task: Text,
  authors: Text,
  methods: Text,
  features: Text,
  dataset: Text,
  available: Text,
});

export const PUBLISHED = kind(
  'published',
  1,
  'Figures transcribed from a paper. They are only ever compared with.',
  {
    citation: Text,
    mainLearner: Text,
    relatedWork: List(RelatedWork),
    corpora: List(PublishedCorpus),
    errors: Optional(Count),
    blockColumns: Optional(Dictionary(Count)),
    disputed: List(Struct({ text: Text, table: Text, decision: Flag, posterior: Real })),
    footnote: Optional(
      Struct({ corpus: Text, author: Text, cluelessF1: Real, confusion: Dictionary(Count) }),
    ),
    noSystematicMistakes: Optional(Flag),
  },
);

export type Published = BodyOf<typeof PUBLISHED>;
export type PublishedCorpus = Static<typeof PublishedCorpus>;
