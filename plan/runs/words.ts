import { decodeText } from '../../lib/input/decode.js';
import { formatOf, readFormat } from '../../lib/input/formats/index.js';
import { unlessDamaged } from '../../pipeline/history/history.js';

/** A file as its editor sees it: with its markup, unless a word processor hides that. */
export const wordsOf = (file: string, bytes: Uint8Array): string | undefined =>
  unlessDamaged(() =>
    formatOf(file) === 'office' ? readFormat(bytes, 'office').whole : decodeText(bytes).text,
  );
