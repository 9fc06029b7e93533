// The page's words for the settings that a message names, which are also the labels of its controls.
import { withSettings } from '../../lib/general/settings.js';
import type { CitationRule } from '../../lib/input/citations.js';

export const QUOTATIONS: Record<CitationRule, string> = {
  remove: 'Remove what TEI, *…* or {…} marks as quoted',
  mend: 'Remove it, and first pair any stray marks',
  'marks-off': 'Remove only what TEI marks',
  keep: 'Keep it all, as the author’s words',
};

const CONTROLS = new Map<string, (value?: string) => string>([
  ['citations', (rule) => `“${QUOTATIONS[rule as CitationRule]}” under Further settings`],
  ['metadata', (file) => (file ? UNAVAILABLE : 'the Author column')],
  ['exclude', () => 'the ticks in step 1'],
  ['library', () => 'the library in step 3'],
]);

/** A noncharacter, which no text holds. */
const UNAVAILABLE = '\ufdd0';
const COMMAND = /`(?:medlatin|xmllint) [^`]*`/g;
/** A full stop within a word, as in a file's name, ends no sentence. */
const LATER_SENTENCE = /\.[ \n](?:[^.\n]|\.(?=\S))*/g;

/** A sentence is left out if it advises a command, or a setting that the page lacks. */
export const forPage = (message: string): string =>
  withSettings(message, (key, value) => CONTROLS.get(key)?.(value) ?? UNAVAILABLE)
    .replace(COMMAND, UNAVAILABLE)
    .replace(LATER_SENTENCE, (sentence) => (sentence.includes(UNAVAILABLE) ? '' : sentence))
    .replaceAll(UNAVAILABLE, 'the command line');
