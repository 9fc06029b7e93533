// Words that a hyphen divides. Each pattern looks behind only once it has found its mark, or it would do so at every letter.

/** A hyphen after a letter, with the white space and the numbers of lines and pages up to the next letter. */
const BREAK =
  /([-\u2010\u2011¬⸗])(?<=[\p{L}\p{M}]\)?.)(\s*(?:(?:\d{1,4}(?!\d)|[-–—] ?\d{1,4} ?[-–—])\s*){0,3})(?=\(?\p{L})/gu;
/** Before the second hyphen of "satis -ut aiunt- habemus", "satis - inquit- habemus" or "satis- inquit- habemus". */
const OPEN_DASH = /(?:(?:^|[\s,;:"'“”‘’«»])-\p{L}[^-.?!]*|(?:\s-\s+|(?<![-\p{L}])\p{L}+- +)\p{L}+)$/u;
/** After the first hyphen of "satis- inquit- habemus" or "satis- inquit -habemus". */
const CLOSING_DASH = /^\p{L}+(?:- +| -(?![^-.?!]+-\s))\p{L}/u;
/** No word is divided before these, and they often follow a dash. */
const WHOLE_WORD = /^(?:etc?|ac|atque|aut|[uv]el|sed|nec|ad)(?![\p{L}-])/u;
const NO_SYLLABLE = /(?:(?<![\p{L}\p{M}])[b-df-hk-np-tx]+|\))$/iu;
/** Late in a word, a syllable ends in t only before t or an enclitic: "potest- frangi" is two words. */
const NOT_AFTER_T = /^(?!que|ne)[bcdfglmnpqs]|^est(?!\p{L})/u;
const REACH = 60;

export const joinBrokenWords = (text: string): string =>
  text.replace(BREAK, (found, sign: string, gap: string, at: number) => {
    const before = text.slice(Math.max(0, at - REACH), at);
    const after = text.slice(at + found.length, at + found.length + REACH);
    const endsLine = gap.includes('\n');
    if (gap === '') return before.endsWith(')') || after.startsWith('(') ? found : '';
    if (/^\(?\p{Lu}/u.test(after) && /\p{Ll}$/u.test(before)) return endsLine ? gap : found;
    if (sign === '¬' || sign === '⸗') return '';
    if (/\d/.test(gap) && NO_SYLLABLE.test(before)) return found;
    if (endsLine) return isDashAtLineEnd(before) ? found : '';
    const isUnwrapped = /^\s/.test(gap) && /^\p{Ll}/u.test(after) && !isDash(before, after);
    return isUnwrapped ? '' : found;
  });

const isDash = (before: string, after: string): boolean =>
  OPEN_DASH.test(before) ||
  CLOSING_DASH.test(after) ||
  WHOLE_WORD.test(after) ||
  NO_SYLLABLE.test(before) ||
  (/\p{L}{4}t$/u.test(before) && NOT_AFTER_T.test(after));

/** There a hyphen far more often divides a word, so only "-inquit-" is taken for a pair. */
const isDashAtLineEnd = (before: string): boolean => /\s-\p{L}+$/u.test(before);

/** A soft hyphen before the number of a line or page would be dropped with no trace of the break. */
export const showHyphensBeforeNumbers = (text: string): string => text.replace(/\u00ad(?=\s+\d)/g, '-');
