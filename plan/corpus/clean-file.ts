import { type CleanOptions, type CleanText, cleanText } from '../../lib/input/clean.js';
import { cleanPdfText, isPdf } from '../../lib/input/formats/pdf/clean.js';
import { readPdfNow } from './pdf-process.js';

/** What the clean stage would make of a file. */
export const cleanFile = (bytes: Uint8Array, options: CleanOptions & { fileName: string }): CleanText =>
  isPdf(options.fileName) ? cleanPdfText(readPdfNow(bytes), options) : cleanText(bytes, options);
