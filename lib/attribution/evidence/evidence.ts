// Evidence is what every method's ratio takes beside its own score. All else reaches it through known-evidence.ts.

/** By name. Each rises as it speaks more for the author. */
export type Features = Record<string, number>;

/** What one text says about each author. */
export interface Testimony {
  features(author: number): Features;
}

export interface Evidence {
  /** The names of those that it gives the calibrator. */
  features: string[];
  /** All that is kept of a text. */
  count(text: string): number[];
  /** Learns the authors from each document's counts, and returns what hears a text, perhaps without one of the documents. */
  learn(
    known: readonly number[][],
    authorOf: readonly number[],
  ): (counts: number[], leftOut?: number) => Testimony;
}
