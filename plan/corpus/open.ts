import path from 'node:path';
import type { StudyCorpus } from '../../schemas/source/study.js';
import { authorCalled } from './authors.js';
import { type DocumentFile, listDocuments } from './documents.js';

export function openCorpus(
  { name, path: relative, metadata, miscellanies = [] }: StudyCorpus,
  root: string,
  notify: (message: string) => void,
): OpenedCorpus {
  const folder = path.resolve(root, relative);
  const documents = listDocuments(folder, notify, { metadata: metadata && path.resolve(root, metadata) });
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
