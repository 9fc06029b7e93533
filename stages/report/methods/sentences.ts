// The answers in plain words, for the page and for the commands.
import { answerTo, ratioOf } from '../../../lib/attribution/answers.js';
import { MAIN_METRICS, type Metric } from '../../../lib/attribution/benchmark.js';
import type { Benchmark } from '../../../lib/attribution/findings.js';
import { type Evidence, focusOf, strongestFirst } from '../../../lib/attribution/judge.js';
import type { PairRecord } from '../../../lib/attribution/track-record.js';
import { controlsAsHigh } from '../../../lib/attribution/warnings.js';
import { counted, listed, whole } from '../../../lib/general/phrases.js';
import { type MethodName, METHODS } from '../../../lib/methods/catalogue.js';
import { FOLDS } from '../../../lib/methods/shared/folds.js';
import type {
  AttributionResult,
  CalibrationResult,
  ComparisonResult,
  MethodResults,
} from '../../../schemas/source/methods/results.js';
import { decimal, NONE, signed, span } from '../shared/wording.js';

export type Calibrated = NonNullable<CalibrationResult['rungs'][number]['calibrated']>;

const FEW_CANDIDATES = 10;

export const METRIC_NAMES: Record<Metric, string> = {
  macroF1: 'macro-F1',
  microF1: 'micro-F1',
  auc: 'AUC',
  cllr: 'Cllr',
  attributionAccuracy: 'attribution accuracy',
  cAt1: 'c@1',
  f05u: 'F0.5u',
  brier: 'Brier',
};

export const GENRE_CAUTION =
  'A ratio compares an author with the others in this corpus. A stranger who writes in the author’s genre, or on their subject, can score high too: test that with texts by nobody in the corpus (--controls).';

const twoDigits = (value: number): string =>
  value < 9.95 ? value.toFixed(1) : whole(Number(value.toPrecision(2)));

/** Such as 28, or 1/4.5. */
export function ratioText(log10Lr: number | null): string {
  if (log10Lr === null) return NONE;
  const size = twoDigits(ratioOf(Math.abs(log10Lr)));
  // 9.97 is undecided, and must not look like 10.
  const shown = size === '10' && answerTo(log10Lr) === 'undecided' ? '9.9' : size;
  return log10Lr >= 0 || size === '1.0' ? shown : `1/${shown}`;
}

export const evidenceText = ({ log10Lr, score }: Evidence): string =>
  log10Lr === null ? `score ${signed(score)}` : `ratio ${ratioText(log10Lr)}`;

export const calibrationOf = (
  { calibrations }: MethodResults,
  { corpus, method }: { corpus: string; method: string },
): CalibrationResult => calibrations.find((each) => each.corpus === corpus && each.method === method)!;

export function attributionHeadline(attribution: AttributionResult): string {
  const { label, asked, best } = attribution;
  const { answer, log10Lr } = focusOf(attribution);
  if (log10Lr === null)
    return `${label}: ${asked ? `undecided for ${asked}` : 'none of these can be named'}, since the corpus is too small for a ratio.`;
  if (asked) return `${label}: ${answer} for ${asked}, ratio ${ratioText(log10Lr)}.`;
  return best ? `${label}: ${best}, ratio ${ratioText(log10Lr)}.` : `${label}: none of these can be named.`;
}

/** What the ratio means, and how far the method can be trusted at this length. */
export function attributionSentences(
  attribution: AttributionResult,
  { rungs, shortfall, unranked }: CalibrationResult,
): string[] {
  const { focus, asked, best, candidates, namingBar, rung, method } = attribution;
  const { log10Lr } = focusOf(attribution);
  const left =
    unranked.length > 0
      ? [
          `Not ranked, being a miscellany${METHODS[method].split === 'authors' ? ' or having only one document' : ''}: ${unranked.length > 5 ? counted(unranked.length, 'name') : listed(unranked)}.`,
        ]
      : [];
  if (log10Lr === null)
    return [
      `The ranking is by score alone, and its first may well be wrong. The corpus is too small to say how sure it is: ${shortfall}.`,
      ...controlSentences(attribution),
      ...left,
    ];
  const { calibrator, pairs, naming } = rungs[rung].calibrated!;
  const where = `On this corpus, with ${rung === 0 ? `its whole documents (typically ${counted(rungs[0].words, 'word')})` : `windows of ${whole(rungs[rung].words)} words`} left out in turn`;
  return [
    meaning(log10Lr, `${focus} wrote the text`, 'another writer like those in the corpus did') +
      limitNote(log10Lr, calibrator.log10Bounds),
    asked
      ? `The answer is yes from 10 up, and no from 1/10 down. Among all the candidates, ${best ?? 'none'} can be named.`
      : `To be named among ${counted(candidates.length, 'candidate')}, the first needs a ratio ${namingBar! < 10 ? 'of 10' : `above ${twoDigits(namingBar!)}`}.`,
    `${where}, ${asked ? answerRecord(pairs, 'the true author', 'a wrong author') : namingSentence(naming)}`,
    ...(log10Lr >= 1 && candidates.length < FEW_CANDIDATES
      ? [
          `With only ${counted(candidates.length, 'candidate')}, a text by a stranger often goes to whoever is nearest, which these counts hardly show.`,
        ]
      : []),
    ...controlSentences(attribution),
    ...left,
  ];
}

