import path from 'node:path';
import type { StudyCorpus } from '../../schemas/source/study.js';
import { type DocumentFile, listDocuments } from './documents.js';

export function openCorpus(
  { path: relative, metadata }: StudyCorpus,
  root: string,
  notify: (message: string) => void,
): Pick<OpenedCorpus, 'folder' | 'documents'> {
  const folder = path.resolve(root, relative);
  return {
    folder,
    documents: listDocuments(folder, notify, { metadata: metadata && path.resolve(root, metadata) }),
  };
}

export interface OpenedCorpus {
  name: string;
  folder: string;
  documents: DocumentFile[];
  miscellanies: string[];
}
