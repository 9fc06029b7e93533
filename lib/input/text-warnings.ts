// What is amiss with a corpus and the texts that are judged against it, whatever judges them.
import { counted } from '../general/phrases.js';
import { plainWords } from '../text/words.js';
import type { CleanText } from './clean.js';
import { findNearCopies, sketchOf } from './copies.js';
import { isMostlyLatin, type Language } from './language.js';
import type { TextWarning } from './warning.js';

/** Below this, the counts of most features are 0 or 1. MedLatinEpi's letters average a little more. */
const SHORT_TEXT_WORDS = 300;

export interface NotedText {
  file: string;
  notes: {
    wordsKept: number; /** Any digest will do. */
    textSha256: string;
    sketch: number[];
    language?: Language;
    /** How often it spells ae. */
    diphthongs?: number;
    warnings: TextWarning[];
  };
}

export function notesOn({ text, language, warnings }: CleanText, textSha256: string): NotedText['notes'] {
  const kept = plainWords(text);
  return {
    wordsKept: kept.length,
    textSha256,
    sketch: sketchOf(kept),
    language,
    diphthongs: text.match(/ae|æ|ę/gi)?.length ?? 0,
    warnings,
  };
}

export interface FileWarning extends TextWarning {
  file: string;
}

export const warningsAbout = (documents: NotedText[], texts: NotedText[]): FileWarning[] => [
  ...[...documents, ...texts].flatMap(({ file, notes }) =>
    notes.warnings.map((warning) => ({ file, ...warning })),
  ),
  ...(isMostlyLatin(documents.map(({ notes }) => notes.language)) ? texts.flatMap(notLatin) : []),
  ...texts.flatMap(shortText),
  ...copies(documents, texts),
];

function notLatin({ file, notes }: NotedText): FileWarning[] {
  const message =
    'is NOT LATIN, and the corpus is. Whatever is said of its author means nothing. Use the Latin original';
  return notes.language === 'other' ? [{ file, code: 'not-latin', message }] : [];
}

function shortText({ file, notes }: NotedText): FileWarning[] {
  if (notes.wordsKept >= SHORT_TEXT_WORDS) return [];
  const message = `is short: ${counted(notes.wordsKept, 'word')} without citations. Under ${SHORT_TEXT_WORDS} words, a verdict is weak evidence`;
  return [{ file, code: 'short-text', message }];
}

function copies(documents: NotedText[], disputed: NotedText[]): FileWarning[] {
  const texts = [...documents, ...disputed];
  const describe = (first: number, second: number, relation: string): FileWarning => {
    const consequence =
      second < documents.length
        ? 'either can give the other away when it is left out. Keep one of them'
        : 'the verifier was trained on it, so its verdict shows nothing. Take it out of the corpus';
    const code = second < documents.length ? 'duplicate' : 'text-in-corpus';
    return {
      file: texts[second].file,
      code,
      message: `is ${relation} ${texts[first].file}${second < documents.length ? '' : ' in the corpus'}: ${consequence}`,
    };
  };
  const firstWithText = new Map(
    documents.map(({ notes }, index) => [notes.textSha256, index] as const).reverse(),
  );
  const exact = texts.flatMap(({ notes }, second) => {
    const first = firstWithText.get(notes.textSha256) ?? second;
    return first < second ? describe(first, second, 'a duplicate of') : [];
  });
  const near = findNearCopies(texts.map(({ notes }) => notes.sketch))
    .filter(
      ({ first, second }) =>
        first < documents.length && texts[first].notes.textSha256 !== texts[second].notes.textSha256,
    )
    .map(({ first, second, share }) =>
      describe(first, second, `a near copy (about ${Math.round(100 * share)} % of the shorter text) of`),
    );
  return [...exact, ...near];
}

/** Two texts that share their wording are alike whoever wrote them. */
export function twinWarnings([first, second]: NotedText[]): FileWarning[] {
  const isCopy =
    first.notes.textSha256 === second.notes.textSha256 ||
    findNearCopies([first.notes.sketch, second.notes.sketch]).length > 0;
  const message = `is a copy or near copy of ${first.file}, so their likeness says nothing of their authors. Take out the passages that they share`;
  return isCopy ? [{ file: second.file, code: 'texts-alike', message }] : [];
}
