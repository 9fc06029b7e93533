import { groupBy } from '../general/groups.js';
import type { LeftOut, Probe } from '../methods/method.js';
import { range } from '../numeric/elementary.js';
import { type Matrix, rowOf } from '../numeric/matrix.js';
import { type HeldOutProbe, judgeHeldOut } from './held-out.js';
import { documentCounts, type Lineup } from './lineup.js';
import type { Calibrator } from './logistic.js';
import { ranked, type Scale, type ScoredProbe, standardise } from './standard-scores.js';
import { type NamingRecord, namingRecord, type PairRecord, pairRecord } from './track-record.js';

/** The left-out scores of one task. */
export interface Shard extends LeftOut {
  scored: number[];
  probes: Pick<Probe, 'document' | 'rung'>[];
}

/** All that is known about texts of one length. A corpus too small to calibrate has only the scale. */
export interface Rung extends Scale {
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

/** `lengths` are those of the rungs. There are no rungs if the corpus is too small even for a scale. */
export function calibrate(
  shards: Shard[],
  lineup: Lineup,
  lengths: readonly number[],
): { rungs: Rung[]; heldOut?: HeldOut } {
  const { authorOf, validated } = lineup;
  let heldOut: HeldOut | undefined;
  const rungs = gather(shards, lineup).map((probes, rung): Rung => {
    const { scale, z } = standardise(probes, lineup);
    if (lineup.shortfall) return { words: lengths[rung], ...scale };
    const { calibrator, judged } = judgeHeldOut(
      probes.map(({ document }, probe) => ({ document, z: z[probe] })),
      lineup,
      rung === 0,
    );
    if (rung === 0) heldOut = heldOutOf(probes, judged, validated);
    const outcomes = judged.flatMap((probe) =>
      validated.map((author) => ({
        isTrue: authorOf[probe.document] === author,
        z: probe.z[author],
        log10Lr: probe.log10Lr[author],
      })),
    );
    return {
      words: lengths[rung],
      ...scale,
      calibrated: { calibrator, pairs: pairRecord(outcomes), naming: namingRecord(judged, lineup) },
    };
  });
  return { rungs, heldOut };
}

/** Joins the shards into rung × probe, by document. An author's only document leaves them without a verifier. */
function gather(shards: Shard[], lineup: Lineup): ScoredProbe[][] {
  const { authors, authorOf } = lineup;
  const sizes = documentCounts(lineup);
  const blank = (): number[] => authors.map(() => NaN);
  const rungs: ScoredProbe[][][] = [];
  for (const { scored, probes, scores, standardised } of shards) {
    for (const rows of groupBy(
      range(probes.length),
      (row) => `${probes[row].rung} ${probes[row].document}`,
    ).values()) {
      const { rung, document } = probes[rows[0]];
      const windows = ((rungs[rung] ??= [])[document] ??= rows.map(() => ({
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
        copy(scores, row, windows[window].scores);
        if (standardised) copy(standardised, row, windows[window].standardised!);
      });
    }
  }
  return rungs.map((documents) => documents.flat());
}

const heldOutOf = (probes: ScoredProbe[], judged: HeldOutProbe[], validated: number[]): HeldOut => ({
  scores: validated.map((author) => probes.map(({ scores }) => scores[author])),
  log10Lr: validated.map((author) => judged.map(({ log10Lr }) => log10Lr[author])),
  decisions: validated.map((author) => judged.map(({ decisions }) => decisions![author])),
  first: judged.map(({ z }) => ranked(validated, z)[0]),
});
