import * as Type from '@sinclair/typebox';
import { Count, Counts, kind, List, OneOf, Text, Texts } from '../common.js';

const Span = Type.Unsafe<[number, number]>(List(Count, { minItems: 2, maxItems: 2 }));

export const CORPUS_TEXTS = kind(
  'corpus-texts',
  1,
  'The cleaned documents of a corpus, and the windows of each length in each, from one character to another.',
  { texts: Texts, words: Counts, lengths: Counts, windows: List(List(List(Span))) },
);

export const METHOD_DATA = kind(
  'method-data',
  1,
  'What a method hands from one stage to the next. Its shape is the method\'s own; {"$array": name} stands for a .npy file.',
  {
    method: Text,
    role: OneOf(['tagger', 'warnings', 'features', 'selection', 'left-out', 'model', 'library']),
    data: Type.Unknown(),
  },
);
