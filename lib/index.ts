// The package's public API. Everything else may change between releases.
import { type TProperties, type TSchema, Type } from '@sinclair/typebox';
import * as methods from './attribution/api/api.js';
import { BORROWING_RULES } from './borrowing/rules.js';
import { closePair } from './attribution/judging/close-pair.js';
import { explore as exploreTexts } from './explore/exploration.js';
import { LINKAGES, PCA_KINDS } from './explore/options.js';
import { BLOCK_NAMES } from './features/blocks.js';
import { DISTANCE_NAMES, PROFILE_DISTANCES, PROFILE_SPACES } from './frequencies/choices.js';
import { COUNTING_RANGES } from './frequencies/counting.js';
import { checked } from './general/checked-calls.js';
import { CITATION_RULES } from './input/citations.js';
import { cleanText as clean } from './input/clean.js';
import { NORMALISATIONS } from './input/normalise.js';
import { LEARNER_NAMES } from './learners/catalogue.js';
import { latinLibrary as libraryIn } from './library/archive.js';
import { METHOD_NAMES } from './methods/catalogue.js';
import { seamsBy } from './seams/api.js';
import { WINDOW_RANGES } from './text/sliding-windows.js';
import * as verifier from './verifier/api.js';

const Text = Type.String();
const Real = Type.Number();
const Flag = Type.Boolean();
const List = Type.Array;
const OneOf = (values: readonly string[]): TSchema =>
  Type.Union(
    values.map((value) => Type.Literal(value)),
    { description: `one of ${values.join(', ')}` },
  );
const Within = ([minimum, maximum]: readonly number[]): TSchema =>
  Type.Integer({ minimum, maximum, description: `a whole number from ${minimum} to ${maximum}` });
const Options = (keys: TProperties): TSchema => Type.Partial(Type.Object(keys));

const content = Type.Union([Text, Type.Uint8Array()], { description: 'a string or the bytes of a file' });
const Files = List(Type.Object({ name: Text, content }));
const documents = List(Type.Object({ name: Text, author: Text, content }));
const method = OneOf(METHOD_NAMES);
const reading = { normalise: OneOf(NORMALISATIONS), citations: OneOf(CITATION_RULES) };
const wordList = Type.Union([List(Text), Type.Uint8Array()], {
  description: 'a list of words or the bytes of a file',
});
const counting = {
  distance: OneOf(DISTANCE_NAMES),
  words: Real,
  wordList,
  stopList: wordList,
  culling: Within(COUNTING_RANGES.culling),
  charNgrams: Within(COUNTING_RANGES.charNgrams),
  wordNgrams: Within(COUNTING_RANGES.wordNgrams),
};
const windowing = { window: Within(WINDOW_RANGES.window), windowStep: Within(WINDOW_RANGES.windowStep) };
const corpus = {
  ...reading,
  ...counting,
  space: OneOf(PROFILE_SPACES),
  profileDistance: OneOf(PROFILE_DISTANCES),
  miscellanies: List(Text),
  treebanks: Files,
  library: documents,
};
const settings = {
  ...reading,
  ...Object.fromEntries(['abbreviations', 'functionWords', 'verbalEndings'].map((key) => [key, List(Text)])),
  ...Object.fromEntries(
    ['minSentenceWords', 'segmentSentences', 'selectionRatio', 'folds', 'seed'].map((key) => [key, Real]),
  ),
  protocol: OneOf(['as-run', 'as-described']),
  features: List(OneOf(BLOCK_NAMES)),
  classWeights: OneOf(['balanced', 'none']),
  grids: Type.Record(Text, List(Real)),
  hidesHeldOut: Flag,
  learner: OneOf(LEARNER_NAMES),
};
const drawing = {
  linkage: OneOf(LINKAGES),
  pca: OneOf(PCA_KINDS),
  sample: Real,
  only: List(Text),
  consensus: List(Real),
  zeta: List(Text),
  isLevelled: Flag,
  normalise: reading.normalise,
};

export const trainAttributor = checked(methods.trainAttributor, {
  documents,
  options: Options({
    ...corpus,
    method,
    without: List(Text),
    disputed: List(content),
    borrowings: OneOf(BORROWING_RULES),
    sources: Files,
  }),
});
export const attributeText = checked(methods.attributeText, {
  model: Type.Object({}),
  content,
  options: Options({ author: Text, controls: Files, name: Text, ...windowing }),
});
export const compareTexts = checked(methods.compareTexts, {
  documents,
  first: content,
  second: content,
  options: Options({ ...corpus, method, without: List(Text) }),
});
export const benchmarkMethods = checked(methods.benchmarkMethods, {
  documents,
  options: Options({ ...corpus, methods: List(method) }),
});
export const seams = checked(seamsBy(closePair), {
  content,
  options: Options({ citations: reading.citations, fileName: Text }),
});
export const latinLibrary = checked(libraryIn, {
  archive: Type.Uint8Array({ description: 'the bytes of a zip' }),
});
export const trainVerifier = checked(verifier.trainVerifier, {
  documents,
  author: Text,
  options: Options(settings),
});
export const verifyText = checked(verifier.verifyText, { verifier: Type.Object({}), content });
export const segment = checked(verifier.segment, { content, options: Options(settings) });
export const cleanText = checked(clean, {
  content,
  options: Options({ ...settings, fileName: Text, isXml: Flag }),
});
export const explore = checked(exploreTexts, {
  texts: List(
    Type.Object({ name: Text, text: Text, author: Type.Optional(Text), printed: Type.Optional(Text) }),
  ),
  options: Options({ ...counting, ...windowing, ...drawing }),
});

export type { AttributionModel } from './attribution/api/saved-model.js';
export type { CorpusOptions, ModelOptions } from './attribution/api/training.js';
export type {
  AttributionAnswer,
  BenchmarkAnswer,
  ComparisonAnswer,
} from './attribution/findings/whole-answers.js';
export type { Exploration, ExploredText } from './explore/exploration.js';
export type { CleanOptions, CleanText } from './input/clean.js';
export type { SeamOptions } from './seams/api.js';
export type { Seam, TextSeams } from './seams/seams.js';
export type { Document, TrainingOptions, Verdict, Verifier } from './verifier/api.js';
export type { AttributionVerdict } from './attribution/answers.js';
export type { Attribution, Candidate } from './attribution/judging/attribution.js';
export type { Comparison } from './attribution/judging/pairs.js';
export { InputError } from './errors.js';
export type { MethodName } from './methods/catalogue.js';
export { accuracy, type Confusion, confusionOf, f1 } from './metrics/confusion.js';
export type { Settings } from './verifier/settings.js';
export type { SegmentedText } from './text/segments.js';
export { panMetrics } from './metrics/pan.js';
export { chooseThresholds, rescaled, shiftScores } from './methods/impostors/batch-answers.js';
export { distancesOf } from './frequencies/distances.js';
export type { ExploreOptions } from './explore/options.js';
export { type FrequencyTable, frequencyTable } from './frequencies/frequencies.js';
export { textImpostors } from './methods/impostors/text-impostors.js';
export { countCursus, cursusOf } from './prosody/cursus.js';
export { type Scansion, scanLine } from './prosody/scansion.js';
