import { InputError } from '../../errors.js';
import { decodeText } from '../decode.js';
import type { FileText } from '../file-text.js';
import { readHtml } from './html.js';
import { readMarkdown } from './markdown.js';
import { readOffice } from './office.js';
import { readTei } from './tei.js';

const ZIP_START = 'PK\x03\x04';
const HTML_START = /^\s*(?:<\?xml[^>]*>\s*)?(?:<!--[^]*?-->\s*)*<(?:!DOCTYPE\s+html|html)\b/i;
const XML_START = /^\s*<(?:\?xml|!DOCTYPE|!--|(?:\w+:)?(?:TEI|teiCorpus|alto)\b)/i;
/** No editor's angle brackets look like these. */
const HTML_TAG = /<\/(?:p|div|span|body|font|td|h\d|[abi])>|<br ?\/?>/i;
/** Tesserae starts each line with its reference. */
const TESS_REFERENCE = /^[ \t]*<[^<>\n]*>/gm;
const TESS_START = /^\s*<[^<>\n]*\.[^<>\n]*\d[^<>\n]*>\s/;

const EXTENSIONS = {
  txt: 'plain',
  text: 'plain',
  xml: 'tei',
  tei: 'tei',
  tess: 'tess',
  html: 'html',
  htm: 'html',
  xhtml: 'xhtml',
  md: 'markdown',
  markdown: 'markdown',
  docx: 'office',
  odt: 'office',
  epub: 'office',
  pdf: 'pdf',
} as const;

export type Format = (typeof EXTENSIONS)[keyof typeof EXTENSIONS];

export const TEXT_EXTENSION = new RegExp(`\\.(?:${Object.keys(EXTENSIONS).join('|')})$`, 'i');

export const formatOf = (fileName: string): Format | undefined =>
  EXTENSIONS[TEXT_EXTENSION.exec(fileName)?.[0].slice(1).toLowerCase() as keyof typeof EXTENSIONS];

/** Takes the markup away. The content decides the format where it can, and else the file's name, given as `expected`. */
export function readFormat(bytes: Uint8Array, expected?: Format): FileText & { format: Format } {
  if (String.fromCharCode(...bytes.subarray(0, ZIP_START.length)) === ZIP_START)
    return { format: 'office', ...readOffice(bytes) };
  const { text, warnings } = decodeText(bytes);
  if (text.trim() === '') throw new InputError('the file is empty. Put the text in it, or remove it.');
  const format = detect(text, expected);
  const plain = (whole: string): FileText => ({ whole, uncited: whole, warnings: [] });
  const read = {
    tei: readTei,
    html: readHtml,
    xhtml: (xhtml: string) => readHtml(xhtml, true),
    markdown: readMarkdown,
    tess: (tess: string) => plain(tess.replace(TESS_REFERENCE, '')),
    plain,
  };
  const reading = read[format](text);
  return { format, ...reading, warnings: [...warnings, ...reading.warnings] };
}

function detect(text: string, expected?: Format): Exclude<Format, 'office' | 'pdf'> {
  if (expected === 'markdown' || expected === 'html' || expected === 'xhtml') return expected;
  if (HTML_START.test(text)) return 'html';
  if (expected === 'tei' || XML_START.test(text)) return 'tei';
  if (expected === 'tess' || TESS_START.test(text)) return 'tess';
  return HTML_TAG.test(text) ? 'html' : 'plain';
}
