// Stands in for the reader of PDFs, with which the page would pass 5 MB.
import { InputError } from '../../lib/errors.js';

export function readPdfNow(): never {
  throw new InputError(
    'this page cannot read a PDF. Use the command `medlatin`, which can, or save the text as .txt.',
  );
}

export const readTextLayer = readPdfNow;
