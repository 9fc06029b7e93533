import { LINKAGES, PCA_KINDS } from '../../../lib/explore/options.js';
import { DISTANCE_NAMES } from '../../../lib/frequencies/choices.js';
import {
  type BodyOf,
  Count,
  Counts,
  Flag,
  kind,
  List,
  OneOf,
  Optional,
  Real,
  Reals,
  Struct,
  Text,
  Texts,
} from '../common.js';
import { SETTINGS_MEANING, statedKeys } from '../settings.js';
import { CorpusResult, Warning } from '../texts.js';

const Tree = List(Struct({ children: Counts, height: Optional(Real), support: Optional(Count) }), {
  description: 'Each node after its children. The first nodes are the rows.',
});

export const EXPLORATION = kind(
  'exploration',
  1,
  'Frequencies, distances, components and trees of a corpus and its disputed texts.',
  {
    study: Struct({ name: Text, title: Text, synthetic: Flag, normalise: Text }),
    complete: Flag,
    corpora: List(CorpusResult),
    settings: Struct(
      {
        ...(statedKeys as object),
        distance: OneOf(DISTANCE_NAMES),
        linkage: OneOf(LINKAGES),
        pca: OneOf(PCA_KINDS),
        sample: Optional(Count),
        treeWords: Counts,
        window: Optional(Count),
        windowStep: Optional(Count),
      },
      SETTINGS_MEANING,
    ),
    rows: List(Struct({ name: Text, label: Optional(Text), author: Optional(Text), words: Count })),
    tooShort: Texts,
    words: Texts,
    frequencies: List(Reals),
    distances: List(Reals),
    components: List(Struct({ variance: Real, share: Real, loadings: Reals, coordinates: Reals })),
    tree: Tree,
    consensus: Tree,
    rolling: List(Struct({ name: Text, windows: List(Struct({ firstWord: Count, author: Text })) })),
    zeta: Optional(
      Struct({
        authors: Texts,
        sliceWords: Count,
        slices: Counts,
        words: List(Struct({ word: Text, shares: Reals, craig: Real, eder: Optional(Real) })),
      }),
    ),
    cursus: List(
      Struct(
        { name: Text, isDisputed: Flag, counts: Counts },
        'Sentences that end in planus, tardus, velox, trispondaicus, another way, and one that spelling cannot settle.',
      ),
    ),
    warnings: List(Warning),
  },
);

export type ExplorationResults = BodyOf<typeof EXPLORATION>;
