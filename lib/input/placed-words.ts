// A text's words in levelled spelling, each with its place in the text as printed, so that it can be cited.
import { eachRespelt, foldAccents, foldSpelling } from './normalise.js';

/** With the halves of a word that is broken at the end of a line, and with an editor's brackets within it. */
const WORD = /[\p{L}\p{M}]+(?:(?:[-¬⸗][ \t]*\r?\n\s*(?=\p{Ll})|[[\]<>⟨⟩()](?=\p{L}))[\p{L}\p{M}]+)*/gu;
const OPENING_WORDS = 6;
/** So many words seldom come twice in a row nearby. */
const TELLING_WORDS = 3;

export interface Citation {
  /** From 1. */
  line: number;
  opening: string;
}

export class PlacedWords {
  readonly words: string[];
  private readonly runs: RegExpExecArray[];
  private readonly lines: number[] = [];

  constructor(readonly printed: string) {
    this.runs = [...printed.matchAll(WORD)];
    this.words = eachRespelt(
      this.runs.map(([word]) => (/[^A-Za-z]/.test(word) ? word.replace(/[^\p{L}\p{M}]+/gu, '') : word)),
      (all) => foldSpelling(foldAccents(all), 'levelled'),
    );
    let line = 1;
    let lineEnd = printed.indexOf('\n');
    for (const { index } of this.runs) {
      for (; lineEnd >= 0 && lineEnd < index; line++) lineEnd = printed.indexOf('\n', lineEnd + 1);
      this.lines.push(line);
    }
  }

  lineOf(word: number): number {
    return this.lines[word];
  }

  /** The characters of the words from one up to another. */
  spanOf(from: number, to: number): [number, number] {
    const last = this.runs[Math.min(to, this.runs.length) - 1];
    return [this.runs[from].index, last.index + last[0].length];
  }

  quote(from: number, to: number): string {
    return this.printed.slice(...this.spanOf(from, to)).replace(/\s+/g, ' ');
  }

  /** The place of these words, sought outwards from a guess. */
  find(sought: readonly string[], guess: number, reach = this.words.length): number | undefined {
    const fits = (at: number): boolean => sought.every((each, next) => this.words[at + next] === each);
    for (let step = 0; step < reach; step++) {
      if (fits(guess + step)) return guess + step;
      if (fits(guess - step)) return guess - step;
    }
    return undefined;
  }

  /** Cleaning drops and joins a few words, so a word of the cleaned text is sought from about where it would be. */
  placeOf(cleaned: readonly string[], word: number): number {
    const guess = Math.floor((word * this.words.length) / cleaned.length);
    return this.find(cleaned.slice(word, word + TELLING_WORDS), guess, this.words.length / 10) ?? guess;
  }

  cite(cleaned: readonly string[], word: number): Citation {
    const found = this.placeOf(cleaned, word);
    return { line: this.lines[found], opening: this.quote(found, found + OPENING_WORDS) };
  }
}
