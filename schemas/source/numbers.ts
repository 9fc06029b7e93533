import * as Type from '@sinclair/typebox';
import type { Static } from '@sinclair/typebox';
import {
  type BodyOf,
  Count,
  Dictionary,
  kind,
  List,
  Nullable,
  OneOf,
  Optional,
  Real,
  Struct,
  Text,
} from './common.js';

/** The most important first. */
export const RANKS = ['verdict', 'headline', 'number', 'decision'] as const;

export const about = { stage: Text, protocol: Text, corpus: Text, learner: Text, author: Text, text: Text };
/** Of another release, it may have keys that this one lacks. */
export const Keys = (description: string): Type.TUnsafe<Record<string, unknown>> =>
  Type.Unsafe({ type: 'object', description });

const Selector = Type.Partial(
  Struct(
    { ...about, document: Count },
    'Picks the sources of a run that agree with it in all that it names.',
  ),
);

const Quantity = Struct({
  id: Text,
  label: Text,
  value: Nullable(Type.Union([Real, Text])),
  printed: Text,
  rank: OneOf(RANKS),
  behind: List(Selector),
});

export const NUMBERS = kind(
  'numbers',
  1,
  'The verdicts, numbers and decisions of some results, each with a lasting id.',
  {
    numbers: List(Quantity),
    settings: Optional(Keys('As the results state them.')),
    texts: Dictionary(
      Text,
      'What the results tell of each corpus and document: a digest, and counts of words.',
    ),
  },
);

export type Selector = Static<typeof Selector>;
export type Quantity = Static<typeof Quantity>;
export type Numbers = BodyOf<typeof NUMBERS>;
