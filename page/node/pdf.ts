// Stands in for the reader of PDFs, with which the page would pass 5 MB.
import { InputError } from '../../lib/errors.js';

export function readPdfNow(): never {
  throw new InputError('this page cannot read a PDF. Save its text as .txt, and drop that.');
}

export const readTextLayer = readPdfNow;
