import { InputError } from '../../lib/errors.js';
import { cleanText } from '../../lib/input/clean.js';
import { formatOf } from '../../lib/input/formats/index.js';
import { type Language, languageOf } from '../../lib/input/language.js';
import type { CorpusFile } from './files.js';
import { readSource } from './source-files.js';

const GLANCE_BYTES = 4096;

/** Planning must know which files are translations, and runs every time. So only a file that is not Latin at a glance is read whole. */
export function languageOfFile(file: CorpusFile): Language {
  const bytes = readSource(file);
  const glances = [0.3, 0.6].map((place) =>
    bytes.toString('utf8', Math.floor(place * bytes.length), Math.floor(place * bytes.length) + GLANCE_BYTES),
  );
  const isText = formatOf(file.name) !== 'office';
  if (isText && glances.every((glance) => languageOf(glance.replace(/<[^<>]*>/g, ' ')) === 'latin'))
    return 'latin';
  try {
    return cleanText(bytes, { normalise: 'edition', fileName: file.name }).language;
  } catch (error) {
    // The clean stage will say what is wrong with it, unless it is a translation, which nobody need mend.
    if (!(error instanceof InputError)) throw error;
    const text = bytes.toString().replace(/<[^<>]*>/g, ' ');
    return isText &&
      formatOf(file.name) !== 'plain' &&
      text.length > GLANCE_BYTES &&
      languageOf(text) === 'other'
      ? 'other'
      : 'unknown';
  }
}
