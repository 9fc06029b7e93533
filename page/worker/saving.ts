import { zipOf } from '../../lib/general/zip-writing.js';
import { whyTooLarge } from '../../plan/corpus/source-files.js';
import type { Desk } from '../desk.js';
import { bytesOf, type Content, filesUnder } from '../node/disk.js';
import { LIBRARY_FOLDER } from './layout.js';
import { writeStudy } from './study.js';

export const zip = (files: Iterable<[string, Content]>): Blob =>
  new Blob([zipOf(Array.from(files, ([name, content]) => [name, bytesOf(content, name)]))], {
    type: 'application/zip',
  });

/** With its texts, since a browser does not tell where they lie. */
export function studyZip(desk: Desk): Blob {
  const { library } = writeStudy(desk);
  const isNeeded = ([name, content]: [string, Content]): boolean =>
    name.startsWith(`${LIBRARY_FOLDER}/`)
      ? library !== undefined
      : !(content instanceof Blob && whyTooLarge(content.size));
  return zip(
    [...filesUnder(process.cwd())].filter(isNeeded).map(([name, content]) => [`study/${name}`, content]),
  );
}
