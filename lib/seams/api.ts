import { type CleanOptions, cleanText } from '../input/clean.js';
import { type CompareSides, findSeams, type TextSeams } from './seams.js';

export type SeamOptions = Pick<CleanOptions, 'citations' | 'fileName'>;

/** Returns what reads a file's content as the command does, and searches it. */
export const seamsBy =
  (compare: CompareSides) =>
  (content: Uint8Array | string, { citations, fileName }: SeamOptions = {}): TextSeams =>
    findSeams(cleanText(content, { normalise: 'levelled', citations, fileName }).printed, compare);
