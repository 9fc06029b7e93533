const FINAL_PERIOD = /(?<!\.)\.(?=[\s\])}>"'»”’]*$)/u;
const AS_RUN_SEPARATOR = /[\s;?!()[\]{}<>*@#$%&"`«»“”‘’„]+|\.{2,}|--|[,:](?!\p{Nd})|'(?=[\s,:;?!]|$)/u;
const LETTER = /\p{L}/u;

const holdsLetter = (piece: string): boolean => LETTER.test(piece);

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
