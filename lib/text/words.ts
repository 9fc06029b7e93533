const FINAL_PERIOD = /(?<!\.)\.(?=[\s\])}>"'»”’]*$)/u;
const AS_RUN_SEPARATOR = /[\s;?!()[\]{}<>*@#$%&"`«»“”‘’„]+|\.{2,}|--|[,:](?!\p{Nd})|'(?=[\s,:;?!]|$)/u;
const LETTER = /\p{L}/u;

const isAsciiLetter = (code: number): boolean => code < 0x80 && ((code | 0x20) - 0x61) >>> 0 < 26;
const holdsLetter = (piece: string): boolean => isAsciiLetter(piece.charCodeAt(0)) || LETTER.test(piece);

/** The words of one sentence as the authors' program saw them: inner periods and hyphens survive. */
export function wordsAsRun(sentence: string): string[] {
  return sentence.replace(FINAL_PERIOD, ' ').toLowerCase().split(AS_RUN_SEPARATOR).filter(holdsLetter);
}

/** Words with all punctuation removed, in any script. */
export function plainWords(text: string): string[] {
  return (text.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? []).filter(holdsLetter);
}

/** The tokens of as-run word n-grams, which drop one-letter words. */
export function ngramTokensAsRun(text: string): string[] {
  return text.toLowerCase().match(/[\p{L}\p{N}_]{2,}/gu) ?? [];
}

export const countSpacedWords = (text: string): number => text.match(/\S+/g)?.length ?? 0;

const LETTER_OR_MARK = /[\p{L}\p{M}]/u;
const LETTER_RUN = /[\p{L}\p{M}]+/gu;

/** Runs of letters in lower case: a word as the methods count it. */
export const letterRuns = (text: string): string[] => text.toLowerCase().match(LETTER_RUN) ?? [];

/** The same words as they stand in the text, each with its place. */
export const letterRunsInPlace = (text: string): RegExpExecArray[] => [...text.matchAll(LETTER_RUN)];

/** Where each of those words starts. */
export function wordStarts(text: string): number[] {
  const starts: number[] = [];
  countWords(text, starts);
  return starts;
}

/** How many there are. A loop, since a corpus has millions and a match would make a string of each. */
export function countWords(text: string, starts?: number[]): number {
  let count = 0;
  for (let at = 0, wasLetter = 0; at < text.length; at++) {
    const start = at;
    let code = text.charCodeAt(at);
    let isLetter = +isAsciiLetter(code);
    if (code >= 0x80) {
      code = text.codePointAt(at)!;
      isLetter = +LETTER_OR_MARK.test(String.fromCodePoint(code));
      if (code > 0xffff) at++;
    }
    if (starts && isLetter > wasLetter) starts.push(start);
    count += isLetter & ~wasLetter;
    wasLetter = isLetter;
  }
  return count;
}
