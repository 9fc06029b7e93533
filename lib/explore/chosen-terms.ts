import { InputError } from '../errors.js';
import { assertOneKindOfTerm, type Counting } from '../frequencies/counting.js';
import { languageOf } from '../input/language.js';
import type { Normalisation } from '../input/normalise.js';
import type { FileWarning } from '../input/text-warnings.js';
import { listSpelling, listWarnings, readLists, speltLists } from '../input/word-list.js';
import type { ExploreOptions } from './options.js';

export const normalisationOf = ({ normalise, isLevelled }: ExploreOptions): Normalisation =>
  normalise ?? (isLevelled ? 'levelled' : 'edition');

/** What the options say to count in these texts, with the lists spelt as they are. */
export function chosenTerms(
  texts: readonly { text: string; printed?: string }[],
  options: ExploreOptions,
): { counting: Counting; warnings: FileWarning[] } {
  const { culling, charNgrams, wordNgrams, only, wordList, stopList } = options;
  assertOneKindOfTerm(options);
  if (only && wordList)
    throw new InputError('only and wordList: each names the words to count. Leave one out.');
  const { lists, warnings } = readLists(options);
  const languages = wordList || stopList ? texts.map(({ text, printed = text }) => languageOf(printed)) : [];
  const spelling = listSpelling(normalisationOf(options), languages);
  return {
    counting: { culling, charNgrams, wordNgrams, ...speltLists(lists, spelling) },
    warnings: [
      ...warnings,
      ...listWarnings(
        lists,
        spelling,
        texts.map(({ text }) => text),
      ),
    ],
  };
}
