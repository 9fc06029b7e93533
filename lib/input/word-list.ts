// A user's list of words: read as it was saved, and then spelt as the texts are.
import { aboutFile, InputError } from '../errors.js';
import { counted, listed, whole } from '../general/phrases.js';
import { letterRuns } from '../text/words.js';
import { decodeText } from './decode.js';
import type { Language } from './language.js';
import { foldAccents, type Normalisation, normalise, undoSaving } from './normalise.js';
import type { FileWarning } from './text-warnings.js';

const COMMENT = /(?:#|\/\/).*/g;
/** A hyphen or a bracket may be an editor's mark within a word, which `normalise` drops. */
const ENTRY = /\p{L}[\p{L}\p{M}]*(?:[-\u2010\u2011[\]<>⟨⟩]\p{L}[\p{L}\p{M}]*)*/gu;
const WORDS_NAMED = 5;

/** The lines of a list, or the bytes of its file. */
export type ListContent = readonly string[] | Uint8Array;

export interface Lists<List = string[]> {
  /** Count only these words. */
  wordList?: List;
  /** Never count these. */
  stopList?: List;
}

export interface ListSpelling {
  normalise: Normalisation;
  /** Texts in another language than Latin keep theirs. */
  keepsAccents: boolean;
}

/** The warnings are about their encoding. `names` are what to call them in messages. */
export function readLists(
  contents: Lists<ListContent>,
  names: Lists<string> = {},
): { lists: Lists; warnings: FileWarning[] } {
  const warnings: FileWarning[] = [];
  const [wordList, stopList] = (['wordList', 'stopList'] as const).map((key) => {
    const content = contents[key];
    const file = names[key] ?? key;
    if (!content) return undefined;
    return aboutFile(file, () => {
      if (!(content instanceof Uint8Array)) return wordsIn(content.join('\n'));
      const decoded = decodeText(content);
      warnings.push(...decoded.warnings.map((warning) => ({ file, ...warning })));
      return wordsIn(decoded.text);
    });
  });
  return { lists: { wordList, stopList }, warnings };
}

/** Whatever is no letter parts the words, so commas, quotes and a column of counts do no harm. */
function wordsIn(text: string): string[] {
  const words = undoSaving(text).replace(COMMENT, '').toLowerCase().match(ENTRY);
  if (!words) throw new InputError('the list holds no words. Write one on each line; # starts a comment.');
  return [...new Set(words)].sort();
}

export function listSpelling(
  normalisation: Normalisation,
  languages: (Language | undefined)[],
): ListSpelling {
  const others = languages.filter((language) => language === 'other').length;
  return {
    normalise: normalisation,
    keepsAccents: normalisation === 'archive' || 2 * others > languages.length,
  };
}

/** Sorted and without repeats, so that lists which mean the same are the same. */
export function speltLists({ wordList, stopList }: Lists, spelling: ListSpelling): Lists {
  const respell = (words: string[]): string[] =>
    [...new Set(words.flatMap((word) => spelt(word, spelling)))].sort();
  return { wordList: wordList && respell(wordList), stopList: stopList && respell(stopList) };
}

const spelt = (word: string, spelling: ListSpelling): string[] =>
  letterRuns(normalise(spelling.keepsAccents ? word : foldAccents(word), spelling.normalise));

/** A listed word that no text has may be mistyped. A stop list is made for any text, so it is amiss only if it stops nothing. */
export function listWarnings(lists: Lists, spelling: ListSpelling, texts: readonly string[]): FileWarning[] {
  if (!lists.wordList && !lists.stopList) return [];
  const found = new Set<string>();
  for (const text of texts) for (const word of letterRuns(text)) found.add(word);
  const isAbsent = (word: string): boolean => !spelt(word, spelling).some((each) => found.has(each));
  const absent = lists.wordList?.filter(isAbsent) ?? [];
  const named =
    absent.length > WORDS_NAMED
      ? [...absent.slice(0, WORDS_NAMED), `${whole(absent.length - WORDS_NAMED)} more`]
      : absent;
  return [
    absent.length > 0 && {
      file: 'wordList',
      code: 'listed-words-absent',
      message: `has ${counted(absent.length, 'word')} that no text of the corpus has: ${listed(named)}`,
    },
    lists.stopList?.every(isAbsent) && {
      file: 'stopList',
      code: 'nothing-stopped',
      message: 'stops nothing: no text of the corpus has any of its words',
    },
  ].filter((warning) => typeof warning === 'object');
}
