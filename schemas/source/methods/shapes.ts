// The shape of all that each method stores.
import * as Type from '@sinclair/typebox';
import type { Static, TObject, TProperties, TSchema, TUnsafe } from '@sinclair/typebox';
import type { Shard } from '../../../lib/attribution/calibrating/calibration.js';
import { DISTANCE_NAMES, PROFILE_DISTANCES, PROFILE_SPACES } from '../../../lib/frequencies/choices.js';
import { NORMALISATIONS } from '../../../lib/input/normalise.js';
import type { Stored } from '../../../lib/methods/stored.js';
import { Count, Counts, Flag, List, ObjectName, OneOf, Optional, Optionals } from '../common.js';
import { Real, Reals, Struct, Text, Texts, WarningFields } from '../common.js';

/** The pieces that recur, which the schema spells out once. */
export const definitions: Record<string, TSchema> = {};

function named<Schema extends TSchema>(name: string, schema: Schema): TUnsafe<Static<Schema>> {
  definitions[name] = schema;
  return Type.Unsafe({ $ref: `#/definitions/${name}` });
}

/** Unlike anyOf, it reports the fault of the shape that was meant. */
const ifHas = <Value>(key: string, then: TSchema, otherwise: TSchema): TUnsafe<Value> =>
  Type.Unsafe({
    type: 'object',
    if: { properties: { [key]: true }, required: [key] },
    then,
    else: otherwise,
  });

const Npy = named('array', Type.Unsafe<ArrayBufferView>(Struct({ $array: ObjectName })));
const Matrix = named('matrix', Struct({ rows: Count, columns: Count, values: Npy }));
const compressed = { width: Count, rowStart: Npy, columns: Npy };
const Sparse = named('sparse', Struct({ ...compressed, values: Npy }));
const Runs = named('runs', Struct({ width: Count, bands: Count, rowStart: Npy, runs: Npy }));
const Tokenised = Struct({ terms: Texts, tokens: Npy, starts: Counts });
const Linear = Struct({ weights: Npy, intercept: Real });
const options = named(
  'options',
  Struct({
    normalise: OneOf(NORMALISATIONS),
    distance: Optional(OneOf(DISTANCE_NAMES)),
    space: Optional(OneOf(PROFILE_SPACES)),
    profileDistance: Optional(OneOf(PROFILE_DISTANCES)),
    ...Optionals(Count, ['words', 'culling', 'charNgrams', 'wordNgrams']),
    ...Optionals(Texts, ['wordList', 'stopList']),
  }),
);

/** For a method whose model holds its features, and these. */
const holding = <Features extends TSchema, Rest extends TProperties>(
  features: Features,
  rest: Rest,
): { features: Features; model: TObject<{ features: Features } & Rest> } => ({
  features,
  model: Struct({ features, ...rest }),
});
const selection = Optional(Type.Unsafe<unknown>(Type.Never()));
const problem = { authorOf: Counts, scored: Counts, selection, options };
const verifiers = { models: List(Linear) };

const ridge = { hashes: Npy, passages: Sparse, starts: Counts };
const LibraryRows = ifHas<Static<typeof Runs | typeof Sparse>>('runs', Runs, Sparse);
const block = { name: Text, isNgram: Flag, terms: Texts };
const passages = { rows: Matrix, documentOf: Counts };
const terms = { terms: Texts, idf: Npy, passages: Sparse, ...passages };
const moments = Struct({ means: Npy, deviations: Npy });
const samples = List(Struct({ letters: Reals, metre: Optional(Reals), document: Count }));
const layers = Struct({ embedding: Matrix, filters: Matrix, biases: Matrix, outputs: Matrix });
const sources = List(Struct({ name: Text, sketch: Npy }));
const tagger = named('tagger', Struct({ hashes: Npy, weights: Npy, unsplit: Texts, sources }));
const warnings = List(List(Struct(WarningFields)));

export const SHAPES = {
  ridge: {
    features: Struct(ridge),
    model: Struct({
      ...ridge,
      coefficients: Matrix,
      library: Optional(Struct({ passages: LibraryRows, coefficients: Matrix })),
    }),
    library: Struct({ ...ridge, passages: Runs, windows: Runs, inverse: Matrix, lifted: Matrix }),
  },
  habits: holding(List(Counts), problem),
  medievalla: {
    features: Struct({
      blocks: List(Struct({ ...block, ...compressed, minRows: Count, counts: Npy })),
      rows: Counts,
    }),
    selection: Struct({ whole: Npy, toggledStart: Npy, toggled: Npy }),
    model: Struct({ options, blocks: List(Struct(block)), idf: Npy, midpoint: Npy, ...Linear.properties }),
  },
  delta: holding(Struct({ words: Texts, frequencies: Matrix }), problem),
  'frequent-words': holding(Struct({ words: Texts, moments, ...passages }), verifiers),
  profile: holding(Tokenised, problem),
  impostors: holding(Struct({ ...Tokenised.properties, words: Optional(Tokenised) }), problem),
  intersection: holding(List(Tokenised), { ...problem, grams: Count, size: Count }),
  'ngram-svm': holding(Struct(terms), verifiers),
  'pos-svm': { ...holding(Struct({ ...terms, tagger }), verifiers), tagger, warnings },
  cnn: {
    features: Struct({ alphabet: Texts, texts: List(Npy) }),
    model: Struct({ alphabet: Texts, weights: layers }),
  },
  'one-class': { ...holding(Struct({ bigrams: Texts, words: Tokenised, samples }), problem), warnings },
};

const scored = { scores: Matrix, standardised: Optional(Matrix) };
const shard = { ...scored, absent: Optional(Struct(scored)), scored: Counts };
const Current = Struct({ ...shard, windows: List(Struct({ document: Count, lengthClass: Count })) });
const Earlier = Struct({ ...shard, probes: List(Struct({ document: Count, rung: Count })) });

/** The same for every method. Earlier releases had other names for the windows. */
export const LeftOut = named('left-out', ifHas('probes', Earlier, Current));

/** With every field required, or two types that differ in an optional one would be assignable to each other. */
type Whole<T> = T extends ArrayBufferView
  ? 'array'
  : T extends object
    ? { [Key in keyof T]-?: Whole<T[Key]> }
    : T;
type Statics<T> = T extends TSchema ? Static<T> : { [Key in keyof T]: Statics<T[Key]> };
type Schemas = Whole<Statics<typeof SHAPES & { shard: typeof Current }>>;
type Types = Whole<Stored & { shard: Shard }>;
type Within<Wide, Narrow extends Wide> = Narrow;

/** A type error here: a method lacks a schema, or a schema and its type differ. */
export type Agreement = [Within<Schemas, Types>, Within<Types, Schemas>];
