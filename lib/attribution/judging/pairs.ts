// Are two texts by one hand? The score is calibrated on pairs of the corpus's own documents, cut to the same lengths.
import { groupBy, without } from '../../general/groups.js';
import type { Method, Problem } from '../../methods/method.js';
import { fitCalibrator, log10RatioOf } from '../../metrics/logistic.js';
import type { Examples } from '../../numeric/log-loss.js';
import { aucOf, ratioCost } from '../../metrics/ratios.js';
import { asinh, mean, range } from '../../numeric/elementary.js';
import { seededRandom } from '../../numeric/random.js';
import { countWords } from '../../text/words.js';
import { type Answer, answerTo, type AttributionVerdict, verdictOf } from '../answers.js';
import { type Authorship, MIN_PAIRS } from '../corpus/authorship.js';
import { type ClosePair, closePair } from './close-pair.js';
import type { Attribution } from './attribution.js';
import { meanRatio, testedWindows, type Untested } from '../corpus/tested.js';
import { type PairRecord, pairRecord } from '../calibrating/track-record.js';
import { type CorpusTexts, windowsOf } from '../corpus/windows.js';

const GROUPS = 10;
/** A pair by two hands is scored without both, and what is left must still show how authors differ. */
const MIN_AUTHORS = 4;

export interface PairQuestion {
  first: string;
  second: string;
  /** Authors of the corpus who may have written one of the two. */
  without: string[];
  /** Of the two. An author who gets a yes for either is left out as well. */
  attributions: Attribution[];
  isLatin: boolean;
  /** How many pairs of each kind to calibrate on, at most. */
  pairs: number;
}

export interface Comparison extends ClosePair {
  words: number[];
  score: number;
  log10Lr: number | null;
  answer: Answer;
  without: string[];
  /** z is the score measured against the corpus's pairs by two hands. */
  calibrated?: { z: number; pairs: PairRecord; auc: number; cllr: number };
  /** What to add to the corpus, if it is too small to calibrate. */
  shortfall?: string;
  /** Whether a library gave pairs too. */
  hasLibrary?: boolean;
  /** Whether there were no rivals at all. */
  isAlone?: boolean;
  verdict: AttributionVerdict;
  /** Why there is no ratio of either kind. */
  untested?: Untested;
}

interface KnownPair {
  documents: [number, number];
  isTrue: boolean;
  weight: number;
}

export function comparePair(
  method: Method,
  problem: Problem,
  authorship: Authorship,
  corpus: CorpusTexts,
  question: PairQuestion,
): Comparison {
  const { first, second, attributions } = question;
  const untested = attributions.find((each) => each.untested)?.untested;
  const close =
    question.isLatin && !untested ? closePair([first, second], question.without) : { closeLog10Lr: null };
  const found = againstCorpus(method, problem, authorship, corpus, question);
  const own = untested ? { ...without(found, 'calibrated'), log10Lr: null, answer: answerTo(null) } : found;
  return { ...own, verdict: verdictOf({ ...own, ...close }), ...close, untested };
}

