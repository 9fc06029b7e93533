import fs from 'node:fs';
import path from 'node:path';
import { InputError } from '../../lib/errors.js';
import { whyNoDocument } from '../../lib/input/document-names.js';
import { displayPath, type FolderContents, walk } from '../../pipeline/files/walk.js';
import { EXPORT_LIST } from './export-list.js';
import { hasStudyIndex } from './study-index.js';

const WORK_FOLDERS = ['artifacts', 'reports', 'data'];

/** Walks a user's folder without taking in what medlatin wrote there: a work folder may lie anywhere inside it. */
export function walkTexts(folder: string, maxFiles: number, ignored: string[] = []): FolderContents {
  const has = (...parts: string[]): boolean => fs.existsSync(path.join(folder, ...parts));
  const contents = walk(folder, maxFiles, (name) => {
    const isInWorkFolder = ['objects', 'lock'].some((part) => has(path.dirname(name), 'artifacts', part));
    // Reports, exports and fetched copies outlive their store.
    const isOurs =
      has(name, '.fetched.json') ||
      has(name, EXPORT_LIST) ||
      (has(name, 'provenance.json') && has(name, 'tables.tex')) ||
      (path.basename(name) === 'reports' && hasStudyIndex(path.join(folder, name)));
    return ignored.includes(name) || (isInWorkFolder && WORK_FOLDERS.includes(path.basename(name))) || isOurs;
  });
  const lost = contents.deadLinks.find((name) => !whyNoDocument(path.basename(name)));
  if (lost === undefined) return contents;
  throw new InputError(
    `${displayPath(path.join(folder, lost))}: this link leads nowhere. Point it at the text, or remove it.`,
  );
}
