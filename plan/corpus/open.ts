import path from 'node:path';
import { listed } from '../../lib/general/phrases.js';
import { authorCalled, miscellaniesAmong } from '../../lib/input/author-names.js';
import { displayPath } from '../../pipeline/files/walk.js';
import type { StudyCorpus } from '../../schemas/source/study.js';
import type { Study } from '../study/load.js';
import { type CorpusOptions, type DocumentFile, usableCorpus } from './documents.js';
import type { FactSource } from './facts.js';
import { type NamedText, textNamer } from './source-files.js';

export interface CorpusContext {
  study: Study;
  /** Where the study's paths start. */
  root: string;
  notify(message: string): void;
  /** For the files of the corpus of this name. */
  sourceFor?(corpus: string): FactSource;
}

export function openCorpus(
  { study, root, notify, sourceFor }: CorpusContext,
  corpus: StudyCorpus,
  ifUnnamed: Pick<CorpusOptions, 'soleAuthor' | 'advice'> = {},
): OpenedCorpus {
  const { name, path: relative, metadata, miscellanies = [] } = corpus;
  const folder = path.resolve(root, relative);
  const { documents, lost } = usableCorpus(folder, notify, {
    metadata: metadata && path.resolve(root, metadata),
    ...ifUnnamed,
    lists: [study.wordList, study.stopList],
    only: corpus.only ?? study.only,
    exclude: [...(corpus.exclude ?? []), ...(study.exclude ?? [])],
    skipUnreadable: corpus.skipUnreadable ?? study.skipUnreadable,
    isArchive: study.normalise === 'archive',
    source: sourceFor?.(name),
  });
  const all = miscellaniesAmong(documents, miscellanies);
  const unknown = all.filter(
    (author) => !miscellanies.some((each) => (authorCalled(documents, each) ?? each) === author),
  );
  if (unknown.length > 0)
    notify(
      `Note on ${displayPath(folder)}: what stands under ${listed(unknown)} may be by many hands, so it is compared with, but is no candidate.`,
    );
  return { name, folder, documents, miscellanies: all, lost: lost.length > 0 ? lost : undefined };
}

export interface OpenedCorpus {
  name: string;
  folder: string;
  documents: DocumentFile[];
  miscellanies: string[];
  /** The paths of the texts that were skipped because they cannot be read. */
  lost?: string[];
}

/** A document under the name that it has among all the texts of a study. */
export const inCorpus = ({ name }: { name: string }, document: NamedText): NamedText => ({
  ...document,
  name: `${name}/${document.name}`,
});

export const disputedTexts = (
  study: Study,
  root: string,
  nameOf = textNamer(),
): (Study['disputed'][number] & NamedText)[] =>
  study.disputed.map((text) => {
    const location = path.resolve(root, text.path);
    return { ...text, location, name: nameOf(location) };
  });
