// Evidence is what every method's answer takes beside its own score. All else reaches it through known-evidence.ts.

/** By name. Each rises as it speaks more for the author. */
export type Features = Record<string, number>;

/** What one text says about each author. */
export interface Testimony<Shown> {
  features(author: number): Features;
  /** The ratio against a pupil, imitator or neighbour. Only one kind of evidence gives it. */
  closeLog10Lr?(author: number): number;
  /** Fields for the answer, from the text as the edition spells it. */
  explain(author: number, printed: string): Shown;
}

export interface Evidence<Shown> {
  /** The names of those that it gives the calibrator. */
  features: string[];
  /** All that is kept of a text. */
  count(text: string): number[];
  /** Learns the authors from each document's counts, and returns what hears a text, perhaps without one of the documents. */
  learn(
    known: readonly number[][],
    authorOf: readonly number[],
  ): (counts: number[], leftOut?: number) => Testimony<Shown>;
}
