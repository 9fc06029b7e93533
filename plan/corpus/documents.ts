import path from 'node:path';
import { InputError } from '../../lib/errors.js';
import { byCodePoint } from '../../lib/general/code-points.js';
import { groupBy } from '../../lib/general/groups.js';
import { counted } from '../../lib/general/phrases.js';
import { setting } from '../../lib/general/settings.js';
import { usualSpellings } from '../../lib/input/author-names.js';
import { isUnreadable, whyNoDocument } from '../../lib/input/document-names.js';
import type { AuthorSource } from '../../lib/input/folder-authors.js';
import type { Language } from '../../lib/input/language.js';
import { inMebibytes, MAX_CORPUS_BYTES } from '../../lib/input/limits.js';
import { sum } from '../../lib/numeric/elementary.js';
import { displayPath } from '../../pipeline/files/walk.js';
import { candidatesOf } from './candidates.js';
import { isCtsFile } from './cts.js';
import { type FactSource, ON_THE_SPOT } from './facts.js';
import { type CorpusFile, listFiles, type Skipped } from './files.js';
import { type FileNaming, nameFiles } from './naming.js';
import { select, type Selection } from './selection.js';
import {
  compilations,
  otherEditions,
  outsideTree,
  repeatedParts,
  type Rule,
  translations,
} from './sifting.js';
import { whyTooLarge } from './source-files.js';
import { headerDissent } from './weighing.js';
import { noteListed } from './witness.js';

const NAMING =
  'Name the files Author_Title.txt or "Author - Title.txt", give each author a folder, or put a CSV file with the columns file and author beside them.';
const NO_AUTHOR = `the name gives no author; use Author_Title.txt, or ${setting('metadata')}. \`medlatin inspect --write-metadata\` begins one`;
export const SKIPPING = `To go on without the files of the corpus that cannot be read, add ${setting('skipUnreadable')}.`;
const MOST_LISTED = 3;

export interface DocumentFile extends CorpusFile {
  author: string;
  title: string;
  authorFrom?: AuthorSource;
  aliases?: string[];
  language: Language;
  isUnmarked?: true;
}

export interface CorpusContents {
  /** In an order that does not depend on the file system. */
  documents: DocumentFile[];
  skipped: Skipped[];
  /** Documents whose author or edition was chosen in a way that the user should know of. */
  remarks: Skipped[];
  /** Files that may be documents and cannot be read, as far as that is known. */
  unreadable: Skipped[];
  /** The paths within the corpus of those among them that have an author. */
  lost: string[];
  /** The paths within the corpus of the texts that have no author. */
  unnamed: string[];
  /** By path within the corpus, also for the texts that are not used. */
  names: Map<string, FileNaming>;
}

export interface CorpusOptions extends Selection {
  /** A CSV file of authors and titles. */
  metadata?: string;
  /** Where the study's lists of words are, which may be among the texts. */
  lists?: (string | undefined)[];
  /** For texts whose authors do not matter. */
  isAnonymous?: boolean;
  /** Whose the files are if none names an author. */
  soleAuthor?: string;
  /** What else the user can do if no file names an author. */
  advice?: string;
  skipUnreadable?: boolean;
  /** Every asterisk then counts, as in the paper's dataset. */
  isArchive?: boolean;
  source?: FactSource;
}

