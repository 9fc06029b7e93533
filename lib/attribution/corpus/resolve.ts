// What is decided before any text is scored: whom the names mean, the limits, and the way of training. The planner and
// the API both ask here, and decide none of it themselves.
import { aboutFile, InputError } from '../../errors.js';
import { listed } from '../../general/phrases.js';
import { setting } from '../../general/settings.js';
import { nearestNames } from '../../general/suggestions.js';
import {
  authorCalled,
  type Authored,
  knownAuthor,
  miscellaniesAmong,
  usualSpellings,
} from '../../input/author-names.js';
import { isMostlyLatin, type Language } from '../../input/language.js';
import { type ListSpelling, listSpelling, speltLists } from '../../input/word-list.js';
import { nameFinder, nameMatcher } from '../../library/names.js';
import type { LibraryWork } from '../../library/strangers.js';
import { LIBRARY_METHODS, type MethodName, METHODS } from '../../methods/catalogue.js';
import type { MethodOptions } from '../../methods/method.js';
import { REFERENCE_WRITERS } from '../close/writers.js';
import { type Authorship, authorshipOf } from './authorship.js';
import { libraryRoom } from './thinning.js';

export interface KnownText extends Authored {
  name: string;
  language?: Language;
}

export interface Request<Text> {
  method: MethodName;
  /** Those of other methods too. Its lists are spelt as their files are. */
  options: MethodOptions;
  documents: readonly Text[];
  library?: readonly Text[];
  miscellanies?: string[];
  /** Authors to leave out of the corpus and the library. */
  without?: string[];
  /** Whether the method's record on the corpus's own documents is wanted. */
  isMeasured: boolean;
  /** What a refusal begins with, given the setting at fault. */
  shownAs(key: 'documents' | 'library' | 'miscellanies' | 'without'): string;
}

/** All that training a method on some texts depends on, besides the texts. */
export interface Fitting {
  method: MethodName;
  options: MethodOptions;
  authorship: Authorship;
  isLatin: boolean;
  takesEvidence?: boolean;
}

export interface Setup<Text> {
  documents: Text[];
  fitting: Fitting;
  /** In passages. */
  room: number;
  spelling: ListSpelling;
}

/**
 * `together`: the corpus and the library train and calibrate as one. `borrowed`: a corpus too small to calibrate takes the
 * calibration that the library has of its own, which is the same for every such corpus, and so is made once.
 */
export type Way = 'together' | 'borrowed';

export interface Resolved<Text> extends Setup<Text> {
  library?: Setup<Text> & { works: LibraryWork[]; without: string[]; way: Way };
  /** One author, and no library. */
  isAlone?: boolean;
  /** Why the method cannot be measured on this corpus, if it cannot. */
  unmeasurable?: string;
}

/** The only method that scores an author without others to tell them from. It stands in for whichever was asked for. */
export const WITHOUT_RIVALS: MethodName = 'habits';

/** What stands for the corpus of two texts that are compared without one. */
export const NO_CORPUS = 'the reference';

export const LIBRARY_NEEDS_CORPUS =
  'a library needs a corpus beside it. Add one, or leave the library out: the close ratio needs neither';

const noRivals = (author = 'none'): string =>
  `it has no other author than ${author}, so there is nothing to compare with. Add texts by others of the same period and genre, or ${setting('library', 'latin-library')}`;

