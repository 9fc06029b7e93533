import path from 'node:path';
import { InputError } from '../../lib/errors.js';
import { byCodePoint } from '../../lib/general/code-points.js';
import { groupBy } from '../../lib/general/groups.js';
import { counted } from '../../lib/general/phrases.js';
import { usualSpellings } from '../../lib/input/author-names.js';
import { isUnreadable, whyNoDocument } from '../../lib/input/document-names.js';
import { isMostlyLatin, type Language } from '../../lib/input/language.js';
import { inMebibytes, MAX_CORPUS_BYTES } from '../../lib/input/limits.js';
import { sum } from '../../lib/numeric/elementary.js';
import { displayPath } from '../../pipeline/files/walk.js';
import { isCtsFile, latestEdition } from './cts.js';
import { type CorpusFile, listFiles, type Skipped } from './files.js';
import { languageOfFile } from './languages.js';
import { nameFiles } from './naming.js';
import { assertFileSize, readSource } from './source-files.js';

const NAMING =
  'Name the files Author_Title.txt or "Author - Title.txt", give each author a folder, or put a CSV file with the columns file and author beside them.';
const MOST_LISTED = 3;

export interface DocumentFile extends CorpusFile {
  author: string;
  title: string;
  aliases?: string[];
  language: Language;
}

export interface CorpusContents {
  /** In an order that does not depend on the file system. */
  documents: DocumentFile[];
  skipped: Skipped[];
  /** Documents whose author or edition was chosen in a way that the user should know of. */
  remarks: Skipped[];
  /** PDF files and the like, which may be documents and cannot be read. */
  unreadable: Skipped[];
}

export interface CorpusOptions {
  /** A CSV file of authors and titles. */
  metadata?: string;
  /** For texts whose authors do not matter. */
  isAnonymous?: boolean;
  /** Whose the files are if none names an author. */
  soleAuthor?: string;
}

/** Says what it passed over, and refuses a corpus that cannot be used. */
export function listDocuments(
  corpus: string,
  notify: (message: string) => void,
  options: CorpusOptions = {},
): DocumentFile[] {
  const { documents, skipped, remarks, unreadable } = readCorpus(corpus, options);
  for (const line of oneLineAKind(skipped)) notify(`Skipped ${line}`);
  for (const line of oneLineAKind(remarks)) notify(`Note on ${line}`);
  if (unreadable.length > 0) throw new InputError(oneLineAKind(unreadable).join('\n'));
  if (documents.length === 0)
    throw new InputError(`${displayPath(corpus)}: it holds no documents. ${NAMING}`);
  return documents;
}

export function readCorpus(
  corpus: string,
  { metadata, isAnonymous, soleAuthor }: CorpusOptions = {},
): CorpusContents {
  const { files, skipped } = listFiles(corpus);
  const remarks: Skipped[] = [];
  const remark = (location: string, reason: string): void => void remarks.push({ location, reason });
  const reasonOf = (file: CorpusFile): string | undefined =>
    isCtsFile(file)
      ? 'a description of the CTS tree, not a document'
      : whyNoDocument(path.posix.basename(file.name));
  const unreadable = files.filter((file) => !reasonOf(file) && isUnreadable(file.name));
  const texts = files.filter((file) => !reasonOf(file) && !isUnreadable(file.name));
  assertWithinLimits(corpus, texts);
  const { names, table } = isAnonymous
    ? { names: new Map(texts.map(({ name }) => [name, { author: '', title: name }])) }
    : nameFiles(texts, files, metadata, remark);
  if (soleAuthor && names.size === 0)
    for (const { name, location } of texts) {
      names.set(name, { author: soleAuthor, title: path.posix.parse(name).name });
      remark(location, `taken as by ${soleAuthor}, since no file there names an author`);
    }
  /** Keeps the files for which there is no reason to skip them. */
  const sift = <File extends CorpusFile>(
    some: File[],
    reasonFor: (file: File) => string | undefined,
  ): File[] =>
    some.filter((file) => {
      const reason = reasonFor(file);
      if (reason) skipped.push({ location: file.location, reason });
      return !reason;
    });
  sift(
    files.filter(({ location }) => location !== table?.location),
    (file) => (/\.[ct]sv$/i.test(file.name) ? 'a table without the columns file and author' : reasonOf(file)),
  );

  const named = sift(texts, ({ name }) =>
    names.has(name)
      ? undefined
      : 'the name gives no author; use Author_Title.txt, or a CSV file with the columns file and author',
  );
  const candidates = named.map((file) => {
    const bytes = readSource(file);
    const language = languageOfFile(file.name, bytes);
    return {
      ...file,
      work: undefined as string | undefined,
      ...names.get(file.name)!,
      language,
      read: () => bytes,
    };
  });
  const isLatin =
    isMostlyLatin(candidates.map(({ language }) => language)) ||
    candidates.some(({ work, language }) => work && language === 'latin');
  const originals = sift(candidates, ({ language }) =>
    isLatin && language === 'other' ? 'not Latin, as the rest of the corpus is' : undefined,
  );
  const editions = groupBy(originals, ({ work }) => work);
  const chosen = sift(originals, (file) =>
    file.work && latestEdition(editions.get(file.work)!) !== file
      ? 'another edition of a work that is read in its latest one'
      : undefined,
  );

  const spellings = usualSpellings(chosen.map(({ author }) => author));
  for (const { location, author } of chosen)
    if (spellings.get(author) !== author)
      remark(
        location,
        `counted as by ${spellings.get(author)}, since the names differ only in case, spacing or accents`,
      );
  return {
    documents: inOrder(chosen.map((file) => ({ ...file, author: spellings.get(file.author)! }))),
    skipped,
    remarks: remarks.filter(({ location }) => !skipped.some((file) => file.location === location)),
    unreadable: unreadable.map(({ location }) => ({
      location,
      reason:
        'a PDF, RTF or old Word file cannot be read. Save it as plain text (.txt), and move this one out of the corpus',
    })),
  };
}

export const documentsByAuthor = (documents: DocumentFile[]): Map<string, DocumentFile[]> =>
  groupBy(documents, ({ author }) => author);

export function oneLineAKind(files: Skipped[]): string[] {
  return [...groupBy(files, ({ reason }) => reason)].flatMap(([reason, own]) => {
    const shown = own.map(({ location }) => displayPath(location));
    return own.length <= MOST_LISTED
      ? shown.map((file) => `${file}: ${reason}.`)
      : `${counted(own.length, 'file')}, such as ${shown[0]}: ${reason}.`;
  });
}

function assertWithinLimits(corpus: string, texts: CorpusFile[]): void {
  for (const { location, bytes } of texts) assertFileSize(location, bytes);
  if (sum(texts.map(({ bytes }) => bytes)) > MAX_CORPUS_BYTES)
    throw new InputError(
      `${displayPath(corpus)}: its texts exceed ${inMebibytes(MAX_CORPUS_BYTES)}, the limit for a corpus. Use fewer.`,
    );
  const twins = [...groupBy(texts, ({ name }) => name).values()].find(({ length }) => length > 1);
  if (twins)
    throw new InputError(
      `${displayPath(twins[0].location)}: another file has this name with its accents encoded differently. Rename one.`,
    );
}

/** The same for every way of naming. */
function inOrder(documents: DocumentFile[]): DocumentFile[] {
  const keyOf = ({ author, title }: DocumentFile): string => `${author}_${title}.txt`;
  return documents.sort((a, b) => byCodePoint(keyOf(a), keyOf(b)) || byCodePoint(a.name, b.name));
}
