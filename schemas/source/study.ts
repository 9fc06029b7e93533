import * as Type from '@sinclair/typebox';
import type { Static, TArray, TInteger, TOptional, TString } from '@sinclair/typebox';
import { BORROWING_RULES } from '../../lib/borrowing/rules.js';
import { LINKAGES, PCA_KINDS } from '../../lib/explore/options.js';
import { BLOCK_NAMES } from '../../lib/features/blocks.js';
import { DISTANCE_NAMES, PROFILE_DISTANCES, PROFILE_SPACES } from '../../lib/frequencies/choices.js';
import { COUNTING_RANGES } from '../../lib/frequencies/counting.js';
import { CITATION_RULES } from '../../lib/input/citations.js';
import { NORMALISATIONS } from '../../lib/input/normalise.js';
import { LEARNER_NAMES } from '../../lib/learners/catalogue.js';
import { METHOD_NAMES } from '../../lib/methods/catalogue.js';
import { WINDOW_RANGES } from '../../lib/text/sliding-windows.js';
import { CONDITIONS } from '../../lib/verifier/conditions.js';
import { List, OneOf, Optional, Struct } from './common.js';

const text = (description: string): TString => Type.String({ minLength: 1, description });
const words = (description: string): TOptional<TArray<TString>> =>
  Optional(List(Type.String({ minLength: 1 }), { description }));
const integer = (minimum: number, maximum: number, description: string): TOptional<TInteger> =>
  Optional(Type.Integer({ minimum, maximum, description }));
const folderName = (description: string): TString =>
  Type.String({ pattern: '^[^./\\\\\\u0000-\\u001f][^/\\\\\\u0000-\\u001f]*$', maxLength: 100, description });

const FOR_COUNTERS = 'For explore, delta, frequent-words, profile and impostors';
const FOR_NGRAMS = 'For explore, delta, profile and impostors: count runs of so many';
const BESIDE = 'Its path always starts beside the study file';

const Learner = OneOf(LEARNER_NAMES);
const Grid = List(Type.Number({ minimum: 1e-12, maximum: 1e9 }), {
  minItems: 1,
  maxItems: 50,
  uniqueItems: true,
});

const SELECTION = {
  only: words('Patterns, with * and ?: read only the files whose path or author one of them matches'),
  exclude: words('Patterns: leave out the files whose path or author one of them matches'),
  skipUnreadable: Optional(Type.Boolean({ description: 'Go on without the files that cannot be read' })),
};

const Corpus = Struct({
  name: folderName('a name without slashes that does not start with a period'),
  path: text('The folder or zip of documents'),
  metadata: Optional(
    text('A CSV file that gives the author and title of each file. Default: one that lies in the folder'),
  ),
  authors: words('The authors who get a verifier. Default: all with two documents or more'),
  miscellanies: words('Names that stand for various authors, and so give negative examples only'),
  without: words('With methods: authors of the corpus or the library to leave out'),
  ...SELECTION,
});

const Disputed = Struct({
  path: text('The disputed text'),
  author: Optional(text('The author in question. Only a study with methods can do without')),
  corpus: Optional(text('The corpus to train on. Default: the first')),
  learner: Optional(Learner),
  label: Optional(text('Its name in the report')),
  paragraphs: Optional(text('A path in which * stands for a number: files to score one by one')),
});

const Pair = Struct({
  first: text('A text'),
  second: text('Another, which may be by the same hand'),
  corpus: Optional(text('The corpus to calibrate on. Default: the first')),
  without: words('Authors of the corpus who may have written one of the two'),
});

const Explore = Struct(
  {
    linkage: Optional(OneOf(LINKAGES)),
    pca: Optional(OneOf(PCA_KINDS)),
    sample: integer(10, 1e6, 'Cut each text into consecutive samples of so many words'),
    functionWords: Optional(Type.Boolean({ description: 'Count only function words' })),
    consensus: Optional(
      List(Type.Integer({ minimum: 1, maximum: 100_000 }), {
        minItems: 3,
        maxItems: 3,
        description: 'From, to and step, in words',
      }),
    ),
    zeta: Optional(
      List(Type.String({ minLength: 1 }), {
        minItems: 2,
        maxItems: 2,
        description: 'Two authors to contrast',
      }),
    ),
  },
  "Draw the first corpus and its disputed texts, in place of running the paper's verifiers",
);

