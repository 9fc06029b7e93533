// A CTS tree, as Perseus and CSEL publish it: author/work/edition.xml, with the names in __cts__.xml files.
import path from 'node:path';
import { aboutFile } from '../../lib/errors.js';
import { groupBy } from '../../lib/general/groups.js';
import { decodeText } from '../../lib/input/decode.js';
import type { Naming } from '../../lib/input/folder-authors.js';
import { allText, findAll } from '../../lib/input/formats/tree.js';
import { parseXml } from '../../lib/input/formats/xml.js';
import { displayPath } from '../../pipeline/files/walk.js';
import { type CorpusFile, CTS_FILE } from './files.js';
import { readSource } from './source-files.js';

export interface CtsNaming extends Naming {
  /** The folder of its work. */
  work: string;
  /** What else the author may be called on the command line. */
  aliases: string[];
}

/** Names the files that lie in a work's folder, below that of a text group. */
export function namesFromCts(files: CorpusFile[]): Map<string, CtsNaming> {
  const descriptions = new Map(files.filter(isCtsFile).map((file) => [path.posix.dirname(file.name), file]));
  const nameIn = (folder: string, element: string): string | undefined => {
    const file = descriptions.get(folder);
    const root =
      file && aboutFile(displayPath(file.location), () => parseXml(decodeText(readSource(file)).text));
    const [first] = root ? findAll(root, element) : [];
    return (first && allText(first).replace(/\s+/g, ' ').trim().normalize('NFC')) || undefined;
  };
  const entries = [
    ...groupBy(
      files.filter((file) => !isCtsFile(file) && file.name.includes('/')),
      ({ name }) => path.posix.dirname(name),
    ),
  ].flatMap(([work, own]) => {
    const group = path.posix.dirname(work);
    if (!descriptions.has(group) && !(descriptions.has(work) && group !== '.')) return [];
    const id = path.posix.basename(group);
    const author = nameIn(group, 'groupname') ?? id;
    const naming = {
      author,
      title: nameIn(work, 'title') ?? path.posix.basename(work),
      work,
      aliases: [id, author.split(',')[0], author.split(',')[0].split(' ').at(-1)!],
    };
    return own.map(({ name }): [string, CtsNaming] => [name, naming]);
  });
  return new Map(entries);
}

export const isCtsFile = ({ name }: CorpusFile): boolean => path.posix.basename(name) === CTS_FILE;

/** Of several editions of a work, the one with the highest number, which is the latest. */
export function latestEdition<File extends CorpusFile>(editions: File[]): File {
  const numberOf = ({ name }: File): number => Number(/(\d+)\.\w+$/.exec(name)?.[1] ?? 0);
  return editions.toSorted((a, b) => numberOf(b) - numberOf(a))[0];
}
