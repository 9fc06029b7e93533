import * as Type from '@sinclair/typebox';
import type { TSchema } from '@sinclair/typebox';
import { Count, Counts, Dictionary, Flag, List, Optional, Optionals, Real, Reals } from './common.js';
import { Struct, Text, Texts } from './common.js';
import type { StudyCorpus, StudyFile } from './study.js';

type AboutStudy =
  '$schema' | '$comment' | 'version' | 'extends' | 'name' | 'title' | 'licence' | 'synthetic' | 'caution';
type Sources = 'published' | 'dataset' | 'librarySource' | 'disputed';
type Restated = 'corpora' | 'pairs' | 'explore' | 'seams' | 'functionWords';

/** Keys of a study, as they took effect. A file stands by its name alone, so that results do not depend on where it lies. */
export type StatedSettings = Omit<StudyFile, AboutStudy | Sources | Restated> &
  Omit<NonNullable<StudyFile['explore']>, 'functionWords'> & {
    /** In exploring, true stands for the paper's list. */
    functionWords?: string[] | boolean;
    corpora?: Omit<StudyCorpus, 'path'>[];
    pairs?: { first: string; second: string; without: string[] }[];
    /** The part of the study that flags chose. */
    chosen?: Record<string, string[]>;
  };

export const SETTINGS_MEANING =
  'Every key of the study that bears on these results, defaults included; see study.schema.json.';

const selection = { ...Optionals(Texts, ['only', 'exclude']), skipUnreadable: Optional(Flag) };
const ofCorpus = { metadata: Optional(Text), ...Optionals(Texts, ['authors', 'miscellanies', 'without']) };

// Not taken from STUDY, which would bundle every method's traits into the verifier's steps.
export const statedKeys = {
  ...selection,
  ...Optionals(Text, [
    'normalise',
    'citations',
    'protocol',
    'classWeights',
    'controls',
    'library',
    'borrowings',
  ]),
  ...Optionals(Text, ['distance', 'space', 'profileDistance', 'wordList', 'stopList', 'linkage', 'pca']),
  ...Optionals(Texts, ['methods', 'treebanks', 'cases', 'learners', 'conditions', 'features', 'zeta']),
  ...Optionals(Texts, ['abbreviations', 'verbalEndings', 'sources']),
  ...Optionals(Count, ['words', 'culling', 'charNgrams', 'wordNgrams', 'window', 'windowStep', 'sample']),
  ...Optionals(Count, ['minSentenceWords', 'segmentSentences', 'folds', 'seed']),
  ...Optionals(Count, ['disputedOrders', 'validationOrders']),
  ...Optionals(Flag, ['leaveOneOut', 'compareProtocols', 'sensitivity']),
  selectionRatio: Optional(Real),
  consensus: Optional(Counts),
  grids: Optional(Dictionary(Reals)),
  functionWords: Optional(Type.Union([Texts, Flag])),
  corpora: Optional(List(Struct({ name: Text, ...ofCorpus, ...selection }))),
  pairs: Optional(List(Struct({ first: Text, second: Text, without: Texts }))),
  chosen: Optional(Dictionary(Texts)),
} satisfies Record<keyof StatedSettings, TSchema>;

export const StatedSettings = Type.Unsafe<StatedSettings>(Struct(statedKeys, SETTINGS_MEANING));
