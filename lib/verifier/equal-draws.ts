// Draws the same number of words from every author, in whole segments but for the last.
import { InputError } from '../errors.js';
import { groupBy } from '../general/groups.js';
import { range, sum } from '../numeric/elementary.js';
import { seededRandom, shuffle } from '../numeric/random.js';
import type { SegmentedText } from '../text/segments.js';
import type { Tokeniser } from '../text/tokeniser.js';
import type { HeldOutIndex } from './corpus.js';

const SHARES = [0.25, 0.5, 1];
const STEP = 100;

export interface SegmentedDocument extends SegmentedText {
  name: string;
  author: string;
}

/** For each document that gives any, the words to take from each of its segments. */
export type Draw = Map<number, Map<number, number>>;

/** The most that every author can give, also with their longest document held out, and a half and a quarter of it. */
export function budgetsOf(documents: SegmentedDocument[]): number[] {
  const [[author, most]] = [...groupBy(documents, (document) => document.author)]
    .map(([name, own]) => {
      const words = own.map(({ sentenceWords }) => sum(sentenceWords));
      return [name, sum(words) - (own.length > 1 ? Math.max(...words) : 0)] as const;
    })
    .sort((a, b) => a[1] - b[1]);
  if (most < STEP)
    throw new InputError(
      `${author} can give only ${most} words to training, and equal-data needs ${STEP} of every author. Add text, remove this author, or take equal-data out of "conditions".`,
    );
  return SHARES.map((share) => share * STEP * Math.floor(most / STEP));
}

/** One order serves all budgets and cycles: the held-out document's segments are passed over, and the next ones taken. */
export function drawer(
  documents: SegmentedDocument[],
  seed: number,
): (budget: number, heldOut: HeldOutIndex) => Draw {
  const segments = documents.flatMap((text, document) =>
    text.segmentEnds.map((end, segment) => ({
      document,
      segment,
      words: sum(text.sentenceWords.slice(text.segmentEnds[segment - 1] ?? 0, end)),
    })),
  );
  const order = shuffle(range(segments.length), seededRandom(seed)).map((index) => segments[index]);
  return (budget, heldOut) => {
    const draw: Draw = new Map();
    const given = new Map<string, number>();
    for (const { document, segment, words } of order) {
      const { author } = documents[document];
      const taken = Math.min(words, budget - (given.get(author) ?? 0));
      if (document === heldOut || taken === 0) continue;
      given.set(author, (given.get(author) ?? 0) + taken);
      draw.set(document, (draw.get(document) ?? new Map<number, number>()).set(segment, taken));
    }
    return draw;
  };
}

/** The document that the drawn segments make, in their own order. */
export function drawnText(
  text: SegmentedText,
  taken: Map<number, number>,
  tokeniser: Tokeniser,
): SegmentedText {
  const drawn: SegmentedText = { sentences: [], sentenceWords: [], segmentEnds: [] };
  for (const [segment, words] of [...taken].sort(([a], [b]) => a - b)) {
    let left = words;
    for (let at = text.segmentEnds[segment - 1] ?? 0; at < text.segmentEnds[segment] && left > 0; at++) {
      const whole = text.sentenceWords[at];
      drawn.sentences.push(
        whole <= left ? text.sentences[at] : firstWords(text.sentences[at], left, tokeniser),
      );
      drawn.sentenceWords.push(Math.min(whole, left));
      left -= whole;
    }
    drawn.segmentEnds.push(drawn.sentences.length);
  }
  return drawn;
}

function firstWords(sentence: string, count: number, tokeniser: Tokeniser): string {
  const parts = sentence.split(' ');
  let end = 0;
  for (let words = 0; words < count && end < parts.length; end++) words += tokeniser.words(parts[end]).length;
  return `${parts
    .slice(0, end)
    .join(' ')
    .replace(/[,;:]$/, '')}.`;
}