export function resolveRequest<Text extends KnownText>(request: Request<Text>): Resolved<Text> {
  const { method, miscellanies = [], without = [], isMeasured, shownAs } = request;
  const { takesLibrary } = METHODS[method];
  const all = inUsualSpelling(request.documents);
  const works = request.library && inUsualSpelling(request.library);
  if (works && !takesLibrary)
    throw new InputError(
      `${shownAs('library')}: ${method} would take hours with a library. Use ${LIBRARY_METHODS.join(', ')}, or leave the library out.`,
    );
  aboutFile(shownAs('miscellanies'), () => miscellanies.map((name) => knownAuthor(all, name)));
  const gone = aboutFile(shownAs('without'), () => authorsCalled(without, all, works));
  const documents = all.filter(({ author }) => !gone.own.includes(author));
  if (documents.length === 0 && all.length > 0)
    throw new InputError(
      `${shownAs('without')}: without ${listed(gone.own)} it has no documents. Leave out fewer authors.`,
    );

  const isAlone = !works && new Set(documents.map(({ author }) => author)).size < 2;
  if (documents.length === 0 || (isAlone && !isMostlyLatin(documents.map(({ language }) => language))))
    throw new InputError(`${shownAs('documents')}: ${noRivals(documents[0]?.author)}.`);

  const used = isAlone ? { ...request, method: WITHOUT_RIVALS } : request;
  const { maxPassages = Infinity } = METHODS[used.method];
  const room = libraryRoom(works?.length ?? 0, maxPassages);
  const own = aboutFile(shownAs('documents'), () =>
    setUp(used, documents, miscellaniesAmong(all, miscellanies), maxPassages - room),
  );
  const { authors, validated, shortfall } = own.fitting.authorship;
  if (!works) return { ...own, isAlone, unmeasurable: isAlone ? noRivals(authors[0]) : shortfall };
  const library = aboutFile(shownAs('library'), () => setUp(request, works, [], room));
  // To be measured, a corpus needs judgements on its own documents.
  const borrows = shortfall && !library.fitting.authorship.shortfall && !isMeasured;
  return {
    ...own,
    library: {
      ...library,
      works: works.map(({ name, author }) => ({ name, author })),
      without: gone.strangers,
      way: borrows ? 'borrowed' : 'together',
    },
    // A library calibrates, but cannot stand in for the documents that are to be measured.
    unmeasurable: authors.length > 1 && validated.length > 0 ? undefined : shortfall,
  };
}

/** Parts the names into authors of the corpus, and writers of the library or the reference, who go by their usual names too. */
export function authorsCalled(
  names: string[],
  documents: readonly Authored[],
  works: readonly Authored[] = [],
): { own: string[]; strangers: string[] } {
  if (names.length === 0) return { own: [], strangers: [] };
  const inLibrary = nameFinder([...new Set(works.map(({ author }) => author))]);
  const inReference = nameMatcher(REFERENCE_WRITERS);
  const find = (name: string): string[] => [...new Set([...inLibrary(name), ...inReference(name).same])];
  return {
    own: names.flatMap((name) =>
      find(name).length > 0
        ? (authorCalled(documents, name) ?? [])
        : knownAuthor([...documents, ...works], name),
    ),
    strangers: names.flatMap(find),
  };
}

/** Those who may have written one of two texts that are compared without a corpus. */
export function referenceWritersCalled(names: string[]): string[] {
  const find = nameFinder(REFERENCE_WRITERS);
  return names.flatMap((name) => {
    if (find(name).length > 0) return find(name);
    throw new InputError(
      `the reference has no writer "${name}"; the nearest are ${nearestNames(name, REFERENCE_WRITERS)}. Name one of those, or leave the name out.`,
    );
  });
}

/** The author in question. Its errors are worded to follow the corpus's name. */
export function candidateCalled(
  name: string,
  { method, authorship }: Pick<Fitting, 'method' | 'authorship'>,
  documents: readonly Authored[] = authorship.authors.map((author) => ({ author })),
): string {
  const author = knownAuthor(documents, name);
  const number = authorship.authors.indexOf(author);
  if (authorship.candidates.includes(number)) return author;
  throw new InputError(
    METHODS[method].split === 'authors' && authorship.authorOf.filter((own) => own === number).length === 1
      ? `it has only one document by ${author}, and ${method} needs at least two. Add another, or split this one into its books.`
      : `${author} is a miscellany, and so cannot be the author in question. Name one person, or give these texts a name of their own in ${setting('metadata')}.`,
  );
}

function inUsualSpelling<Text extends Authored>(texts: readonly Text[]): Text[] {
  const spellings = usualSpellings(texts.map(({ author }) => author));
  return texts.map((text) => ({ ...text, author: spellings.get(text.author)! }));
}

function setUp<Text extends KnownText>(
  { method, options: given }: Request<Text>,
  documents: Text[],
  miscellanies: string[],
  room: number,
): Setup<Text> {
  const { options: tunable = [], counting = [], takesEvidence } = METHODS[method];
  const { normalise } = given;
  const languages = documents.map(({ language }) => language);
  const spelling = listSpelling(normalise, languages);
  const spelt = { ...given, ...speltLists(given, spelling) };
  const options = {
    normalise,
    ...Object.fromEntries([...tunable, ...counting].map((key) => [key, spelt[key]] as const)),
  };
  const authors = documents.map(({ author }) => author);
  const authorship = authorshipOf(authors, miscellanies, method);
  return {
    documents,
    room,
    spelling,
    fitting: { method, options, authorship, isLatin: isMostlyLatin(languages), takesEvidence },
  };
}
