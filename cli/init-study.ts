// The keys that init writes: those of the command that asks the same question.
import path from 'node:path';
import { without } from '../lib/general/groups.js';
import { LEARNERS } from '../lib/learners/catalogue.js';
import { BUILT_IN_LIBRARY } from '../lib/library/built-in.js';
import { COMPARING_METHODS, DEFAULT_METHOD } from '../lib/methods/catalogue.js';
import { DEFAULT_SETTINGS } from '../lib/verifier/settings.js';
import { UsageError } from '../pipeline/errors.js';
import { withPaths } from '../plan/study/paths.js';
import type { StudyFile } from '../schemas/source/study.js';
import { isUrl } from '../stages/fetch/sources/location.js';
import type { Asked } from './asked.js';
import { exploreStudy } from './explore/explore.js';
import type { InitFlags, QuestionName } from './init-options.js';
import { attributeStudy } from './methods/attribute.js';
import { benchmarkStudy } from './methods/benchmark.js';
import { compareStudy } from './methods/compare.js';
import { selectionOf } from './options.js';
import { verifyStudy } from './verifier/verify.js';

type NamedKeys = StudyFile & { name: string };

/** Its paths are as the flags give them. */
export function studyKeys(question: QuestionName, folder: string, flags: InitFlags): NamedKeys {
  const { normalise, citations, metadata } = flags;
  const name =
    path
      .basename(path.resolve(folder))
      .replace(/^\.+|\\/g, '')
      .slice(0, 100) || 'corpus';
  const { corpus, study } = askedBy(question, folder, flags);
  return defined({
    version: 1,
    name,
    title: question === 'verify' ? `Authorship in ${name}` : study.title,
    corpora: [{ name, ...corpus, metadata }],
    ...selectionOf(flags),
    normalise,
    citations,
    ...(question === 'verify' && verifierDefaults(flags)),
    ...without(defined(study), 'name', 'title'),
  });
}

function askedBy(question: QuestionName, folder: string, flags: InitFlags): Asked {
  const { author, disputed = [], pair = [], method: methods = [DEFAULT_METHOD] } = flags;
  switch (question) {
    case 'verify':
      if (disputed.length > 0 && !author)
        throw new UsageError(
          `--disputed needs --author, the author in question. Or add --method ${DEFAULT_METHOD} to rank all authors.`,
        );
      return verifyStudy(folder, author || undefined, disputed, flags);
    case 'attribute':
      return attributeStudy(folder, disputed, methods, flags);
    case 'compare':
      if (pair.length !== 2)
        throw new UsageError(`--pair: expected two texts, found ${pair.length}. Put it after the corpus.`);
      if (methods.some((method) => !COMPARING_METHODS.includes(method)))
        throw new UsageError(`--method: with --pair, the choices are ${COMPARING_METHODS.join(', ')}.`);
      return compareStudy(folder, pair, methods, flags);
    case 'benchmark':
      return benchmarkStudy(folder, methods, flags);
    case 'explore':
      return exploreStudy(folder, disputed, flags);
  }
}

/** Written out, so that the file shows what can be changed. */
function verifierDefaults({ learner = 'lr' }: InitFlags): Partial<StudyFile> {
  const { features, selectionRatio, classWeights, segmentSentences, minSentenceWords, abbreviations } =
    DEFAULT_SETTINGS;
  return {
    disputed: [],
    protocol: 'as-described',
    learners: [learner],
    grids: learner === 'lr' ? { lr: LEARNERS.lr.grid } : undefined,
    features,
    selectionRatio,
    classWeights,
    segmentSentences,
    minSentenceWords,
    abbreviations,
  };
}

/** The same study, with its paths starting in this folder. */
export function startingIn(folder: string, keys: StudyFile): StudyFile {
  const relative = (location: string): string =>
    path.relative(folder, path.resolve(location)).split(path.sep).join('/') || '.';
  const { library, librarySource } = keys;
  const moved = withPaths(keys, relative, relative);
  return {
    ...moved,
    // A folder may have the name of the built-in library.
    library:
      moved.library === BUILT_IN_LIBRARY && library !== BUILT_IN_LIBRARY
        ? `./${BUILT_IN_LIBRARY}`
        : moved.library,
    librarySource: librarySource && (isUrl(librarySource) ? librarySource : relative(librarySource)),
  };
}

/** Without the keys that have no value, which would hide a default. */
const defined = <Keys>(keys: Keys): Keys => JSON.parse(JSON.stringify(keys)) as Keys;
