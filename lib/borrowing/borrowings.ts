// A forger who copies an author has their style for free, so a text is judged without what it shares with known ones.
import { groupBy } from '../general/groups.js';
import { dropKeepingLines } from '../input/keeping-lines.js';
import { levelledWords } from '../methods/habits/counts.js';
import { PlacedWords } from '../input/placed-words.js';
import { runHashes, sharedRuns } from './shared-runs.js';
import { passagesIn, type SourcePassage } from './source-passages.js';

export interface Source {
  name: string;
  /** Cleaned in any way; levelled is quickest. */
  text(): string;
  printed(): string;
}

export interface BorrowedPassage extends SourcePassage {
  line: number;
  words: number;
  text: string;
  source: string;
}

export interface Borrowings {
  passages: BorrowedPassage[];
  /** The text as printed, without them. Nothing if there are none. */
  rest?: string;
}

/** For each of some readings of one text, as printed. */
export function findBorrowings(readings: readonly string[], sources: readonly Source[]): Borrowings[] {
  const distinct = [...new Set(readings)];
  const texts = distinct.map((printed) => new PlacedWords(printed));
  const sought = new Set(texts.flatMap(({ words }) => [...runHashes(words)]));
  // Most sources share nothing, and their words need not be kept.
  const sharing = sources.flatMap((source) => {
    const words = levelledWords(source.text());
    return runHashes(words).some((hash) => sought.has(hash)) ? { ...source, words } : [];
  });
  const found = texts.map((text) => borrowingsOf(text, sharing));
  return readings.map((printed) => found[distinct.indexOf(printed)]);
}

function borrowingsOf(text: PlacedWords, sources: (Source & { words: string[] })[]): Borrowings {
  const runs = sharedRuns(
    text.words,
    sources.map(({ words }) => words),
  );
  const inSources = new Map(
    Array.from(
      groupBy(runs, ({ source }) => source),
      ([at, own]) => [
        at,
        passagesIn(
          sources[at].printed(),
          sources[at].words,
          own.map(({ inSource }) => inSource),
        ).values(),
      ],
    ),
  );
  const spans = runs.map(({ inText }) => text.spanOf(...inText));
  return {
    passages: runs.map(({ source, inText: [from, to] }) => ({
      line: text.lineOf(from),
      words: to - from,
      text: text.quote(from, to),
      source: sources[source].name,
      ...inSources.get(source)!.next().value!,
    })),
    rest: runs.length > 0 ? dropKeepingLines(text.printed, spans) : undefined,
  };
}
