// A CTS tree, as Perseus and CSEL publish it: group/work/edition.xml, with the names in __cts__.xml files.
import path from 'node:path';
import { InputError } from '../../lib/errors.js';
import { groupBy } from '../../lib/general/groups.js';
import { setting } from '../../lib/general/settings.js';
import { authorKey } from '../../lib/input/author-names.js';
import { decodeText } from '../../lib/input/decode.js';
import type { Naming } from '../../lib/input/folder-authors.js';
import { formatOf } from '../../lib/input/formats/index.js';
import { teiAuthor, teiTitle } from '../../lib/input/formats/tei.js';
import { allText, findAll } from '../../lib/input/formats/tree.js';
import { parseXml } from '../../lib/input/formats/xml.js';
import { type CorpusFile, CTS_FILE, isNamedAsEdition } from './files.js';
import { readSource } from './source-files.js';

const { basename, dirname } = path.posix;
const HEADER_BYTES = 64 * 1024;

export interface CtsNaming extends Naming {
  /** The folder of its work. */
  work: string;
  /** What else the author may be called on the command line. */
  aliases: string[];
}

/** Names the texts that lie in a work's folder, below that of a text group. Each group is one author. */
export function namesFromCts(texts: CorpusFile[], all: CorpusFile[]): Map<string, CtsNaming> {
  const descriptions = new Map(all.filter(isCtsFile).map((file) => [dirname(file.name), file]));
  const nameIn = (folder: string, element: string): string | undefined =>
    readName(descriptions.get(folder), (xml) => findAll(parseXml(xml), element).map(allText)[0]);
  const groupOf = ({ name }: CorpusFile): string => dirname(dirname(name));
  const isSure = (file: CorpusFile): boolean =>
    descriptions.has(groupOf(file)) ||
    (groupOf(file) !== '.' && (descriptions.has(dirname(file.name)) || isNamedAsEdition(file.name)));
  const inFolders = texts.filter(({ name }) => name.includes('/'));
  const sure = new Set(inFolders.filter(isSure).map(groupOf));
  // A folder such as data/ holds groups alone. The top of a corpus may hold anything.
  const roots = new Set([...sure].map(dirname).filter((root) => root !== '.'));
  const inTree = inFolders.filter((file) => sure.has(groupOf(file)) || roots.has(dirname(groupOf(file))));

  const groups = [...groupBy(inTree, groupOf)].map(([folder, files]) => {
    const described = nameIn(folder, 'groupname');
    const inHeaders = described ? [] : files.flatMap((file) => inHeader(file, teiAuthor) ?? []);
    const [usual] = [...groupBy(inHeaders, authorKey).values()].sort((a, b) => b.length - a.length);
    return { id: basename(folder), name: described ?? usual?.[0] ?? basename(folder), files };
  });
  const namesakes = groupBy(groups, ({ name }) => authorKey(name));
  const entries = groups.flatMap(({ id, name, files }) => {
    const isShared = namesakes.get(authorKey(name))!.length > 1;
    const shared = {
      author: isShared ? `${name} (${id})` : name,
      authorFrom: 'cts' as const,
      aliases: aliasesOf(id, name),
      doubt: isShared
        ? `its text group shares its name with another, and counts as an author apart; if they are one, say so in ${setting('metadata')}`
        : undefined,
    };
    return [...groupBy(files, (file) => dirname(file.name))].flatMap(([work, editions]) => {
      const title = nameIn(work, 'title') ?? inHeader(editions.at(-1)!, teiTitle) ?? basename(work);
      return editions.map((file): [string, CtsNaming] => [file.name, { ...shared, title, work }]);
    });
  });
  return new Map(entries);
}

export function aliasesOf(id: string, name: string): string[] {
  const short = name.split(',')[0];
  return [id, name, short, short.split(' ').at(-1)!];
}

export const isCtsFile = ({ name }: CorpusFile): boolean => basename(name) === CTS_FILE;

export const inHeader = (file: CorpusFile, read: (xml: string) => string | undefined): string | undefined =>
  formatOf(file.name) === 'tei' ? readName(file, read) : undefined;

/** A file that is broken gives no name. */
function readName(
  file: CorpusFile | undefined,
  read: (xml: string) => string | undefined,
): string | undefined {
  if (!file) return undefined;
  try {
    const bytes = readSource(file);
    const end = bytes.subarray(0, HEADER_BYTES).indexOf('</teiHeader>');
    const start = end < 0 ? bytes : bytes.subarray(0, end + '</teiHeader>'.length);
    return read(decodeText(start).text)?.replace(/\s+/g, ' ').trim().normalize('NFC') || undefined;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
