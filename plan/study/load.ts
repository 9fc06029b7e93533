import fs from 'node:fs';
import path from 'node:path';
import { NO_CORPUS } from '../../lib/attribution/corpus/resolve.js';
import { aboutFile, InputError } from '../../lib/errors.js';
import { nearestNames } from '../../lib/general/suggestions.js';
import { LEARNER_NAMES, type LearnerName } from '../../lib/learners/catalogue.js';
import { DEFAULT_SETTINGS, type Settings } from '../../lib/verifier/settings.js';
import { UsageError } from '../../pipeline/errors.js';
import { PACKAGE_FOLDER } from '../../pipeline/files/installation.js';
import { displayPath, expandHome, isFolder } from '../../pipeline/files/walk.js';
import { STUDY, type StudyDisputed, type StudyFile, type StudyPair } from '../../schemas/source/study.js';
import { isRemote, isUrl, locateSource } from '../../stages/fetch/sources/location.js';
import { assertKeysAgree } from './keys.js';
import { withPaths } from './paths.js';
import { readSettingsFile } from './settings-file.js';

export const BUILT_IN = ['paper', 'audit', 'methods', 'robustness', 'settled', 'demo'];
export const BUILT_IN_FOLDER = path.join(PACKAGE_FOLDER, 'studies');

type Filled =
  | 'name'
  | 'title'
  | 'synthetic'
  | 'corpora'
  | 'leaveOneOut'
  | 'learners'
  | 'disputedOrders'
  | 'validationOrders';

/** A study file with its defaults filled in. The paths of its treebanks and word lists are absolute. */
export type Study = Omit<StudyFile, keyof Settings | 'disputed' | 'pairs'> &
  Required<Pick<StudyFile, Filled>> &
  Settings & {
    /** Where the study came from, for messages. */
    origin: string;
    /** Tells it from another study of the same name: a file's path, or else what it is built into. */
    identity: string;
    /** Where its paths start, unless it has a dataset. */
    folder: string;
    /** `written` is the source as the study file has it, which stays the same when folders move. */
    dataset?: { written?: string };
    disputed: (StudyDisputed & { corpus: string; learner: LearnerName })[];
    pairs: (StudyPair & { corpus: string })[];
  };

export function loadStudy(nameOrPath: string): Study {
  const file = locate(nameOrPath, process.cwd());
  if (!file)
    throw new UsageError(
      `${nameOrPath}: there is no such study. Name ${BUILT_IN.join(', ')}, or the path of a study file.`,
    );
  const { keys, folder } = readWithParents(file, []);
  return {
    ...completeStudy(keys, displayPath(file), folder),
    identity: BUILT_IN_FOLDER === folder ? `built-in ${keys.name}` : fs.realpathSync(file),
  };
}

export function completeStudy(keys: StudyFile & { name: string }, origin: string, folder: string): Study {
  const needsNone = keys.cases || keys.seams || (keys.pairs?.length && !keys.disputed?.length);
  const { corpora = needsNone ? [] : undefined } = keys;
  if (!corpora) throw new InputError(`${origin}: corpora: expected an array, found nothing. Add this key.`);
  const names = corpora.map(({ name }) => name);
  const repeated = names.findIndex((name, index) => names.indexOf(name) < index);
  if (repeated >= 0)
    throw new InputError(
      `${origin}: corpora[${repeated}].name: expected a new name, found "${names[repeated]}" again.`,
    );
  const inCorpus = <Entry extends { corpus?: string }>(
    key: string,
    entries: Entry[] = [],
  ): (Entry & { corpus: string })[] =>
    entries.map((entry, index) => {
      const { corpus = names[0] ?? NO_CORPUS } = entry;
      if (names.length === 0 ? corpus === NO_CORPUS : names.includes(corpus)) return { ...entry, corpus };
      if (names.length === 0)
        throw new InputError(
          `${origin}: ${key}[${index}].corpus: the study has no corpora. Add them, or remove this key.`,
        );
      throw new InputError(
        `${origin}: ${key}[${index}].corpus: expected one of ${nearestNames(corpus, names)}, found "${corpus}".`,
      );
    });
  const disputed = inCorpus('disputed', keys.disputed).map((text) => ({ learner: 'lr' as const, ...text }));
  assertKeysAgree(keys, origin);
  return {
    ...defaultsOf(keys),
    ...keys,
    origin,
    identity: `command ${keys.name}`,
    folder,
    corpora,
    disputed,
    pairs: inCorpus('pairs', keys.pairs),
  };
}

export const defaultsOf = (
  keys: StudyFile & { name: string },
): Settings & Required<Pick<StudyFile, Exclude<Filled, 'name' | 'corpora'>>> => ({
  ...DEFAULT_SETTINGS,
  title: keys.name,
  synthetic: false,
  normalise: keys.methods || keys.explore || keys.seams ? 'levelled' : DEFAULT_SETTINGS.normalise,
  leaveOneOut: !keys.cases,
  learners: LEARNER_NAMES,
  disputedOrders: 10,
  validationOrders: 0,
});

function locate(nameOrPath: string, from: string): string | undefined {
  const file = BUILT_IN.includes(nameOrPath)
    ? path.join(BUILT_IN_FOLDER, `${nameOrPath}.json`)
    : path.resolve(from, nameOrPath);
  return fs.existsSync(file) && !isFolder(file) ? file : undefined;
}

function readWithParents(
  file: string,
  children: string[],
): { keys: StudyFile & { name: string }; folder: string } {
  const own = readSettingsFile<StudyFile>(file, STUDY);
  const folder = path.dirname(file);
  // A copy of a built-in study still finds the files that ship beside the original.
  const beside = (name: string): string =>
    [folder, BUILT_IN_FOLDER]
      .map((start) => path.resolve(start, name))
      .find((found) => fs.existsSync(found)) ?? path.resolve(folder, name);
  if (own.published) own.published = beside(own.published);
  if (own.cases) own.cases = own.cases.map(beside);
  if (own.treebanks) own.treebanks = own.treebanks.map((place) => path.resolve(folder, expandHome(place)));
  for (const key of ['wordList', 'stopList'] as const)
    if (own[key]) own[key] = path.resolve(folder, expandHome(own[key]));
  if (own.librarySource) own.librarySource = locateSource(own.librarySource, folder);
  if (own.dataset) {
    const { source } = own.dataset;
    const location = isRemote(source)
      ? aboutFile(displayPath(file), () => locateSource(source))
      : beside(expandHome(source));
    Object.assign(own.dataset, {
      source: location,
      written: isUrl(location) ? location : path.posix.normalize(source),
    });
  }
  const keys = { name: path.parse(file).name.replace(/^\.+/, '') || 'study', ...own };
  if (!own.extends) return { keys, folder };

  const parentFile = locate(own.extends, folder);
  if (!parentFile || [...children, file].includes(parentFile)) {
    const expected = parentFile
      ? 'a study that does not lead back to this one'
      : `${BUILT_IN.join(', ')} or the path of a study file`;
    throw new InputError(`${displayPath(file)}: extends: expected ${expected}, found "${own.extends}".`);
  }
  const parent = readWithParents(parentFile, [...children, file]);
  // Each file's paths start in its own folder.
  const rebase = (location: string): string =>
    path.relative(folder, path.resolve(parent.folder, location)) || '.';
  const inherited = parent.keys.dataset ? parent.keys : withPaths(parent.keys, rebase);
  return { keys: { ...inherited, ...keys }, folder };
}
