import { groupBy } from '../../general/groups.js';
import { asinh, exp, mean } from '../../numeric/elementary.js';
import { type Answer, answerTo, canBeNamed, ratioOf } from '../answers.js';
import { type Authorship, documentCounts } from '../corpus/authorship.js';
import type { HeldOutWindow, Judgement } from './held-out.js';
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
  /** False pairs again, with the true author out of the corpus. */
  strangerPairs?: Record<Answer, number>;
  distribution: { from: number; to: number; truePairs: number; falsePairs: number }[];
  /** With both kinds of pair weighing the same: the share of true ones that the ratios promise, and the share found. */
  reliability: { promised: number; found: number; pairs: number }[];
}

/** What naming one author gave: for texts whose author had other documents in the corpus, and for texts whose author had none. */
export interface NamingRecord {
  present: { right: number; wrong: number; undecided: number };
  absent: { wrong: number; undecided: number };
}

export function pairRecord(outcomes: Outcome[]): PairRecord {
  const ofKind = (some: Outcome[], isTrue: boolean): Outcome[] =>
    some.filter((outcome) => outcome.isTrue === isTrue);
  const truePairs = ofKind(outcomes, true);
  const falsePairs = ofKind(outcomes, false);
  const binned = (binOf: (outcome: Outcome) => number): [number, Outcome[]][] =>
    [...groupBy(outcomes, binOf)].sort(([a], [b]) => a - b);
  const sinh = (x: number): number => (exp(x) - exp(-x)) / 2;
  const weightOf = ({ isTrue }: Outcome): number => 1 / (isTrue ? truePairs : falsePairs).length;
  return {
    truePairs: countAnswers(truePairs),
    falsePairs: countAnswers(falsePairs),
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

function countAnswers(outcomes: Outcome[]): Record<Answer, number> {
  const counts = { yes: 0, undecided: 0, no: 0 };
  for (const { log10Lr } of outcomes) counts[answerTo(log10Lr)]++;
  return counts;
}

/** Without `hasStrangers`, only an author's one document is a stranger's when it is left out. */
export function trackRecord(
  windows: HeldOutWindow[],
  authorship: Authorship,
  hasStrangers: boolean,
): { pairs: PairRecord; naming: NamingRecord } {
  const { authorOf, validated } = authorship;
  const candidates = [...new Set([...authorship.candidates, ...validated])];
  const sizes = documentCounts(authorship);
  const outcomesOf = ({ z, log10Lr }: Judgement, own: number): Outcome[] =>
    validated.flatMap((author) =>
      Number.isNaN(z[author]) ? [] : { isTrue: author === own, z: z[author], log10Lr: log10Lr[author] },
    );
  const namedIn = ({ z, logOdds, log10Lr }: Judgement): number | undefined => {
    if (!candidates.some((author) => answerTo(log10Lr[author]) === 'yes')) return undefined;
    const order = ranked(candidates, z, logOdds);
    return order.length > 0 && canBeNamed(order.map((author) => log10Lr[author])) ? order[0] : undefined;
  };
  const strangers = windows.filter(({ document }) => hasStrangers || sizes[authorOf[document]] === 1);
  const wrong = strangers.filter(({ absent }) => namedIn(absent) !== undefined).length;
  const present = { right: 0, wrong: 0, undecided: 0 };
  for (const window of windows.filter(({ document }) => validated.includes(authorOf[document]))) {
    const named = namedIn(window);
    present[named === undefined ? 'undecided' : named === authorOf[window.document] ? 'right' : 'wrong']++;
  }
  return {
    pairs: {
      ...pairRecord(windows.flatMap((window) => outcomesOf(window, authorOf[window.document]))),
      strangerPairs: countAnswers(
        strangers.flatMap(({ absent, document }) => outcomesOf(absent, authorOf[document])),
      ),
    },
    naming: { present, absent: { wrong, undecided: strangers.length - wrong } },
  };
}