export const STUDY = Struct(
  {
    $schema: Optional(Type.String()),
    $comment: Optional(Type.String()),
    version: Type.Literal(1),
    extends: Optional(text('A study whose keys this one starts from: paper, demo, or a path')),
    name: Optional(folderName('a name without slashes that does not start with a period')),
    title: Optional(text('The heading of the report')),
    licence: Optional(
      text('The licence under which you publish the results: a name such as CC-BY-4.0, or a URL'),
    ),
    synthetic: Optional(Type.Boolean({ description: 'Labels the report as made from invented texts' })),
    dataset: Optional(
      Struct(
        {
          name: folderName('a name without slashes that does not start with a period'),
          source: text('A zip, a folder, a URL or a Zenodo record URL'),
          file: Optional(text('The file to take from a Zenodo record')),
        },
        'Fetched into data/<name>, where the paths below then start. Without it they start beside the study file.',
      ),
    ),
    corpora: Optional(List(Corpus, { minItems: 1 })),
    ...SELECTION,
    disputed: Optional(List(Disputed)),
    methods: Optional(
      List(OneOf(METHOD_NAMES), {
        minItems: 1,
        uniqueItems: true,
        description: "Run these in place of the paper's verifiers",
      }),
    ),
    explore: Optional(Explore),
    seams: Optional(
      Type.Boolean({
        description: 'Find where the manner of each disputed text changes. Such a study has no corpora',
      }),
    ),
    distance: Optional(OneOf(DISTANCE_NAMES, 'For delta and explore. Default: burrows')),
    words: integer(2, 100_000, 'For delta, frequent-words and explore: how many of the commonest'),
    space: Optional(OneOf(PROFILE_SPACES, 'For profile and impostors. Default: tf')),
    profileDistance: Optional(OneOf(PROFILE_DISTANCES, 'For profile and impostors. Default: minmax')),
    wordList: Optional(text(`${FOR_COUNTERS}: a file of the only words to count. ${BESIDE}`)),
    stopList: Optional(text(`${FOR_COUNTERS}: a file of words not to count. ${BESIDE}`)),
    culling: integer(
      ...COUNTING_RANGES.culling,
      `${FOR_COUNTERS}: count only what is in at least so many per cent of the texts`,
    ),
    charNgrams: integer(...COUNTING_RANGES.charNgrams, `${FOR_NGRAMS} characters, in place of words`),
    wordNgrams: integer(...COUNTING_RANGES.wordNgrams, `${FOR_NGRAMS} words, in place of single ones`),
    window: integer(
      ...WINDOW_RANGES.window,
      'With methods or explore: the words in each window along a disputed text',
    ),
    windowStep: integer(
      ...WINDOW_RANGES.windowStep,
      'The words from the start of one such window to that of the next',
    ),
    treebanks: words(
      'For pos-svm: CoNLL-U files, or folders of them. These paths always start beside the study file',
    ),
    controls: Optional(text('With methods: a folder of texts by nobody in the corpus')),
    borrowings: Optional(
      OneOf(
        BORROWING_RULES,
        'With methods: keep judges a text with the passages that it shares with known ones. Default: remove',
      ),
    ),
    sources: words('With methods: further files, folders or zips in which to look for such passages'),
    sensitivity: Optional(
      Type.Boolean({
        description:
          'With methods: also judge without each of the nearest rivals, and by the other quick methods',
      }),
    ),
    library: Optional(
      text('With methods: strangers to compare with. latin-library, or a folder or zip of texts'),
    ),
    librarySource: Optional(
      text("Where latin-library's texts are, in place of GitHub: a zip, a folder or a URL"),
    ),
    cases: words('With methods and a library, in place of corpora: tables of cases whose answer is known'),
    pairs: Optional(List(Pair, { description: 'With methods: texts to compare with each other' })),
    caution: Optional(text('With methods: a note to print beside the answers')),
    published: Optional(text('A file of published figures to compare with')),
    leaveOneOut: Optional(Type.Boolean({ description: 'Validate every verifier. Default: true' })),
    learners: Optional(List(Learner, { minItems: 1, uniqueItems: true })),
    protocol: Optional(OneOf(['as-run', 'as-described'])),
    compareProtocols: Optional(Type.Boolean({ description: 'Also run everything under the other protocol' })),
    conditions: Optional(
      List(OneOf(CONDITIONS), {
        minItems: 1,
        uniqueItems: true,
        description: 'Also run the first learner under each of these, with all else unchanged',
      }),
    ),
    normalise: Optional(
      OneOf(
        NORMALISATIONS,
        "edition also folds an editor's spelling and marks; levelled also medieval spelling",
      ),
    ),
    citations: Optional(
      OneOf(
        CITATION_RULES,
        "keep reads citations as the author's words; marks-off only those between * or { }; mend first pairs stray marks by their shape",
      ),
    ),
    abbreviations: words('Further words whose period ends no sentence (as-described)'),
    minSentenceWords: integer(1, 1000, 'Shorter sentences are joined to the next'),
    segmentSentences: integer(1, 10000, 'Sentences in a segment'),
    features: Optional(List(OneOf(BLOCK_NAMES), { minItems: 1, uniqueItems: true })),
    functionWords: words('Replaces the list of function words'),
    verbalEndings: words('Replaces the list of verbal endings'),
    selectionRatio: Optional(
      Type.Number({ exclusiveMinimum: 0, maximum: 1, description: 'The share of n-grams to keep' }),
    ),
    classWeights: Optional(OneOf(['balanced', 'none'])),
    grids: Optional(
      Struct(
        Object.fromEntries(LEARNER_NAMES.map((name) => [name, Optional(Grid)])),
        'The values to try for C or α',
      ),
    ),
    folds: integer(2, 11, 'Folds for tuning'),
    seed: integer(0, 1e9, 'Seeds the document order for the folds. As-run, 0 is file-name order'),
    disputedOrders: integer(0, 1000, 'Further seeded orders under which the verdicts are tuned'),
    validationOrders: integer(0, 1000, 'Further seeded orders under which leave-one-out is tuned'),
  },
  'A medlatin study: corpora, method and disputed texts.',
);

export type StudyFile = Static<typeof STUDY>;
export type StudyCorpus = Static<typeof Corpus>;
export type StudyDisputed = Static<typeof Disputed>;
export type StudyPair = Static<typeof Pair>;
