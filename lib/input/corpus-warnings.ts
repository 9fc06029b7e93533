import { spellingWarnings } from './spelling.js';
import { type FileWarning, type NotedText, warningsAbout } from './text-warnings.js';

export const corpusWarnings = (
  corpus: string,
  documents: (NotedText & { author: string })[],
  texts: NotedText[],
  checksSpelling: boolean,
): FileWarning[] => [
  ...warningsAbout(documents, texts),
  ...(checksSpelling ? spellingWarnings(corpus, documents, texts) : []),
];

export const distinct = (warnings: FileWarning[]): FileWarning[] => [
  ...new Map(warnings.map((warning) => [JSON.stringify(warning), warning])).values(),
];

/** A text's own warnings, and those about the corpus. */
export const warningsFor = (text: string, texts: string[], warnings: FileWarning[]): FileWarning[] => [
  ...warnings.filter(({ file }) => file === text),
  ...warnings.filter(({ file }) => !texts.includes(file)),
];
