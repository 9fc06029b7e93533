import { groupBy } from '../general/groups.js';
import { asinh, exp, mean } from '../numeric/elementary.js';
import { type Answer, answerTo, canBeNamed, ratioOf } from './answers.js';
import type { Authorship } from './authorship.js';
import type { HeldOutWindow } from './held-out.js';
import { ranked } from './standard-scores.js';

/** The width of a bar of the distributions, in asinh z. */
const BAR = 0.2;
/** The calibration plot groups the pairs by their log₁₀ ratio, at these edges. */
const RATIO_EDGES = [-1, -0.5, 0, 0.5, 1, 2];

/** A pair of known truth, judged without itself. */
export interface Outcome {
  isTrue: boolean;
  z: number;
  log10Lr: number;
}

export interface PairRecord {
  truePairs: Record<Answer, number>;
  falsePairs: Record<Answer, number>;
  distribution: { from: number; to: number; truePairs: number; falsePairs: number }[];
  /** With both kinds of pair weighing the same: the share of true ones that the ratios promise, and the share found. */
  reliability: { promised: number; found: number; pairs: number }[];
}

/** What naming one author gave: for texts whose author had other documents in the corpus, and for the rest. */
export interface NamingRecord {
  present: { right: number; wrong: number; undecided: number };
  absent: { wrong: number; undecided: number };
}

export function pairRecord(outcomes: Outcome[]): PairRecord {
  const ofKind = (some: Outcome[], isTrue: boolean): Outcome[] =>
    some.filter((outcome) => outcome.isTrue === isTrue);
  const [truePairs, falsePairs] = [ofKind(outcomes, true), ofKind(outcomes, false)];
  const answers = (some: Outcome[]): Record<Answer, number> => {
    const counts = { yes: 0, undecided: 0, no: 0 };
    for (const { log10Lr } of some) counts[answerTo(log10Lr)]++;
    return counts;
  };
  const binned = (binOf: (outcome: Outcome) => number): [number, Outcome[]][] =>
    [...groupBy(outcomes, binOf)].sort(([a], [b]) => a - b);
  const sinh = (x: number): number => (exp(x) - exp(-x)) / 2;
  const weightOf = ({ isTrue }: Outcome): number => 1 / (isTrue ? truePairs : falsePairs).length;
  return {
    truePairs: answers(truePairs),
    falsePairs: answers(falsePairs),
    distribution: binned(({ z }) => Math.floor(asinh(z) / BAR)).map(([bin, own]) => ({
      from: sinh(bin * BAR),
      to: sinh((bin + 1) * BAR),
      truePairs: ofKind(own, true).length,
      falsePairs: ofKind(own, false).length,
    })),
    reliability: binned(({ log10Lr }) => RATIO_EDGES.filter((edge) => edge <= log10Lr).length).map(
      ([, own]) => {
        const share = (valueOf: (outcome: Outcome) => number): number =>
          mean(own.map((outcome) => weightOf(outcome) * valueOf(outcome))) / mean(own.map(weightOf));
        return {
          promised: share(({ log10Lr }) => 1 / (1 + ratioOf(-log10Lr))),
          found: share(({ isTrue }) => Number(isTrue)),
          pairs: own.length,
        };
      },
    ),
  };
}

export function namingRecord(
  windows: HeldOutWindow[],
  { authorOf, candidates, validated }: Authorship,
): NamingRecord {
  const record = { present: { right: 0, wrong: 0, undecided: 0 }, absent: { wrong: 0, undecided: 0 } };
  for (const { document, z, log10Lr } of windows) {
    const order = ranked(candidates, z);
    const isNamed = canBeNamed(order.map((author) => log10Lr[author]));
    if (isNamed && order[0] === authorOf[document]) record.present.right++;
    else
      record[validated.includes(authorOf[document]) ? 'present' : 'absent'][
        isNamed ? 'wrong' : 'undecided'
      ]++;
  }
  return record;
}
