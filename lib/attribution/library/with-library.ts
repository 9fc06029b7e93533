// A corpus beside a library, whose works are further documents by writers who are no candidates.
import type { LibraryWork } from '../../library/strangers.js';
import { type MethodName, METHODS } from '../../methods/catalogue.js';
import type { Method, MethodOptions } from '../../methods/method.js';
import { median, range, sum } from '../../numeric/elementary.js';
import { type Matrix, rowOf } from '../../numeric/matrix.js';
import { passageCount } from '../../text/passages.js';
import { wordStarts } from '../../text/words.js';
import { assertFewPassages, type Authorship, joinedAuthorship } from '../corpus/authorship.js';
import type {
  Calibration,
  CalibrationRules,
  HeldOut,
  LengthCalibration,
} from '../calibrating/calibration.js';
import { countBefore, learnEvidence } from '../evidence/known-evidence.js';
import { nearestStrangers } from '../calibrating/nearest-strangers.js';
import { comparePair, type Comparison, type PairQuestion } from '../judging/pairs.js';
import { scaler, standardScores } from '../calibrating/standard-scores.js';
import { poseProblems, validate } from '../calibrating/validation.js';
import { type CorpusTexts, knownWindows, windowsOf } from '../corpus/windows.js';

export interface Shelf {
  works: LibraryWork[];
  corpus: CorpusTexts;
  /** The works that are strangers to this corpus. */
  kept: number[];
}

export interface Fitting extends CalibrationRules {
  method: MethodName;
  options: MethodOptions;
}

export interface Fitted extends Calibration {
  model: unknown;
  heldOut?: HeldOut;
}

/** The library's windows take the corpus's lengths, also where they stand for a whole document. */
export function joinedWith(
  own: CorpusTexts,
  { authorship, method }: Pick<Fitting, 'authorship' | 'method'>,
  { works, corpus: library, kept }: Shelf,
): { corpus: CorpusTexts; joint: Authorship } {
  const [usual, ...lengths] = own.lengths;
  const texts = kept.map((work) => library.texts[work]);
  const starts = texts.map(wordStarts);
  const windows = texts.map((text, at) => lengths.map((length) => windowsOf(text, length, 1, starts[at])));
  const shortened = texts.map((text, at) =>
    starts[at].length > 2 * usual ? windowsOf(text, Math.round(usual), 1, starts[at])[0] : undefined,
  );
  const words = [...own.words, ...starts.map(({ length }) => length)];
  assertFewPassages(sum(words.map(passageCount)), method, METHODS[method].maxPassages);
  return {
    joint: joinedAuthorship(
      authorship,
      kept.map((work) => works[work]),
      method,
    ),
    corpus: {
      texts: [...own.texts, ...texts],
      words,
      lengths: own.lengths,
      windows: [...own.windows, ...windows],
      shortened: [...own.texts.map(() => undefined), ...shortened],
    },
  };
}

/** Trains and calibrates on the corpus and the library together. */
export function fitTogether(
  method: Method,
  own: CorpusTexts,
  fitting: Fitting,
  shelf: Shelf,
  hasWindows: boolean,
): Fitted {
  const { corpus, joint } = joinedWith(own, fitting, shelf);
  const problems = poseProblems(method, corpus, joint, fitting.options);
  return {
    ...validate(method, problems, corpus, { ...fitting, authorship: joint }, hasWindows),
    joint,
    model: method.train(problems[0]),
  };
}

/**
 * For a corpus that is too small to calibrate. It takes the calibration that the library has of its own, and needs only a
 * scale for each author: what their verifier gives to the library's windows. `prepared` is from the method's shortcut.
 */
export function fitBeside(
  method: Method,
  { texts }: CorpusTexts,
  fitting: Fitting,
  { works, corpus: library, kept }: Shelf,
  { calibration, prepared }: { calibration: Calibration; prepared?: unknown },
): Fitted {
  const joint = joinedAuthorship(
    fitting.authorship,
    kept.map((work) => works[work]),
    fitting.method,
  );
  const { authorOf } = joint;
  const all = knownWindows(library, true);
  const placeOf = new Map(kept.map((work, at) => [work, texts.length + at]));
  const windows = all.flatMap((window) =>
    placeOf.has(window.document) ? { ...window, document: placeOf.get(window.document)! } : [],
  );
  const plainly = (): { model: unknown; scores: Matrix } => {
    const [problem] = poseProblems(
      method,
      { texts: [...texts, ...kept.map((work) => library.texts[work])] },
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

/** The library's works give further pairs, by one hand and by two. */
export function compareBeside(
  method: Method,
  own: CorpusTexts,
  fitting: Pick<Fitting, 'authorship' | 'method' | 'options'>,
  shelf: Shelf,
  question: PairQuestion,
): Comparison {
  const { corpus, joint } = joinedWith({ ...own, lengths: own.lengths.slice(0, 1) }, fitting, shelf);
  const lengths = [median(corpus.words)];
  const [problem] = poseProblems(method, corpus, joint, fitting.options);
  return { ...comparePair(method, problem, joint, { ...corpus, lengths }, question), hasLibrary: true };
}
