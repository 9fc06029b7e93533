import type { CountedBlock } from '../features/count.js';
import type { Protocol } from '../protocol.js';

export interface CorpusDocument {
  name: string;
  author: string;
  /** The whole document and its segments. */
  rows: number;
}

/** The rows of all documents, one document after another. */
export interface Corpus {
  protocol: Protocol;
  documents: CorpusDocument[];
  blocks: CountedBlock[];
}

/** The index of a document, or undefined to train on the whole corpus. */
export type HeldOut = number | undefined;

/** The first row of each document, and then the number of rows. */
export function documentStarts(documents: readonly CorpusDocument[]): number[] {
  const starts = [0];
  documents.forEach(({ rows }, index) => starts.push(starts[index] + rows));
  return starts;
}
