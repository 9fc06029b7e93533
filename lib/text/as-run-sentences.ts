// The exceptions here are what NLTK's English Punkt model contributes on the MedLatin archive.

const CANDIDATE = /[.?!](?=([)\]}({[;:'"*@?!])|\s+(\S+))/g;
const LONE_CLOSERS = /["')\]}]+?(?:\s+|(?=--)|$)/y;
const WORD_BREAK = /[\s)\]}({[;:'"*@?!,`]/;
const OPENER = /^(?:Et|Quo|Ad|Fit|Item|In|A|B)(?!\p{L})/u;
const CONTINUATION = /^[\p{Ll};:,.!?]/u;
const END_INSIDE_NEXT = /\p{L}{2}\.[;:,]/u;

export function splitSentencesAsRun(text: string): string[] {
  const sentences: string[] = [];
  let start = 0;
  for (const candidate of text.matchAll(CANDIDATE)) {
    const after = candidate.index + 1;
    const [, adjacent, following] = candidate;
    if (after <= start || !endsSentence(text, candidate.index, adjacent ?? following, !!adjacent)) continue;
    LONE_CLOSERS.lastIndex = adjacent ? after : text.indexOf(following, after);
    const end = LONE_CLOSERS.test(text) ? LONE_CLOSERS.lastIndex : after;
    sentences.push(text.slice(start, end).trim());
    start = end;
  }
  sentences.push(text.slice(start).trim());
  return sentences.filter((sentence) => sentence !== '');
}

function endsSentence(text: string, position: number, next: string, isAdjacent: boolean): boolean {
  if (text[position] !== '.') return !(isAdjacent && '?!'.includes(next));
  let start = position;
  while (start > 0 && !WORD_BREAK.test(text[start - 1])) start--;
  const word = text.slice(start, position);

  const followsOtherMark = /^\.*$/.test(word) && /[?!]/.test(text[start - 1] ?? '');
  if (followsOtherMark || END_INSIDE_NEXT.test(next)) return true;
  if (/^[cklp]$/i.test(word)) return false;
  if (word.endsWith('.') || /^ore$/i.test(word)) return OPENER.test(next);
  if (/^\p{L}$/u.test(word)) return /^\p{Lu}/u.test(next) ? OPENER.test(next) : !CONTINUATION.test(next);
  if (/^-?\.?\p{Nd}[\p{Nd}.-]*$/u.test(word)) return !CONTINUATION.test(next);
  return true;
}
