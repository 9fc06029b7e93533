// A corpus beside a library, whose works are further documents by writers who are no candidates.
import type { LibraryWork } from '../../library/strangers.js';
import { METHODS } from '../../methods/catalogue.js';
import type { Method, Problem } from '../../methods/method.js';
import { median, range, sum } from '../../numeric/elementary.js';
import { type Matrix, rowOf } from '../../numeric/matrix.js';
import { passageCount } from '../../text/passages.js';
import { wordStarts } from '../../text/words.js';
import { assertFewPassages, type Authorship, joinedAuthorship } from '../corpus/authorship.js';
import type { Calibration, HeldOut, LengthCalibration } from '../calibrating/calibration.js';
import { countBefore, learnEvidence } from '../evidence/known-evidence.js';
import type { Fitting } from '../corpus/resolve.js';
import { nearestStrangers } from '../calibrating/nearest-strangers.js';
import { comparePair, type Comparison, type PairQuestion } from '../judging/pairs.js';
import { scaler, standardScores } from '../calibrating/standard-scores.js';
import { poseProblems, validate } from '../calibrating/validation.js';
import { type CorpusTexts, knownWindows, windowsOf } from '../corpus/windows.js';

export interface Library {
  works: LibraryWork[];
  corpus: CorpusTexts;
  /** The works that are strangers to this corpus. */
  kept: number[];
}

/** A way of training, with what it needs. `prepared` is from the method's shortcut, if it has one. */
export type Training =
  | { way: 'together'; hasWindows: boolean }
  | { way: 'borrowed'; calibration: Calibration; prepared?: unknown };

export interface Fitted extends Calibration {
  model: unknown;
  heldOut?: HeldOut;
}

export function fitWithLibrary(
  method: Method,
  own: CorpusTexts,
  fitting: Fitting,
  library: Library,
  training: Training,
): Fitted {
  if (training.way === 'borrowed') return fitBorrowing(method, own, fitting, library, training);
  const { corpus, joint, problem } = poseTogether(method, own, fitting, library);
  return {
    ...validate(method, [problem], corpus, { ...fitting, authorship: joint }, training.hasWindows),
    joint,
    model: method.train(problem),
  };
}

/** The library's works give further pairs, by one hand and by two. */
export function compareWithLibrary(
  method: Method,
  own: CorpusTexts,
  fitting: Fitting,
  library: Library,
  question: PairQuestion,
): Comparison {
  const { corpus, joint, problem } = poseTogether(method, own, fitting, library);
  const lengths = [median(corpus.words)];
  return { ...comparePair(method, problem, joint, { ...corpus, lengths }, question), hasLibrary: true };
}

/** The library's windows take the corpus's lengths, also where they stand for a whole document. */
function poseTogether(
  method: Method,
  own: CorpusTexts,
  fitting: Fitting,
  library: Library,
): { corpus: CorpusTexts; joint: Authorship; problem: Problem } {
  const [usual, ...lengths] = own.lengths;
  const texts = library.kept.map((work) => library.corpus.texts[work]);
  const starts = texts.map(wordStarts);
  const windows = texts.map((text, at) => lengths.map((length) => windowsOf(text, length, 1, starts[at])));
  const shortened = texts.map((text, at) =>
    starts[at].length > 2 * usual ? windowsOf(text, Math.round(usual), 1, starts[at])[0] : undefined,
  );
  const words = [...own.words, ...starts.map(({ length }) => length)];
  assertFewPassages(sum(words.map(passageCount)), fitting.method, METHODS[fitting.method].maxPassages);
  const joint = jointOf(fitting, library);
  const corpus = {
    texts: [...own.texts, ...texts],
    words,
    lengths: own.lengths,
    windows: [...own.windows, ...windows],
    shortened: [...own.texts.map(() => undefined), ...shortened],
  };
  return { corpus, joint, problem: poseProblems(method, corpus, joint, fitting.options)[0] };
}

const jointOf = ({ authorship, method }: Fitting, { works, kept }: Library): Authorship =>
  joinedAuthorship(
    authorship,
    kept.map((work) => works[work]),
    method,
  );

/** With the library's own calibration, each author needs only a scale: what their verifier gives to the library's windows. */
function fitBorrowing(
  method: Method,
  { texts }: CorpusTexts,
  fitting: Fitting,
  library: Library,
  { calibration, prepared }: Training & { way: 'borrowed' },
): Fitted {
  const { kept, corpus } = library;
  const joint = jointOf(fitting, library);
  const { authorOf } = joint;
  const all = knownWindows(corpus, true);
  const placeOf = new Map(kept.map((work, at) => [work, texts.length + at]));
  const windows = all.flatMap((window) =>
    placeOf.has(window.document) ? { ...window, document: placeOf.get(window.document)! } : [],
  );
  const plainly = (): { model: unknown; scores: Matrix } => {
    const [problem] = poseProblems(
      method,
      { texts: [...texts, ...kept.map((work) => corpus.texts[work])] },
      joint,
      fitting.options,
    );
    return { model: method.train(problem), scores: method.leaveOut(problem, windows).scores };
  };
  const { model, scores } =
    method.library?.fit(prepared, { texts, kept, authorOf, windows: all }) ?? plainly();
  const counts = countBefore(texts, calibration, kept);
  const known = fitting.takesEvidence ? learnEvidence(counts, authorOf) : undefined;
  const byLength = calibration.byLength.map(({ words, calibrated }, lengthClass): LengthCalibration => {
    const rows = range(windows.length).filter((row) => windows[row].lengthClass === lengthClass);
    const scored = rows.map((row) => ({
      document: windows[row].document,
      scores: Array.from(rowOf(scores, row)),
    }));
    const scale = scaler(scored, joint)([]);
    const z = scored.map((each) => standardScores(each.scores, scale).with(authorOf[each.document], NaN));
    const nearest = nearestStrangers(
      rows.map((row) => windows[row]),
      z,
      joint,
      { calibrator: calibrated!.calibrator, features: calibration.features, known },
    );
    return { words, ...scale, calibrated, nearest };
  });
  return { ...calibration, byLength, ...counts, joint: { ...joint, shortfall: undefined }, model };
}
