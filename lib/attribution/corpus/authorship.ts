import { InputError } from '../../errors.js';
import { counted, whole } from '../../general/phrases.js';
import { setting } from '../../general/settings.js';
import type { LibraryWork } from '../../library/strangers.js';
import { type MethodName, METHODS } from '../../methods/catalogue.js';
import { range, sum } from '../../numeric/elementary.js';

/** With fewer pairs of either kind, a ratio could not reach both 10 and 1/10. */
export const MIN_PAIRS = 9;
/** An author's scale is measured on the documents of the others. */
const MIN_OTHER_DOCUMENTS = 4;
const MAX_PAIRS = 1_000_000;

/** Who wrote what in a corpus, and what that allows a method. Authors are numbered as they first appear. */
export interface Authorship {
  authors: string[];
  authorOf: number[];
  /** The authors of each model. */
  parts: number[][];
  /** Those who can be named: not a miscellany, and scored by the method. */
  candidates: number[];
  /** The candidates with two documents or more, whose pairs calibrate. */
  validated: number[];
  hasScale: boolean;
  hasOneScale?: boolean;
  /** What to add to the corpus, if it is too small to calibrate. */
  shortfall?: string;
  /** With a library: how many documents and authors, from the first, are the corpus's own; and the others' names. */
  library?: { ownDocuments: number; ownAuthors: number; works: string[] };
}

/** Throws an InputError, worded to follow the corpus's name. */
export function authorshipOf(
  authorNames: readonly string[],
  miscellanies: readonly string[],
  method: MethodName,
): Authorship {
  const authors = [...new Set(authorNames)];
  const numbers = new Map(authors.map((name, author) => [name, author]));
  const authorOf = authorNames.map((name) => numbers.get(name)!);
  assertWithinLimits(authorOf.length, authors.length, method);
  const sizes = documentCounts({ authors, authorOf });
  const named = range(authors.length).filter((author) => !miscellanies.includes(authors[author]));
  const validated = named.filter((author) => sizes[author] >= 2);
  const isByAuthor = METHODS[method].split === 'authors';
  const candidates = isByAuthor ? validated : named;
  if (candidates.length === 0)
    throw new InputError(
      `${method} needs an author${isByAuthor ? ' with two documents' : ' who is no miscellany'}, and it has none. Add texts, or split long works into their books.`,
    );

  const largest = sizes.indexOf(Math.max(...sizes));
  const others = authorOf.length - sizes[largest];
  const truePairs = sum(validated.map((author) => sizes[author]));
  const falsePairs = validated.length * authorOf.length - truePairs;
  const missingOthers = Math.max(
    MIN_OTHER_DOCUMENTS - others,
    validated.length > 0 ? Math.ceil((MIN_PAIRS - falsePairs) / validated.length) : 0,
  );
  const needs = [
    truePairs < MIN_PAIRS &&
      `a ratio needs ${MIN_PAIRS} documents by authors who have two or more, and it has ${truePairs}: add works by the same authors, or split long works into their books`,
    missingOthers > 0 &&
      `it has too little to compare ${authors[largest]} with: add ${counted(missingOthers, 'document')} by others`,
  ].filter(Boolean);
  return {
    authors,
    authorOf,
    parts: isByAuthor ? validated.map((author) => [author]) : [range(authors.length)],
    candidates,
    validated,
    hasScale: others >= MIN_OTHER_DOCUMENTS,
    hasOneScale: METHODS[method].hasOneScale,
    shortfall: needs.length > 0 ? needs.join('; and ') : undefined,
  };
}

export function documentCounts({ authors, authorOf }: Pick<Authorship, 'authors' | 'authorOf'>): number[] {
  const sizes = authors.map(() => 0);
  for (const author of authorOf) sizes[author]++;
  return sizes;
}

/** Each document is at least one passage, so this can refuse a corpus before any file is read. */
export function assertFewPassages(passages: number, method: MethodName, maxPassages = Infinity): void {
  if (passages <= maxPassages) return;
  throw new InputError(
    `it has ${whole(passages)} passages or more, and the limit for ${method} is ${whole(maxPassages)}. Each document needs at least one. ` +
      `Join short texts of one author into longer files, or leave authors out with ${setting('exclude')}.`,
  );
}

function assertWithinLimits(documents: number, authors: number, method: MethodName): void {
  assertFewPassages(documents, method, METHODS[method].maxPassages);
  if (documents * authors <= MAX_PAIRS) return;
  throw new InputError(
    `its ${whole(documents)} documents and ${whole(authors)} authors make more than ${whole(MAX_PAIRS)} pairs, which is the limit. Leave out the authors who do not come into question, with ${setting('exclude')}.`,
  );
}

/** A library's writers are never candidates. They calibrate only if the corpus cannot. */
export function joinedAuthorship(own: Authorship, works: LibraryWork[], method: MethodName): Authorship {
  const names = [...own.authorOf.map((author) => own.authors[author]), ...works.map(({ author }) => author)];
  const all = authorshipOf(
    names,
    own.authors.filter((_, author) => !own.candidates.includes(author)),
    method,
  );
  return {
    ...all,
    candidates: own.candidates,
    validated: own.shortfall ? all.validated : own.validated,
    library: {
      ownDocuments: own.authorOf.length,
      ownAuthors: own.authors.length,
      works: works.map(({ name }) => name),
    },
  };
}
