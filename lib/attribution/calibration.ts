import { groupBy } from '../general/groups.js';
import type { KnownWindow, LeftOut } from '../methods/method.js';
import type { Calibrator } from '../metrics/logistic.js';
import { range } from '../numeric/elementary.js';
import { type Matrix, rowOf } from '../numeric/matrix.js';
import { type Authorship, documentCounts } from './authorship.js';
import { type HeldOutWindow, judgeHeldOut } from './held-out.js';
import { ranked, type Scale, type ScoredWindow, standardise } from './standard-scores.js';
import { type NamingRecord, namingRecord, type PairRecord, pairRecord } from './track-record.js';

/** The left-out scores of one task. */
export interface Shard extends LeftOut {
  scored: number[];
  windows: Pick<KnownWindow, 'document' | 'lengthClass'>[];
}

/** All that is known about texts of one length. A corpus too small to calibrate has only the scale. */
export interface LengthCalibration extends Scale {
  words: number;
  calibrated?: { calibrator: Calibrator; pairs: PairRecord; naming: NamingRecord };
}

/** Leave-one-out on the whole documents. Each list of lists is validated author × document. */
export interface HeldOut {
  scores: number[][];
  log10Lr: number[][];
  decisions: boolean[][];
  /** For each document, the validated author who comes first. */
  first: number[];
}

/** One calibration for each of the `lengths`, or none if the corpus is too small even for a scale. */
export function calibrate(
  shards: Shard[],
  authorship: Authorship,
  lengths: readonly number[],
): { byLength: LengthCalibration[]; heldOut?: HeldOut } {
  const { authorOf, validated } = authorship;
  let heldOut: HeldOut | undefined;
  const byLength = gather(shards, authorship).map((windows, lengthClass): LengthCalibration => {
    const { scale, z } = standardise(windows, authorship);
    if (authorship.shortfall) return { words: lengths[lengthClass], ...scale };
    const { calibrator, judged } = judgeHeldOut(
      windows.map(({ document }, window) => ({ document, z: z[window] })),
      authorship,
      lengthClass === 0,
    );
    if (lengthClass === 0) heldOut = heldOutOf(windows, judged, validated);
    const outcomes = judged.flatMap((window) =>
      validated.map((author) => ({
        isTrue: authorOf[window.document] === author,
        z: window.z[author],
        log10Lr: window.log10Lr[author],
      })),
    );
    return {
      words: lengths[lengthClass],
      ...scale,
      calibrated: { calibrator, pairs: pairRecord(outcomes), naming: namingRecord(judged, authorship) },
    };
  });
  return { byLength, heldOut };
}

/** Joins the shards into length class × window, by document. An author's only document leaves them without a verifier. */
function gather(shards: Shard[], authorship: Authorship): ScoredWindow[][] {
  const { authors, authorOf } = authorship;
  const sizes = documentCounts(authorship);
  const blank = (): number[] => authors.map(() => NaN);
  const classes: ScoredWindow[][][] = [];
  for (const { scored, windows, scores, standardised } of shards) {
    for (const rows of groupBy(
      range(windows.length),
      (row) => `${windows[row].lengthClass} ${windows[row].document}`,
    ).values()) {
      const { lengthClass, document } = windows[rows[0]];
      const own = ((classes[lengthClass] ??= [])[document] ??= rows.map(() => ({
        document,
        scores: blank(),
        standardised: standardised && blank(),
      })));
      const copy = (source: Matrix, row: number, target: number[]): void =>
        rowOf(source, row).forEach((value, column) => {
          if (scored[column] !== authorOf[document] || sizes[scored[column]] > 1)
            target[scored[column]] = value;
        });
      rows.forEach((row, window) => {
        copy(scores, row, own[window].scores);
        if (standardised) copy(standardised, row, own[window].standardised!);
      });
    }
  }
  return classes.map((documents) => documents.flat());
}

const heldOutOf = (windows: ScoredWindow[], judged: HeldOutWindow[], validated: number[]): HeldOut => ({
  scores: validated.map((author) => windows.map(({ scores }) => scores[author])),
  log10Lr: validated.map((author) => judged.map(({ log10Lr }) => log10Lr[author])),
  decisions: validated.map((author) => judged.map(({ decisions }) => decisions![author])),
  first: judged.map(({ z }) => ranked(validated, z)[0]),
});
