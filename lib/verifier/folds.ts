import { range } from '../numeric/elementary.js';
import { seededRandom, shuffle } from '../numeric/random.js';
import type { Corpus, CorpusDocument, HeldOutIndex } from './corpus.js';

export const NO_FOLD = -1;

export interface FoldRules {
  author: string;
  folds: number;
  /** Seeds the order of the documents. As-run, 0 is file-name order. */
  seed: number;
}

export interface Folds {
  count: number;
  ofDocument: number[];
}

/** Keeps each document in one fold, and uses fewer folds than asked if there are fewer documents. */
export function assignFolds(
  { protocol, documents }: Pick<Corpus, 'protocol' | 'documents'>,
  { author, folds, seed }: FoldRules,
  heldOut: HeldOutIndex,
): Folds {
  const without = (order: number[]): number[] => order.filter((index) => index !== heldOut);
  const all = range(documents.length);
  const count = Math.min(folds, without(all).length);
  const ofDocument = all.map(() => NO_FOLD);
  if (protocol === 'as-run') {
    // A directory listing is one order for all cycles, so it is drawn before the document is taken out.
    const listing = without(seed === 0 ? all : shuffle(all, seededRandom(seed)));
    const isOwn = (index: number): number => +(documents[index].author === author);
    listing.sort((a, b) => isOwn(b) - isOwn(a));
    groupOnly(documents, listing, count, ofDocument);
  } else {
    stratify(documents, shuffle(without(all), seededRandom(seed)), author, count, ofDocument);
  }
  return { count, ofDocument };
}

/** The same for two assignments that group the documents alike, however the folds are numbered. */
export function partitionKey({ ofDocument }: Folds): string {
  const seen = [...new Set(ofDocument)];
  return ofDocument.map((fold) => seen.indexOf(fold)).join();
}

function groupOnly(documents: CorpusDocument[], order: number[], count: number, ofDocument: number[]): void {
  const rows = range(count).fill(0);
  for (const index of largestFirst(documents, order.toReversed())) {
    ofDocument[index] = rows.indexOf(Math.min(...rows));
    rows[ofDocument[index]] += documents[index].rows;
  }
}

/** A document has one class, so the fold that best evens out the classes is the one with the least of its class. */
function stratify(
  documents: CorpusDocument[],
  order: number[],
  author: string,
  count: number,
  ofDocument: number[],
): void {
  const positive = range(count).fill(0);
  const negative = range(count).fill(0);
  for (const index of largestFirst(documents, order)) {
    const [own, other] = documents[index].author === author ? [positive, negative] : [negative, positive];
    ofDocument[index] = range(count).sort((a, b) => own[a] - own[b] || other[a] - other[b])[0];
    own[ofDocument[index]] += documents[index].rows;
  }
}

const largestFirst = (documents: CorpusDocument[], order: number[]): number[] =>
  order.toSorted((a, b) => documents[b].rows - documents[a].rows);
