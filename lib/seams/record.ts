// How often a seam is found and invented, among authors that the fit did not see. `make habits` measures it.
import shipped from './data/record.json';

/** A join counts as found if a seam lies within so many words of it. */
export const NEAR = 300;

/** So many, of so many. */
export type Share = [some: number, all: number];

export interface RecordRow {
  form: string;
  words: number;
  /** Joins of two authors, at most a century apart, that were found. */
  found: Share;
  /** Joins of two works by one author that were found. */
  oneAuthor: Share;
  /** Single works with a seam. */
  invented: Share;
}

export interface CloseTally {
  all: number;
  /** The close ratio is 1/10 or less. */
  against: number;
  /** It is 3 or more. */
  forOneHand: number;
}

export interface SeamRecord {
  basis: { works: number; authors: number; folds: number };
  rows: RecordRow[];
  /** The close ratio at seams in single works, in the middle of single works, and at found joins of two authors. */
  close: Record<'invented' | 'middle' | 'found', CloseTally>;
}

export const SEAM_RECORD = shipped as unknown as SeamRecord;

/** The row of prose whose length is nearest, by ratio. */
export function recordFor(words: number): RecordRow {
  const distance = (row: RecordRow): number => Math.max(row.words / words, words / row.words);
  return SEAM_RECORD.rows.filter(({ form }) => form === 'prose').sort((a, b) => distance(a) - distance(b))[0];
}
