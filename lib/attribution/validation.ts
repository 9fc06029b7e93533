// The steps from texts to left-out scores. The stages take them as tasks, and the API in one go.
import type { Method, Problem, ReadingOptions } from '../methods/method.js';
import { calibrate, type Shard } from './calibration.js';
import type { Lineup } from './lineup.js';
import { type CorpusTexts, probesOf } from './windows.js';

/** One for each of the lineup's parts. */
export function poseProblems(
  method: Method,
  { texts }: CorpusTexts,
  { authorOf, parts }: Lineup,
  { tagger, ...options }: ReadingOptions,
): Problem[] {
  const features = method.featurise(texts, { ...options, tagger });
  return parts.map((scored) => {
    const problem = { features, authorOf, scored, options };
    return { ...problem, selection: method.select?.(problem) };
  });
}

export function leaveOutShard(
  method: Method,
  problem: Problem,
  corpus: CorpusTexts,
  hasWindows: boolean,
  documents?: number[],
): Shard {
  const probes = probesOf(corpus, hasWindows, documents);
  return {
    scored: problem.scored,
    probes: probes.map(({ document, rung }) => ({ document, rung })),
    ...method.leaveOut(problem, probes),
  };
}

export function validate(
  method: Method,
  problems: Problem[],
  corpus: CorpusTexts,
  lineup: Lineup,
  hasWindows: boolean,
): ReturnType<typeof calibrate> {
  const shards = lineup.hasScale
    ? problems.map((problem) => leaveOutShard(method, problem, corpus, hasWindows))
    : [];
  return calibrate(shards, lineup, corpus.lengths);
}