export function comparisonHeadline({ texts, answer, log10Lr, score }: ComparisonResult): string {
  const verdict = { yes: 'by one hand', no: 'not by one hand', undecided: 'undecided' }[answer];
  return `${listed(texts)}: ${verdict}, ${evidenceText({ log10Lr, score })}.`;
}

export function comparisonSentences({ log10Lr, without, calibrated, shortfall }: ComparisonResult): string[] {
  const left =
    without.length > 0
      ? [`The corpus was used without ${listed(without)}, who may have written one of the two.`]
      : [];
  if (log10Lr === null)
    return [`The corpus is too small to say what this score means: ${shortfall}.`, ...left];
  return [
    `${meaning(log10Lr, 'one hand wrote both', 'two did')} The answer is yes from 10 up, and no from 1/10 down.`,
    `On pairs from this corpus, cut to these lengths, ${answerRecord(calibrated!.pairs, 'texts by one hand', 'texts by two')}`,
    ...left,
  ];
}

export const benchmarkLine = ({ corpus, method, metrics }: Benchmark): string =>
  `${corpus}, ${methodLabel(method)}: ${MAIN_METRICS.map((metric) => `${METRIC_NAMES[metric]} ${decimal(metrics[metric])}`).join(', ')}`;

function meaning(log10Lr: number, claim: string, alternative: string): string {
  const times = ratioText(Math.abs(log10Lr));
  return `A ratio of ${ratioText(log10Lr)} means that such a score is ${times} times ${log10Lr >= 0 ? 'more' : 'less'} likely if ${claim} than if ${alternative}. It is no probability: multiply it by the odds that you had before.`;
}

const limitNote = (log10Lr: number, bounds: [number, number]): string =>
  bounds.some((bound) => Math.abs(bound - log10Lr) < 1e-5)
    ? ' A corpus of this size can support no stronger ratio.'
    : '';

const tallyText = (right: number, wrong: number, undecided: number): string =>
  `right ${counted(right, 'time')}, wrong ${counted(wrong, 'time')} and undecided ${counted(undecided, 'time')}`;

const answerRecord = ({ truePairs, falsePairs }: PairRecord, trueKind: string, falseKind: string): string =>
  `the method was ${tallyText(truePairs.yes, truePairs.no, truePairs.undecided)} when asked about ${trueKind}; ` +
  `about ${falseKind}, ${tallyText(falsePairs.no, falsePairs.yes, falsePairs.undecided)}.`;

function namingSentence({ present, absent }: Calibrated['naming']): string {
  const strangers = absent.wrong + absent.undecided;
  return (
    `the method was ${tallyText(present.right, present.wrong, present.undecided)}.` +
    (strangers > 0
      ? ` Where the true author was not in the corpus, it wrongly named somebody for ${whole(absent.wrong)} of ${whole(strangers)}.`
      : '')
  );
}

function controlSentences(attribution: AttributionResult): string[] {
  const { controls, focus } = attribution;
  if (controls.length === 0) return [];
  const [highest] = controls.toSorted(strongestFirst);
  return [
    `Of ${counted(controls.length, 'control')} cut to this length, the number that score as high for ${focus} is ${controlsAsHigh(attribution).length}. The highest is ${highest.name}, with ${evidenceText(highest)}.`,
  ];
}

export const differenceText = ({ value, interval }: { value: number; interval: [number, number] }): string =>
  `${signed(value)} (${span(interval, signed)})`;

const isByFolds = (method: MethodName): boolean => Boolean(METHODS[method].leavesFoldsOut);

/** Where a method's figures stand. */
export const methodLabel = (method: MethodName): string =>
  isByFolds(method) ? `${method} (${FOLDS} folds)` : method;

export const foldsNote = (results: { method: MethodName }[]): string[] =>
  [...new Set(results.map(({ method }) => method))]
    .filter(isByFolds)
    .map(
      (method) =>
        `${method} is measured and calibrated on ${FOLDS} folds of whole documents, not by leave-one-out, and so trains on less.`,
    );

export const notComputedLine = ({ method, reason }: MethodResults['notComputed'][number]): string =>
  `${method}: not computed. ${reason}.`;
