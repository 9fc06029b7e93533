// A forger who copies an author has their style for free, so a text is judged without what it shares with known ones.
import { dropKeepingLines } from '../input/keeping-lines.js';
import { levelledWords } from '../methods/habits/counts.js';
import { PlacedWords } from '../text/placed-words.js';
import { runHashes, sharedRuns } from './shared-runs.js';

export interface Source {
  name: string;
  /** Cleaned in any way. Most sources share nothing, and this is quicker to look through. */
  text(): string;
  printed(): string;
}

export interface BorrowedPassage {
  line: number;
  words: number;
  text: string;
  source: string;
  sourceLine: number;
  sourceText: string;
}

export interface Borrowings {
  passages: BorrowedPassage[];
  /** The text as printed, without them. Nothing if there are none. */
  rest?: string;
}

/** For each of some readings of one text, as printed. */
export function findBorrowings(readings: readonly string[], sources: readonly Source[]): Borrowings[] {
  const texts = readings.map((printed) => new PlacedWords(printed));
  const sought = new Set(texts.flatMap(({ words }) => [...runHashes(words)]));
  const sharing = sources.filter(({ text }) =>
    runHashes(levelledWords(text())).some((hash) => sought.has(hash)),
  );
  const placed = sharing.map(({ printed }) => new PlacedWords(printed()));
  return texts.map((text) => {
    const runs = sharedRuns(
      text.words,
      placed.map(({ words }) => words),
    );
    const spans = runs.map(({ inText }) => text.spanOf(...inText));
    return {
      passages: runs.map(({ source, inText: [from, to], inSource }) => ({
        line: text.lineOf(from),
        words: to - from,
        text: text.quote(from, to),
        source: sharing[source].name,
        sourceLine: placed[source].lineOf(inSource[0]),
        sourceText: placed[source].quote(...inSource),
      })),
      rest: runs.length > 0 ? dropKeepingLines(text.printed, spans) : undefined,
    };
  });
}