/** Says what it passed over, and refuses a corpus that cannot be used. */
export function usableCorpus(
  corpus: string,
  notify: (message: string) => void,
  options: CorpusOptions = {},
): CorpusContents {
  const contents = readCorpus(corpus, options);
  const { documents, skipped, remarks, unreadable } = contents;
  for (const line of oneLineAKind(skipped)) notify(`Skipped ${line}`);
  for (const line of oneLineAKind(remarks)) notify(`Note on ${line}`);
  if (options.skipUnreadable) for (const line of lineByLine(unreadable)) notify(`Skipped ${line}`);
  else if (unreadable.length > 0 && !options.source?.isProvisional) throw refusal(unreadable);
  if (documents.length > 0) return contents;
  const isNarrowed = options.only?.length || options.exclude?.length;
  const naming = options.advice ? `${NAMING} ${options.advice}` : NAMING;
  throw new InputError(
    `${displayPath(corpus)}: it holds no documents${isNarrowed ? ` that ${setting('only')} and ${setting('exclude')} let through. \`medlatin inspect\` lists its authors.` : `. ${naming}`}`,
  );
}

export const listDocuments = (...given: Parameters<typeof usableCorpus>): DocumentFile[] =>
  usableCorpus(...given).documents;

export function readCorpus(corpus: string, options: CorpusOptions = {}): CorpusContents {
  const { skipUnreadable = false, source = ON_THE_SPOT } = options;
  const { files, skipped } = listFiles(corpus, skipUnreadable);
  const remarks: Skipped[] = [];
  const unreadable: Skipped[] = [];
  const remark = (location: string, reason: string): void => void remarks.push({ location, reason });
  /** Keeps the files against which the rule has nothing. */
  const sift = <File extends CorpusFile>(some: File[], rule: Rule<File>, into = skipped): File[] =>
    some.filter((file) => {
      const reason = rule(file);
      if (reason) into.push({ location: file.location, reason });
      return !reason;
    });

  const { names, table } = namesOf(corpus, files, options, remark);
  // The page saves a study without its oversized files, and with a table that omits them. A run must not miss them.
  const isKeptTrackOf = ({ name, bytes }: CorpusFile): boolean =>
    !(table && whyTooLarge(bytes) && !names.get(name)?.isListed);
  noteListed(
    corpus,
    files.map((file) => ({ ...file, isText: !whyNoText(file) && isKeptTrackOf(file) })),
  );
  const { chosen, idle } = select(
    files.map((file) => ({ ...file, ...names.get(file.name) })),
    options,
  );
  for (const pattern of idle) remark(corpus, `${pattern} matches no file and no author`);
  const texts = sift(
    chosen.filter(({ location }) => location !== table?.location),
    (file) => (options.lists?.includes(file.location) ? 'a list of words, not a document' : whyNoText(file)),
  );
  const inTree = sift(texts, outsideTree(texts));
  const readable = sift(inTree, whyUnreadable, unreadable);
  // A limit is there to spare the work, so it does not wait for what else cannot be read.
  if (!skipUnreadable && !source.reportsProblems && inTree.some(({ bytes }) => whyTooLarge(bytes)))
    throw refusal(unreadable);
  const named = sift(readable, ({ author }) =>
    author === undefined ? NO_AUTHOR : undefined,
  ) as (CorpusFile & FileNaming)[];
  assertWithinLimits(corpus, named);
  const candidates = candidatesOf(named, source, options.isArchive);
  const originals = sift(candidates, translations(candidates));
  const editions = sift(originals, otherEditions(originals, skipUnreadable, remark));
  // Otherwise the clean stage says what is wrong with a file.
  const sound = sift(
    editions,
    (file) =>
      skipUnreadable || source.reportsProblems || file.isUnopened ? file.facts(true)?.problem : undefined,
    unreadable,
  );
  const once = options.isArchive ? sound : sift(sound, repeatedParts(sound));
  const kept = options.isArchive || options.isAnonymous ? once : sift(once, compilations(once));

  const spellings = usualSpellings(kept.map(({ author }) => author));
  for (const file of kept) {
    const { location, author, guessedEncoding } = file;
    const dissent = headerDissent(file);
    if (dissent) remark(location, dissent);
    if (spellings.get(author) !== author)
      remark(
        location,
        `counted as by ${spellings.get(author)}, since the names differ only in case, spacing or accents`,
      );
    if (guessedEncoding)
      remark(
        location,
        `the zip does not give the encoding of this name, so ${guessedEncoding} was guessed; if it is wrong, unpack the zip and name the folder`,
      );
  }
  const [used, all, failed] = [kept, files, unreadable].map(
    (some) => new Set(some.map(({ location }) => location)),
  );
  return {
    documents: inOrder(kept.map((file) => ({ ...file, author: spellings.get(file.author)! }))),
    skipped,
    remarks: remarks.filter(
      ({ location }) => used.has(location) || !all.has(location) || location === table?.location,
    ),
    unreadable,
    lost: inTree
      .filter((file) => failed.has(file.location) && file.author !== undefined && isKeptTrackOf(file))
      .map(({ name }) => name)
      .sort(byCodePoint),
    names,
    unnamed: readable.filter(({ author }) => author === undefined).map(({ name }) => name),
  };
}

function namesOf(
  corpus: string,
  files: CorpusFile[],
  { metadata, isAnonymous, soleAuthor }: CorpusOptions,
  remark: (location: string, reason: string) => void,
): ReturnType<typeof nameFiles> {
  const texts = files.filter((file) => !whyNoText(file));
  if (isAnonymous) return { names: new Map(texts.map(({ name }) => [name, { author: '', title: name }])) };
  const { names, table } = nameFiles(
    texts,
    files,
    {
      metadata,
      corpus:
        soleAuthor ??
        path
          .basename(corpus)
          .replace(/\.zip$/i, '')
          .normalize('NFC'),
    },
    remark,
  );
  if (soleAuthor && texts.every((file) => !names.has(file.name) || whyUnreadable(file)))
    for (const { name, location } of texts) {
      names.set(name, { author: soleAuthor, title: path.posix.parse(name).name, authorFrom: 'corpus' });
      remark(location, `taken as by ${soleAuthor}, since no file there names an author`);
    }
  return { names, table };
}

export function whyNoText(file: CorpusFile): string | undefined {
  if (/\.[ct]sv$/i.test(file.name)) return 'a table without the columns file and author';
  return isCtsFile(file)
    ? 'a description of the CTS tree, not a document'
    : whyNoDocument(path.posix.basename(file.name));
}

const whyUnreadable = ({ name, bytes }: CorpusFile): string | undefined =>
  isUnreadable(name)
    ? 'an RTF or old Word file cannot be read. Save it as plain text (.txt), and move this one out of the corpus'
    : whyTooLarge(bytes);

export const documentsByAuthor = (documents: DocumentFile[]): Map<string, DocumentFile[]> =>
  groupBy(documents, ({ author }) => author);

const refusal = (unreadable: Skipped[]): InputError =>
  new InputError([...lineByLine(unreadable), SKIPPING].join('\n'));

export const lineByLine = (files: Skipped[]): string[] =>
  files.map(({ location, reason }) => `${displayPath(location)}: ${reason}.`);

export function oneLineAKind(files: Skipped[]): string[] {
  return [...groupBy(files, ({ reason }) => reason)].flatMap(([reason, own]) => {
    const shown = own.map(({ location }) => displayPath(location));
    return own.length <= MOST_LISTED
      ? shown.map((file) => `${file}: ${reason}.`)
      : `${counted(own.length, 'file')}, such as ${shown[0]}: ${reason}.`;
  });
}

function assertWithinLimits(corpus: string, texts: CorpusFile[]): void {
  if (sum(texts.map(({ bytes }) => bytes)) > MAX_CORPUS_BYTES)
    throw new InputError(
      `${displayPath(corpus)}: its texts exceed ${inMebibytes(MAX_CORPUS_BYTES)}, the limit for a corpus. Use fewer, with ${setting('exclude')}.`,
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
