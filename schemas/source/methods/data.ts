import * as Type from '@sinclair/typebox';
import { Count, Counts, kind, List, OneOf, Texts } from '../common.js';
import { definitions, LeftOut, SHAPES } from './shapes.js';

const Span = Type.Unsafe<[number, number]>(List(Count, { minItems: 2, maxItems: 2 }));

export const CORPUS_TEXTS = kind(
  'corpus-texts',
  1,
  'The cleaned documents of a corpus, and the windows of each length in each, from one character to another.',
  { texts: Texts, words: Counts, lengths: Counts, windows: List(List(List(Span))) },
);

const Data = kind(
  'method-data',
  1,
  'What a method hands from one stage to the next. Its shape goes by method and role; {"$array": name} stands for a .npy file.',
  {
    method: OneOf(Object.keys(SHAPES)),
    role: OneOf(['tagger', 'warnings', 'features', 'selection', 'left-out', 'model', 'library']),
    data: Type.Unknown(),
  },
);

const where = (key: string, value: string, then: object): object => ({
  if: { properties: { [key]: { const: value } } },
  then,
});

const allOf = Object.entries(SHAPES).map(([method, own]) => {
  const roles = Object.entries({ ...own, 'left-out': LeftOut });
  return where('method', method, {
    properties: { role: { enum: roles.map(([role]) => role) } },
    allOf: roles.map(([role, data]) => where('role', role, { properties: { data } })),
  });
});

export const METHOD_DATA = { ...Data, schema: { ...Data.schema, definitions, allOf } };
