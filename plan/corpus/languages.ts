import { InputError } from '../../lib/errors.js';
import { cleanText } from '../../lib/input/clean.js';
import { formatOf } from '../../lib/input/formats/index.js';
import { type Language, languageOf } from '../../lib/input/language.js';

/** Some 150 words, which is five times what the test needs. */
const GLANCE_BYTES = 1024;
const LEAST_TRANSLATION = 4096;

/** Planning must know which files are translations, and runs every time. So only a file that is not Latin at a glance is read whole. */
export function languageOfFile(fileName: string, bytes: Buffer): Language {
  const glances = [0.3, 0.6].map((place) =>
    bytes.toString('utf8', Math.floor(place * bytes.length), Math.floor(place * bytes.length) + GLANCE_BYTES),
  );
  const isText = formatOf(fileName) !== 'office';
  if (isText && glances.every((glance) => languageOf(glance.replace(/<[^<>]*>/g, ' ')) === 'latin'))
    return 'latin';
  try {
    return cleanText(bytes, { normalise: 'edition', fileName }).language;
  } catch (error) {
    // The clean stage will say what is wrong with it, unless it is a translation, which nobody need mend.
    if (!(error instanceof InputError)) throw error;
    const text = bytes.toString().replace(/<[^<>]*>/g, ' ');
    return isText &&
      formatOf(fileName) !== 'plain' &&
      text.length > LEAST_TRANSLATION &&
      languageOf(text) === 'other'
      ? 'other'
      : 'unknown';
  }
}
