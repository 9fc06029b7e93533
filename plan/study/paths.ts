import { BUILT_IN_LIBRARY } from '../../lib/library/built-in.js';
import type { StudyFile } from '../../schemas/source/study.js';

type Move = (location: string) => string;

/** The keys with each path changed: by `fromRoot` those that start in the dataset if there is one, and by `fromFile` the rest. */
export function withPaths<Keys extends StudyFile>(
  keys: Keys,
  fromRoot: Move,
  fromFile: Move = (location) => location,
): Keys {
  const { corpora, disputed, pairs, controls, library, treebanks, cases, wordList, stopList, published } =
    keys;
  const moved = {
    corpora: corpora?.map((corpus) => ({
      ...corpus,
      path: fromRoot(corpus.path),
      metadata: corpus.metadata && fromRoot(corpus.metadata),
    })),
    disputed: disputed?.map((text) => ({
      ...text,
      path: fromRoot(text.path),
      paragraphs: text.paragraphs && fromRoot(text.paragraphs),
    })),
    pairs: pairs?.map((pair) => ({ ...pair, first: fromRoot(pair.first), second: fromRoot(pair.second) })),
    controls: controls && fromRoot(controls),
    sources: keys.sources?.map((place) => fromRoot(place)),
    library: library === BUILT_IN_LIBRARY ? library : library && fromRoot(library),
    treebanks: treebanks?.map((place) => fromFile(place)),
    cases: cases?.map((table) => fromFile(table)),
    wordList: wordList && fromFile(wordList),
    stopList: stopList && fromFile(stopList),
    published: published && fromFile(published),
  };
  return { ...keys, ...moved };
}

export function pathsIn(keys: StudyFile): string[] {
  const paths: string[] = [];
  const note: Move = (location) => paths[paths.push(location) - 1];
  withPaths(keys, note, note);
  return paths;
}
