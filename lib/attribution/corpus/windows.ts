// A score means less in a short text, so each length is calibrated on windows of its own.
import type { KnownWindow } from '../../methods/method.js';
import { evenlySpread, ln, median, range } from '../../numeric/elementary.js';
import { areChosen, assertFewWindows, type Windowing, windowStarts } from '../../text/sliding-windows.js';
import { wordStarts } from '../../text/words.js';

const LENGTHS = [50, 100, 200, 400, 800, 1600, 3200, 6400];
/** For each length: about so many windows in all, within these bounds for each document. */
const WINDOWS_IN_ALL = 240;
const MAX_WINDOWS = 8;
const MAX_WORDS = 6400;
const MIN_WORDS_ALONG = 200;
const MAX_WINDOWS_ALONG = 40;

/** From one character of a text to another. */
export type Span = [start: number, end: number];

export interface CorpusTexts {
  texts: string[];
  words: number[];
  /** The words of each length class's windows. Class 0 is the whole documents, and has their median. */
  lengths: number[];
  /** Document × length class from 1 on × window. */
  windows: Span[][][];
  /** By document: what stands for it in class 0, if not all of it. */
  shortened?: (Span | undefined)[];
}

export function cutWindows(texts: string[]): CorpusTexts {
  const starts = texts.map(wordStarts);
  const words = starts.map((own) => own.length);
  const typical = median(words);
  const lengths = LENGTHS.filter((length) => length * Math.SQRT2 <= typical);
  const usual = Math.max(1, Math.min(MAX_WINDOWS, Math.round(WINDOWS_IN_ALL / texts.length)));
  return {
    texts,
    words,
    lengths: [typical, ...lengths],
    windows: texts.map((text, document) =>
      lengths.map((length) => windowsOf(text, length, Math.min(usual, MAX_WORDS / length), starts[document])),
    ),
  };
}

/** Up to `count` windows that do not overlap, evenly spread. A shorter text is its own window. */
export function windowsOf(text: string, length: number, count: number, starts = wordStarts(text)): Span[] {
  const room = Math.floor(starts.length / length);
  if (room === 0) return [[0, text.length]];
  return evenlySpread(room, count).map((place) => [
    starts[place * length],
    starts[(place + 1) * length] ?? text.length,
  ]);
}

export function knownWindows(
  { texts, windows, shortened }: CorpusTexts,
  hasWindows: boolean,
  documents = range(texts.length),
): KnownWindow[] {
  return documents.flatMap((document) => [
    {
      document,
      lengthClass: 0,
      isWhole: !shortened?.[document],
      text: texts[document].slice(...(shortened?.[document] ?? [0])),
    },
    ...(hasWindows ? windows[document] : []).flatMap((spans, index) =>
      spans.map((span) => ({ document, lengthClass: index + 1, text: texts[document].slice(...span) })),
    ),
  ]);
}

/** The class whose length is nearest, as a ratio. */
export function lengthClassOf(words: number, lengths: readonly number[]): number {
  const distances = lengths.map((length) => Math.abs(ln(words / length)));
  return distances.indexOf(Math.min(...distances));
}

export interface PlacedWindow {
  firstWord: number;
  words: number;
  text: string;
}

/** Unless a user chooses others, equal windows that cover the text. Chosen ones touch, unless a step is given too. */
export function windowsAlong(text: string, given: Windowing): PlacedWindow[] {
  const starts = wordStarts(text);
  const count = Math.min(MAX_WINDOWS_ALONG, Math.floor(starts.length / MIN_WORDS_ALONG));
  if (!areChosen(given)) return equalWindows(text, count < 2 ? 0 : count);
  const { window = Math.floor(starts.length / Math.max(1, count)), windowStep = window } = given;
  assertFewWindows(starts.length, { window, windowStep });
  return windowStarts(starts.length, { window, windowStep }).map((start) => ({
    firstWord: start + 1,
    words: window,
    text: text.slice(starts[start], starts[start + window]),
  }));
}

/** So many equal windows that cover the text. */
export function equalWindows(text: string, count: number): PlacedWindow[] {
  const starts = wordStarts(text);
  const edge = (part: number): number => Math.floor((starts.length * part) / count);
  return range(count).map((part) => ({
    firstWord: edge(part) + 1,
    words: edge(part + 1) - edge(part),
    text: text.slice(starts[edge(part)], starts[edge(part + 1)]),
  }));
}
