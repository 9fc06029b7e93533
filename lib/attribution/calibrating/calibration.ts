import { groupBy } from '../../general/groups.js';
import type { KnownWindow, LeftOut, Scored } from '../../methods/method.js';
import type { Calibrator } from '../../metrics/logistic.js';
import { range } from '../../numeric/elementary.js';
import { type Authorship, documentCounts } from '../corpus/authorship.js';
import type { Fitting } from '../corpus/resolve.js';
import { countEvidence, type EvidenceCounts, featuresIn, learnEvidence } from '../evidence/known-evidence.js';
import { SCORE_FEATURES } from './features.js';
import { type HeldOutWindow, judgeHeldOut } from './held-out.js';
import { type Control, nearestStrangers } from './nearest-strangers.js';
import { ranked, type Scale, type ScoredWindow, type Scores, standardise } from './standard-scores.js';
import { type CommonWords, commonWordsOf } from '../corpus/tested.js';
import { type NamingRecord, type PairRecord, trackRecord } from './track-record.js';
import { type CorpusTexts, knownWindows } from '../corpus/windows.js';

/** Without one of two authors, nobody is left to tell the other from. */
const MIN_AUTHORS = 3;

/** The left-out scores of one task. */
export interface Shard extends LeftOut {
  scored: number[];
  windows: Pick<KnownWindow, 'document' | 'lengthClass'>[];
}

/** All that is known about texts of one length. A corpus too small to calibrate has only the scale. */
export interface LengthCalibration extends Scale {
  words: number;
  calibrated?: { calibrator: Calibrator; pairs: PairRecord; naming: NamingRecord };
  /** With a library: for each candidate, its works that score highest, each left out. */
  nearest?: Control[][];
}

/** Leave-one-out on the whole documents. Each list of lists is validated author × document. */
export interface HeldOut {
  scores: number[][];
  log10Lr: number[][];
  decisions: boolean[][];
  /** For each document, the validated author who comes first. */
  first: number[];
  /** The same among all who can be named. */
  firstOfAll?: number[];
}

export interface Calibration extends EvidenceCounts {
  /** Empty if the corpus is too small even for a scale. */
  byLength: LengthCalibration[];
  /** The name of each slope of the calibrators. */
  features: string[];
  /** Whether strangers were scored by models without them. If not, the ratios assume that the author is a candidate. */
  hasStrangers: boolean;
  /** If the corpus is not Latin, what tells its language. */
  commonWords?: CommonWords;
  /** With a library: the corpus's authorship and the library's together. */
  joint?: Authorship;
}

export type CalibrationRules = Omit<Fitting, 'method' | 'options'>;

export function calibrate(
  shards: Shard[],
  corpus: CorpusTexts,
  { authorship, isLatin, takesEvidence }: CalibrationRules,
): Calibration & { heldOut?: HeldOut } {
  const { authorOf, authors, shortfall } = authorship;
  const counts = isLatin ? countEvidence(corpus.texts) : {};
  const known = takesEvidence && !shortfall ? learnEvidence(counts, authorOf) : undefined;
  const features = [...SCORE_FEATURES, ...(known ? featuresIn(counts) : [])];
  const hasStrangers =
    authors.length >= MIN_AUTHORS && shards.length > 0 && shards.every(({ absent }) => absent);
  const all = knownWindows(corpus, true);
  let heldOut: HeldOut | undefined;
  const byLength = gather(shards, authorship, hasStrangers).map((windows, lengthClass): LengthCalibration => {
    const { scale, z, absent } = standardise(windows, authorship);
    const words = corpus.lengths[lengthClass];
    if (shortfall) return { words, ...scale };
    const texts = all.filter((window) => window.lengthClass === lengthClass);
    const standard = windows.map(({ document }, at) => {
      const testimony = known?.(texts[at].text, document);
      const evidence = testimony && authors.map((_, author) => testimony.features(author));
      return { document, z: z[at], absent: absent[at], evidence };
    });
    const { calibrator, judged } = judgeHeldOut(standard, authorship, lengthClass === 0, features);
    if (lengthClass === 0) heldOut = heldOutOf(windows, judged, authorship);
    const nearest = nearestStrangers(texts, absent, authorship, { calibrator, features, known });
    return {
      words,
      ...scale,
      nearest,
      calibrated: { calibrator, ...trackRecord(judged, authorship, hasStrangers) },
    };
  });
  return {
    byLength,
    features,
    hasStrangers,
    ...counts,
    commonWords: isLatin ? undefined : commonWordsOf(corpus.texts),
    heldOut,
  };
}

/** Joins the shards into length class × window, by document. An author's only document leaves them without a verifier. */
function gather(shards: Shard[], authorship: Authorship, hasStrangers: boolean): ScoredWindow[][] {
  const { authors, authorOf } = authorship;
  const sizes = documentCounts(authorship);
  const blank = (): Scores => ({ scores: authors.map(() => NaN), standardised: authors.map(() => NaN) });
  const classes: ScoredWindow[][][] = [];
  for (const { scored, windows, absent, ...present } of shards) {
    for (const rows of groupBy(
      range(windows.length),
      (row) => `${windows[row].lengthClass} ${windows[row].document}`,
    ).values()) {
      const { lengthClass, document } = windows[rows[0]];
      const own = ((classes[lengthClass] ??= [])[document] ??= rows.map(() => ({
        document,
        ...blank(),
        absent: hasStrangers ? blank() : undefined,
      })));
      const copy = (source: Scored, row: number, target: Scores): void => {
        for (const key of ['scores', 'standardised'] as const)
          scored.forEach((author, column) => {
            if (source[key] && (author !== authorOf[document] || sizes[author] > 1))
              target[key]![author] = source[key].values[row * scored.length + column];
          });
      };
      rows.forEach((row, window) => {
        copy(present, row, own[window]);
        if (hasStrangers) copy(absent!, row, own[window].absent!);
      });
    }
  }
  return classes.map((documents) => documents.flat());
}

/** Of the corpus's own documents and authors. */
function heldOutOf(windows: ScoredWindow[], all: HeldOutWindow[], authorship: Authorship): HeldOut {
  const { ownDocuments, ownAuthors = Infinity } = authorship.library ?? {};
  const judged = all.slice(0, ownDocuments);
  const validated = authorship.validated.filter((author) => author < ownAuthors);
  return {
    scores: validated.map((author) => judged.map((_, document) => windows[document].scores[author])),
    log10Lr: validated.map((author) => judged.map(({ log10Lr }) => log10Lr[author])),
    decisions: validated.map((author) => judged.map(({ decisions }) => decisions![author])),
    first: judged.map(({ z, logOdds }) => ranked(validated, z, logOdds)[0]),
    firstOfAll: judged.map(({ z, logOdds }) => ranked(authorship.candidates, z, logOdds)[0]),
  };
}
