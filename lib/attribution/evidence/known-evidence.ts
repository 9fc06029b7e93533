import type { Testimony } from './evidence.js';
import { habits } from './habits.js';

/** Every kind of evidence, under the name that it has in calibrations. */
const KINDS = { habits };

type Name = keyof typeof KINDS;

/** For each kind, document × count. A corpus that is not Latin has none, and an older model lacks the newer kinds. */
export type EvidenceCounts = Partial<Record<Name, number[][]>>;

/** Hears a text, perhaps without one of the corpus's documents. */
export type KnownEvidence = (text: string, leftOut?: number) => Testimony;

const ALL = Object.keys(KINDS) as Name[];

const kindsIn = (counts: EvidenceCounts): Name[] => ALL.filter((name) => counts[name]);

const byKind = <Value>(names: Name[], valueOf: (name: Name) => Value): Partial<Record<Name, Value>> =>
  Object.fromEntries(names.map((name) => [name, valueOf(name)]));

export const countEvidence = (texts: string[]): EvidenceCounts =>
  byKind(ALL, (name) => texts.map(KINDS[name].count));

/** The counts of some texts, and then those of the `kept` documents among others that were counted before. */
export const countBefore = (texts: string[], others: EvidenceCounts, kept: number[]): EvidenceCounts =>
  byKind(kindsIn(others), (name) => [
    ...texts.map(KINDS[name].count),
    ...kept.map((at) => others[name]![at]),
  ]);

export const featuresIn = (counts: EvidenceCounts): string[] =>
  kindsIn(counts).flatMap((name) => KINDS[name].features);

export function learnEvidence(
  counts: EvidenceCounts,
  authorOf: readonly number[],
): KnownEvidence | undefined {
  const names = kindsIn(counts);
  if (names.length === 0) return undefined;
  const hear = names.map((name) => KINDS[name].learn(counts[name]!, authorOf));
  return (text, leftOut) => {
    const heard = names.map((name, at) => hear[at](KINDS[name].count(text), leftOut));
    return {
      features: (author) => heard.reduce((all, { features }) => Object.assign(all, features(author)), {}),
    };
  };
}
