// The steps from texts to left-out scores. The stages take them as tasks, and the API in one go.
import type { Method, Problem, ReadingOptions } from '../../methods/method.js';
import type { Authorship } from '../corpus/authorship.js';
import { calibrate, type CalibrationRules, type Shard } from './calibration.js';
import { type CorpusTexts, knownWindows } from '../corpus/windows.js';

/** One for each of the authorship's parts. */
export function poseProblems(
  method: Method,
  { texts }: Pick<CorpusTexts, 'texts'>,
  { authorOf, parts }: Authorship,
  { tagger, ...options }: ReadingOptions,
  features = method.featurise(texts, { ...options, tagger }),
): Problem[] {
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
  const windows = knownWindows(corpus, hasWindows, documents);
  return {
    scored: problem.scored,
    windows: windows.map(({ document, lengthClass }) => ({ document, lengthClass })),
    ...method.leaveOut(problem, windows),
  };
}

export function validate(
  method: Method,
  problems: Problem[],
  corpus: CorpusTexts,
  rules: CalibrationRules,
  hasWindows: boolean,
): ReturnType<typeof calibrate> {
  const shards = rules.authorship.hasScale
    ? problems.map((problem) => leaveOutShard(method, problem, corpus, hasWindows))
    : [];
  return calibrate(shards, corpus, rules);
}
