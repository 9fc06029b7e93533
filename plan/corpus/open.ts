import path from 'node:path';
import type { StudyCorpus } from '../../schemas/source/study.js';
import type { Study } from '../study/load.js';
import { authorCalled } from './authors.js';
import { type DocumentFile, listDocuments } from './documents.js';
import { type NamedText, textNamer } from './source-files.js';

export function openCorpus(
  { name, path: relative, metadata, miscellanies = [] }: StudyCorpus,
  root: string,
  notify: (message: string) => void,
  soleAuthor?: string,
): OpenedCorpus {
  const folder = path.resolve(root, relative);
  const documents = listDocuments(folder, notify, {
    metadata: metadata && path.resolve(root, metadata),
    soleAuthor,
  });
  return {
    name,
    folder,
    documents,
    miscellanies: miscellanies.map((each) => authorCalled(documents, each) ?? each),
  };
}

export interface OpenedCorpus {
  name: string;
  folder: string;
  documents: DocumentFile[];
  miscellanies: string[];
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
