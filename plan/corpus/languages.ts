import { formatOf } from '../../lib/input/formats/index.js';
import { type Language, languageOf } from '../../lib/input/language.js';
import { evenlySpread } from '../../lib/numeric/elementary.js';
import type { Facts } from './facts.js';

/** Some 150 words, which is five times what the test needs. */
const GLANCE_BYTES = 1024;
const LEAST_TRANSLATION = 4096;
const GLANCES_AT_A_TRANSLATION = 16;

const untagged = (text: string): string => text.replace(/<[^<>]*>/g, ' ');

/** Planning must know which files are translations, and runs every time. So only a file that a glance leaves in doubt is read whole. */
export function languageOfFile(fileName: string, bytes: Buffer, read: () => Facts | undefined): Language {
  const glance = (start: number): Language =>
    languageOf(untagged(bytes.toString('utf8', start, start + GLANCE_BYTES)));
  const format = formatOf(fileName);
  const isText = format !== 'office' && format !== 'pdf';
  if (isText && [0.3, 0.6].every((place) => glance(Math.floor(place * bytes.length)) === 'latin'))
    return 'latin';
  // Nobody need mend a translation, or wait until it is read. Only XML is sure to be in an encoding that a glance can read.
  if (format === 'tei' && bytes.length > GLANCES_AT_A_TRANSLATION * GLANCE_BYTES && !bytes.includes(0)) {
    const seen = evenlySpread(bytes.length, GLANCES_AT_A_TRANSLATION).map(glance);
    if (!seen.includes('latin') && seen.filter((each) => each === 'other').length > 0.75 * seen.length)
      return 'other';
  }
  const facts = read();
  if (!facts?.problem) return facts?.language ?? 'unknown';
  const text = untagged(bytes.toString());
  return isText && format !== 'plain' && text.length > LEAST_TRANSLATION && languageOf(text) === 'other'
    ? 'other'
    : 'unknown';
}
