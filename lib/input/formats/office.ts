// Word's .docx, OpenDocument's .odt and EPUB: zips of XML files.
import { InputError } from '../../errors.js';
import type { FileText } from '../file-text.js';
import { readEpub } from './epub.js';
import { openDocumentText } from './office/open-document.js';
import { openPackage } from './office/package.js';
import { readPieces } from './office/pieces.js';
import { readWord } from './office/word.js';

const SAVE_AS_TEXT = 'Save it as plain text (.txt, UTF-8) and use that file.';

export function readOffice(bytes: Uint8Array): FileText {
  const parts = openPackage(bytes);
  const word = readWord(parts);
  if (word) return word;
  const text = openDocumentText(parts);
  if (text) return readPieces(text);
  const book = readEpub(parts);
  if (book) return book;
  throw new InputError(
    `this is a zipped file, but neither a Word (.docx) nor an OpenDocument (.odt) text, nor an EPUB. ${SAVE_AS_TEXT}`,
  );
}
