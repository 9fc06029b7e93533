import { groupBy } from '../general/groups.js';
import { type Calibrator, type Examples, fitCalibrator, log10Ratio, logOddsOf } from '../metrics/logistic.js';
import { mean, range, sum } from '../numeric/elementary.js';
import { type Authorship, documentCounts } from './authorship.js';
import { evidenceOf } from './standard-scores.js';

/** Each document gets a calibrator of its own while that costs fewer pairs than this; after that, groups share one. */
const MAX_PAIRS_FITTED = 2_000_000;
const MIN_GROUPS = 10;
/** The even odds that naming gives to "none of these". */
const STRANGERS = 0.5;

/** A window of the corpus, judged by a calibrator that saw none of its document's pairs. Lists go by author. */
export interface HeldOutWindow {
  document: number;
  z: number[];
  log10Lr: number[];
  /** By the threshold that is best for F1. Only whole documents have them. */
  decisions?: boolean[];
}

export function judgeHeldOut(
  windows: { document: number; z: number[] }[],
  authorship: Authorship,
  isWhole: boolean,
): { calibrator: Calibrator; judged: HeldOutWindow[] } {
  const { authorOf, validated } = authorship;
  const evidence = windows.map(({ z }) => evidenceOf(z));
  const examples = examplesOf(windows, evidence, authorship);
  const pairsAmong = (documents: number[]): [number, number] => {
    const truePairs = documents.filter((document) => validated.includes(authorOf[document])).length;
    return [truePairs, documents.length * validated.length - truePairs];
  };
  const documents = range(authorOf.length);
  const calibrator = fitCalibrator(examples, pairsAmong(documents));
  const groups = Math.max(MIN_GROUPS, isWhole ? Math.floor(MAX_PAIRS_FITTED / examples.truth.length) : 0);

  const judged: HeldOutWindow[] = [];
  for (const [group, members] of groupBy(
    range(windows.length),
    (window) => windows[window].document % groups,
  )) {
    const rest = { ...examples, weights: examples.weights.slice() };
    for (const window of members)
      rest.weights.fill(0, 2 * window * validated.length, 2 * (window + 1) * validated.length);
    const own = fitCalibrator(
      rest,
      pairsAmong(documents.filter((document) => document % groups !== group)),
      calibrator,
    );
    const threshold = isWhole ? bestThreshold(rest, own) : undefined;
    for (const window of members) {
      const logOdds = evidence[window].map((features) => logOddsOf(own, features));
      judged[window] = {
        ...windows[window],
        log10Lr: logOdds.map((value) => log10Ratio(own, value)),
        decisions: threshold === undefined ? undefined : logOdds.map((value) => value > threshold),
      };
    }
  }
  return { calibrator, judged };
}

/**
 * Every author weighs the same, and so does every document within its author's pairs. True pairs average 1.
 * A false pair comes twice, the second time as if the true author were not in the corpus. Otherwise, where every document
 * has its author there, coming first would seem proof, and a stranger's text would go to whoever is nearest.
 */
function examplesOf(
  windows: { document: number; z: number[] }[],
  evidence: number[][][],
  authorship: Authorship,
): Examples {
  const { authorOf, validated } = authorship;
  const sizes = documentCounts(authorship);
  const typical = mean(validated.map((author) => sizes[author]));
  const byDocument = groupBy(windows, ({ document }) => document);
  const size = 2 * windows.length * validated.length;
  const examples = {
    features: [new Float64Array(size), new Float64Array(size)],
    truth: new Uint8Array(size),
    weights: new Float64Array(size),
  };
  let pair = 0;
  windows.forEach(({ document, z }, window) => {
    const own = authorOf[document];
    for (const [features, isStranger] of [
      [evidence[window], false],
      [evidenceOf(z.with(own, NaN)), true],
    ] as const) {
      for (const author of validated) {
        const share = author === own ? Number(!isStranger) : isStranger ? STRANGERS : 1 - STRANGERS;
        if (share > 0)
          features[author].forEach((value, feature) => (examples.features[feature][pair] = value));
        examples.truth[pair] = Number(author === own);
        examples.weights[pair++] = (share * typical) / (sizes[author] * byDocument.get(document)!.length);
      }
    }
  });
  return examples;
}

/** The log odds above which saying yes gives the best weighted F1: halfway between the last yes and the first no. */
function bestThreshold({ features, truth, weights }: Examples, calibrator: Calibrator): number {
  const logOdds = features[0].map((first, pair) => logOddsOf(calibrator, [first, features[1][pair]]));
  const order = range(truth.length)
    .filter((pair) => weights[pair] > 0)
    .sort((a, b) => logOdds[b] - logOdds[a]);
  const toFind = sum(order.map((pair) => truth[pair] * weights[pair]));
  let [found, claimed, bestF1, threshold] = [0, 0, 0, Infinity];
  for (let place = 0; place + 1 < order.length; place++) {
    const [pair, next] = [order[place], order[place + 1]];
    found += truth[pair] * weights[pair];
    claimed += weights[pair];
    const f1 = (2 * found) / (toFind + claimed);
    if (f1 > bestF1 && logOdds[pair] > logOdds[next])
      [bestF1, threshold] = [f1, (logOdds[pair] + logOdds[next]) / 2];
  }
  return threshold;
}
