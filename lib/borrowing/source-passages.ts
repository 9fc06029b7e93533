// A passage of a source as it is printed. A source may be a whole book, so only the part around the passage is read.
import { lineAt } from '../input/warning.js';
import { PlacedWords } from '../input/placed-words.js';

/** In characters, and as a share of the source: how far from its place by the count of words a passage is first sought. */
const MARGIN = { least: 2000, share: 0.02 };
/** With more, reading the whole source once is quicker. */
const FEW_PASSAGES = 20;

export interface SourcePassage {
  sourceLine: number;
  sourceText: string;
}

/** `words` are the source's in levelled spelling, and each span is of those. */
export function passagesIn(
  printed: string,
  words: readonly string[],
  spans: [number, number][],
): SourcePassage[] {
  let whole: PlacedWords | undefined;
  const margin = MARGIN.least + MARGIN.share * printed.length;
  const characterAt = (word: number): number => (word * printed.length) / words.length;
  const quoted = (
    placed: PlacedWords,
    first: number,
    [from, to]: [number, number],
    linesBefore = 0,
  ): SourcePassage => {
    const last = first + to - from - 2;
    const end = 2 + (placed.find(words.slice(to - 2, to), last, 2 + (to - from) / 10) ?? last);
    return { sourceLine: linesBefore + placed.lineOf(first), sourceText: placed.quote(first, end) };
  };
  return spans.map(([from, to]) => {
    const sought = words.slice(from, to);
    if (spans.length <= FEW_PASSAGES) {
      const start = Math.max(0, Math.floor(characterAt(from) - margin));
      const part = new PlacedWords(printed.slice(start, characterAt(to) + margin));
      const first = part.find(sought, 0);
      if (first !== undefined && first > 0 && first + to - from < part.words.length)
        return quoted(part, first, [from, to], lineAt(printed, start) - 1);
    }
    whole ??= new PlacedWords(printed);
    const near = whole.placeOf(words, from);
    return quoted(whole, whole.find(sought, near, whole.words.length / 10) ?? near, [from, to]);
  });
}
