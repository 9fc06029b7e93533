import type { CountedBlock } from '../features/count.js';
import type { Protocol } from '../text/protocol.js';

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
  /** As-run, but with the vocabulary and idf of the training rows. */
  hidesHeldOut?: boolean;
}

/** The index of a document, or undefined to train on the whole corpus. */
export type HeldOutIndex = number | undefined;

/** The first row of each document, and then the number of rows. */
export function documentStarts(documents: readonly CorpusDocument[]): number[] {
  const starts = [0];
  documents.forEach(({ rows }, index) => starts.push(starts[index] + rows));
  return starts;
}

/** Whether the held-out document helps to fix the vocabulary and the idf. */
export const isLeaky = ({ protocol, hidesHeldOut }: Corpus): boolean =>
  protocol === 'as-run' && !hidesHeldOut;
