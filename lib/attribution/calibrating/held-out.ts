import { groupBy } from '../../general/groups.js';
import { type Calibrator, fitCalibrator, log10Ratio, logOddsOf } from '../../metrics/logistic.js';
import { mean, range } from '../../numeric/elementary.js';
import type { Examples } from '../../numeric/log-loss.js';
import { type Matrix, matrixOf, rowOf } from '../../numeric/matrix.js';
import { type Authorship, documentCounts } from '../corpus/authorship.js';
import type { Features } from '../evidence/evidence.js';
import { bestThreshold } from './best-threshold.js';
import { featuresAmong, SCORE_FEATURES } from './features.js';

/** Each document gets a calibrator of its own while that costs fewer pairs than this; after that, groups share one. */
const MAX_PAIRS_FITTED = 2_000_000;
const MIN_GROUPS = 10;
/** The even odds that naming gives to "none of these". */
const STRANGERS = 0.5;

/** A window of the corpus. Lists go by author; `absent` is z from a model without the window's own. */
export interface StandardWindow {
  document: number;
  z: number[];
  absent: number[];
  evidence?: Features[];
}

export interface Judgement {
  z: number[];
  logOdds: number[];
  log10Lr: number[];
}

/** Judged by a calibrator that saw none of its document's pairs. */
export interface HeldOutWindow extends Judgement {
  document: number;
  absent: Judgement;
  /** By the threshold that is best for F1. Only whole documents have them. */
  decisions?: boolean[];
}

export function judgeHeldOut(
  windows: StandardWindow[],
  authorship: Authorship,
  isWhole: boolean,
  features = SCORE_FEATURES,
): { calibrator: Calibrator; judged: HeldOutWindow[] } {
  const { authorOf, validated } = authorship;
  const seen = windows.map(({ z, absent, evidence }) =>
    [z, absent]
      .map((scores) =>
        featuresAmong(features, scores, evidence && { features: (author) => evidence[author] }),
      )
      .map((ofAuthor) => matrixOf(range(z.length).map(ofAuthor))),
  );
  const { examples, forF1 } = examplesOf(windows, seen, authorship);
  // The pairs of one document are not independent, so it counts once on each side.
  const support = (documents: number[]): [number, number] => [
    documents.filter((document) => validated.includes(authorOf[document])).length,
    documents.filter((document) => validated.some((author) => author !== authorOf[document])).length,
  ];
  const documents = range(authorOf.length);
  const calibrator = fitCalibrator(examples, support(documents));
  const groups = Math.max(MIN_GROUPS, isWhole ? Math.floor(MAX_PAIRS_FITTED / examples.truth.length) : 0);

  const judged: HeldOutWindow[] = [];
  for (const [group, members] of groupBy(
    range(windows.length),
    (window) => windows[window].document % groups,
  )) {
    const rest = (all: Float64Array): Examples => {
      const weights = all.slice();
      for (const window of members)
        weights.fill(0, 2 * window * validated.length, 2 * (window + 1) * validated.length);
      return { ...examples, weights };
    };
    const others = documents.filter((document) => document % groups !== group);
    const own = fitCalibrator(rest(examples.weights), support(others), calibrator);
    const threshold = isWhole ? bestThreshold(rest(forF1), own) : undefined;
    for (const window of members) {
      const [present, absent] = [windows[window].z, windows[window].absent].map((z, side): Judgement => {
        const { values, columns } = seen[window][side];
        const logOdds = z.map((_, author) => logOddsOf(own, values, author * columns));
        return { z, logOdds, log10Lr: logOdds.map((value) => log10Ratio(own, value)) };
      });
      const decisions =
        threshold === undefined ? undefined : present.logOdds.map((value) => value > threshold);
      judged[window] = { document: windows[window].document, ...present, absent, decisions };
    }
  }
  return { calibrator, judged };
}

/**
 * Every author's documents weigh the same, as true pairs and as false ones. True pairs average 1. A false pair comes twice,
 * the second time without the true author: where every document has its author there, coming first would seem proof.
 * F1 is measured with all authors there, and counts each verifier the same, so its threshold has weights of its own.
 */
function examplesOf(
  windows: StandardWindow[],
  seen: Matrix[][],
  authorship: Authorship,
): { examples: Examples; forF1: Float64Array } {
  const { authorOf, validated } = authorship;
  const sizes = documentCounts(authorship);
  const typical = mean(validated.map((author) => sizes[author]));
  // A library's many far writers must not outweigh the corpus's own, who are the likelier rivals.
  const { ownAuthors = sizes.length } = authorship.library ?? {};
  const ofLibrary = validated.some((author) => author >= ownAuthors)
    ? 1
    : Math.min(1, ownAuthors / (sizes.length - ownAuthors));
  const byDocument = groupBy(windows, ({ document }) => document);
  const size = 2 * windows.length * validated.length;
  const features = range(seen[0][0].columns).map(() => new Float64Array(size));
  const truth = new Uint8Array(size);
  const weights = new Float64Array(size);
  const forF1 = new Float64Array(size);
  let pair = 0;
  windows.forEach(({ document }, window) => {
    const own = authorOf[document];
    seen[window].forEach((byAuthor, isAbsent) => {
      for (const author of validated) {
        const ofAuthor = rowOf(byAuthor, author);
        const isScored = !ofAuthor.some(Number.isNaN);
        const share = !isScored ? 0 : author === own ? 1 : isAbsent ? STRANGERS : 1 - STRANGERS;
        if (isScored) ofAuthor.forEach((value, feature) => (features[feature][pair] = value));
        truth[pair] = Number(author === own);
        forF1[pair] = isAbsent || (own >= ownAuthors && author < ownAuthors) ? 0 : 1 / sizes[author];
        weights[pair++] =
          (share * typical * (own < ownAuthors ? 1 : ofLibrary)) /
          (sizes[own] * byDocument.get(document)!.length);
      }
    });
  });
  return { examples: { features, truth, weights }, forF1 };
}
