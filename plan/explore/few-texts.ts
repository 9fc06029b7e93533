import { assertFewRows, MAX_ROWS } from '../../lib/explore/row-limits.js';
import { languageOf } from '../../lib/input/language.js';
import type { DocumentFile } from '../corpus/documents.js';
import { readSource } from '../corpus/source-files.js';

/** Refuses too many texts before any is cleaned. Translations and further editions, which cleaning may yet remove, do not count. */
export function assertFewTexts(documents: (DocumentFile & { work?: string })[], disputed: number): void {
  if (documents.length + disputed <= MAX_ROWS) return;
  const sure = documents.filter(
    (file) => file.language === 'latin' || languageOf(readSource(file).toString()) !== 'other',
  );
  assertFewRows(new Set(sure.map((file) => file.work ?? file)).size + disputed);
}