function againstCorpus(
  method: Method,
  problem: Problem,
  authorship: Authorship,
  { texts, lengths }: CorpusTexts,
  question: PairQuestion,
): Omit<Comparison, 'verdict' | 'closeLog10Lr'> {
  const { first, second } = question;
  const likely = question.attributions
    .flatMap(({ candidates, neighbours = [] }) => [candidates[0], ...neighbours.slice(0, 1)])
    .flatMap(({ author, log10Lr }) => (answerTo(log10Lr) === 'yes' ? author : []));
  // One author must stay, or nothing is left to tell what is usual.
  const without = [...new Set([...question.without, ...likely])]
    .filter((author) => authorship.authors.includes(author))
    .sort()
    .slice(0, authorship.authors.length - 1);
  const words = [first, second].map((text) => countWords(text));
  const known = knownPairs(authorship, question.pairs);
  const counts = [true, false].map((kind) => known.filter(({ isTrue }) => isTrue === kind).length);
  const isEnough = Math.min(...counts) >= MIN_PAIRS && authorship.authors.length >= MIN_AUTHORS;
  const used = isEnough ? known : [];
  // The shorter comes first, so that the order in which the two are given plays no part.
  const asked =
    words[0] < words[1] || (words[0] === words[1] && first <= second) ? [first, second] : [second, first];
  // Longer texts than the corpus has are judged in windows, whose ratios are averaged.
  const [ofFirst, ofSecond] = asked.map((text) => testedWindows(text, isEnough ? lengths[0] : Infinity));
  const parts = range(Math.max(ofFirst.length, ofSecond.length)).map((at) => [
    ofFirst[at % ofFirst.length],
    ofSecond[at % ofSecond.length],
  ]);
  const windows = parts[0]
    .map((text) => countWords(text))
    .map((length) => texts.map((text) => text.slice(...windowsOf(text, length, 1)[0])));
  const removed = without.map((author) => authorship.authors.indexOf(author));
  const scores = method.compare!(problem, [
    ...[asked, ...parts].map(([x, y]) => ({ first: x, second: y, without: removed })),
    ...used.map(({ documents: [x, y] }) => ({
      first: windows[0][x],
      second: windows[1][y],
      without: [...new Set([authorship.authorOf[x], authorship.authorOf[y]])],
    })),
  ]);
  const [score, ...partScores] = scores.splice(0, 1 + parts.length);
  if (!isEnough) {
    const shortfall =
      `a ratio needs ${MIN_AUTHORS} authors, and ${MIN_PAIRS} pairs of documents by one hand and by two. It has ${authorship.authors.length} authors, and ` +
      `${counts[0]} and ${counts[1]} such pairs: add authors and works, or split long works into their books`;
    return { words, score, log10Lr: null, answer: 'undecided', without, shortfall };
  }

  const strangers = scores.filter((_, pair) => !used[pair].isTrue);
  const centre = mean(strangers);
  const deviation = Math.sqrt(mean(strangers.map((value) => (value - centre) * (value - centre)))) || 1;
  const zOf = (value: number): number => (value - centre) / deviation;
  const ratioAmong = (isKept: (pair: KnownPair) => boolean): ((value: number) => number) => {
    const examples: Examples = {
      features: [Float64Array.from(scores, (value) => asinh(zOf(value)))],
      truth: Uint8Array.from(used, ({ isTrue }) => Number(isTrue)),
      weights: Float64Array.from(used, (pair) => (isKept(pair) ? pair.weight : 0)),
    };
    const calibrator = fitCalibrator(examples, documentsBehind(used.filter(isKept)));
    return (value) => log10RatioOf(calibrator, [asinh(zOf(value))]);
  };
  const groupOf = new Map(used.map((pair, index) => [pair, index % GROUPS]));
  const heldOut = range(GROUPS).map((group) => ratioAmong((pair) => groupOf.get(pair) !== group));
  const outcomes = used.map(({ isTrue }, pair) => ({
    isTrue,
    z: zOf(scores[pair]),
    log10Lr: heldOut[pair % GROUPS](scores[pair]),
  }));
  const costOf = (kind: boolean): number =>
    mean(outcomes.filter(({ isTrue }) => isTrue === kind).map((pair) => ratioCost(pair.log10Lr, kind)));
  const log10Lr = meanRatio(partScores.map(ratioAmong(() => true)));
  return {
    words,
    score,
    log10Lr,
    answer: answerTo(log10Lr),
    without,
    calibrated: {
      z: zOf(mean(partScores)),
      pairs: pairRecord(outcomes),
      auc: aucOf(
        scores,
        used.map(({ isTrue }) => isTrue),
      )(),
      cllr: mean([true, false].map(costOf)),
    },
  };
}

/** A document is in many pairs, which are therefore not independent. */
function documentsBehind(pairs: KnownPair[]): [number, number] {
  const count = (kind: boolean): number =>
    new Set(pairs.flatMap(({ isTrue, documents }) => (isTrue === kind ? documents : []))).size;
  return [count(true), count(false)];
}

/** A seeded sample in which a prolific author weighs no more than another. A miscellany gives no pair by one hand. */
function knownPairs({ authorOf, validated }: Authorship, most: number): KnownPair[] {
  const random = seededRandom(1);
  const byAuthor = groupBy(range(authorOf.length), (document) => authorOf[document]);
  const sample = (
    count: number,
    size: number,
    draw: () => [number, number] | undefined,
  ): [number, number][] => {
    const drawn = new Map<string, [number, number]>();
    // So many tries find every pair of a small corpus.
    for (let tries = 20 * Math.min(count, size * size); tries > 0 && drawn.size < count; tries--) {
      const pair = draw();
      if (pair) drawn.set(pair.toSorted().join(), pair);
    }
    return [...drawn.values()];
  };
  const pick = <Item>(items: Item[]): Item => items[random(items.length)];
  const same = validated.map((author) => {
    const own = byAuthor.get(author)!;
    return sample(Math.ceil(most / validated.length), own.length, () => {
      const x = pick(own);
      const y = pick(own);
      return x === y ? undefined : [x, y];
    });
  });
  const groups = [...byAuthor.values()];
  const different = sample(most, authorOf.length, () => {
    const x = pick(pick(groups));
    const y = pick(pick(groups));
    return authorOf[x] === authorOf[y] ? undefined : [x, y];
  });
  const typical = mean(same.map((own) => own.length));
  return [
    ...same.flatMap((own) =>
      own.map((documents) => ({ documents, isTrue: true, weight: typical / own.length })),
    ),
    ...different.map((documents) => ({ documents, isTrue: false, weight: 1 })),
  ];
}
