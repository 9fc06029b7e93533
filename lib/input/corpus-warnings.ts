import { isMostlyLatin } from './language.js';
import { spellingWarnings } from './spelling.js';
import { type FileWarning, type NotedText, warningsAbout } from './text-warnings.js';

export const corpusWarnings = (
  corpus: string,
  documents: (NotedText & { author: string })[],
  texts: NotedText[],
  checksSpelling: boolean,
): FileWarning[] => [
  ...warningsAbout(documents, texts),
  ...(isMostlyLatin(documents.map(({ notes }) => notes.language)) ? [] : notLatin([...texts, ...documents])),
  ...(checksSpelling ? spellingWarnings(corpus, documents, texts) : []),
];

/** A corpus in another language is read, but may as well be a folder of translations. */
function notLatin(texts: NotedText[]): FileWarning[] {
  const message =
    'is not Latin, nor is most of the corpus. If these are translations, whatever is said of their authors means nothing';
  return texts.flatMap(({ file, notes }) =>
    notes.language === 'other' ? { file, code: 'not-latin', message } : [],
  );
}

export const distinct = (warnings: FileWarning[]): FileWarning[] => [
  ...new Map(warnings.map((warning) => [JSON.stringify(warning), warning])).values(),
];

/** A text's own warnings, and those about the corpus. */
export const warningsFor = (text: string, texts: string[], warnings: FileWarning[]): FileWarning[] => [
  ...warnings.filter(({ file }) => file === text),
  ...warnings.filter(({ file }) => !texts.includes(file)),
];
