// An answer as it can be quoted: the verdict, the two ratios, the record, and what limits them. For the page and the commands.
import { ANSWERS, CLOSE_ENOUGH } from '../../../lib/attribution/answers.js';
import type { LengthCalibration } from '../../../lib/attribution/calibrating/calibration.js';
import { type Candidate, focusOf, strongestFirst } from '../../../lib/attribution/judging/attribution.js';
import type { NamingRecord, PairRecord } from '../../../lib/attribution/calibrating/track-record.js';
import { controlsAsHigh } from '../../../lib/attribution/findings/warnings.js';
import { counted, listed, whole } from '../../../lib/general/phrases.js';
import { METHODS } from '../../../lib/methods/catalogue.js';
import type {
  AttributionResult,
  CalibrationResult,
  ComparisonResult,
} from '../../../schemas/source/methods/results.js';
import { type Block, numberColumns, type Table, textColumns } from '../shared/document.js';
import { NONE, signed } from '../shared/wording.js';
import { closeNotes, TOO_SHORT_FOR_CLOSE } from './close-notes.js';
import { attributionHeadline, comparisonHeadline } from './headlines.js';
import { borrowedNote, seamNote, stabilityNote } from './objections.js';
import { evidenceText, ratioText, twoDigits } from './sentences.js';

const FEW_CANDIDATES = 10;
const ONE_HAND = 'one hand';

export interface Statement {
  headline: string;
  /** Each with what it is against. */
  ratios: { name: string; value: string; meaning: string }[];
  record?: Table;
  notes: string[];
}

export const RATIO_MEANING =
  'A ratio says how many times more likely such a text is under the one account than under the other. It is no probability: multiply it by the odds that you had before.';

function strengthOf(log10Lr: number, claim: string): string {
  const size = Math.abs(log10Lr);
  if (size < CLOSE_ENOUGH) return 'Next to no evidence either way.';
  return `${size < 1 ? 'Slight' : size < 2 ? 'Moderate' : 'Strong'} evidence ${log10Lr > 0 ? 'for' : 'against'} ${claim}.`;
}

function ratiosOf(
  { log10Lr, closeLog10Lr }: Pick<Candidate, 'log10Lr' | 'closeLog10Lr'>,
  claim: string,
  rivals: [string, string],
): Statement['ratios'] {
  return [log10Lr, closeLog10Lr].flatMap((value, at) =>
    value === null
      ? []
      : {
          name: ['Ratio', 'Close ratio'][at],
          value: ratioText(value),
          meaning: `${claim === ONE_HAND ? 'One hand' : claim}, or ${rivals[at]}? ${strengthOf(value, claim)}`,
        },
  );
}

export function attributionStatement(
  attribution: AttributionResult,
  calibration: CalibrationResult,
): Statement {
  const { focus, asked, best, candidates, namingBar = 0, method, judgedIn, untested, habits } = attribution;
  const { shortfall, unranked, hasStrangers, library, isAlone } = calibration;
  const nearer = attribution.neighbours?.filter(({ isNearer }) => isNearer).map(({ author }) => author) ?? [];
  const own = focusOf(attribution);
  const { words, calibrated } =
    own.log10Lr === null ? ({} as Partial<LengthCalibration>) : calibration.rungs[attribution.rung];
  const bar = `To be named among ${counted(candidates.length, 'candidate')}, the first needs a ratio ${namingBar < 10 ? 'of 10' : `above ${twoDigits(namingBar)}`}.`;
  const notes = [
    borrowedNote(attribution),
    seamNote(attribution),
    !untested && stabilityNote(attribution),
    nearer.length > 0 && `The text is nearer to the library’s ${listed(nearer)} than to ${focus}.`,
    ...(habits ? closeNotes(habits, 'the text') : [!untested && TOO_SHORT_FOR_CLOSE]),
    isAlone &&
      `With ${focus} alone, no method has rivals to tell them from, so the verdict rests on the close ratio. Other writers of their time and genre would give a second ratio.`,
    !calibrated && !isAlone && 'The ranking is by score alone, and its first may well be wrong.',
    shortfall &&
      !untested &&
      !isAlone &&
      `The corpus is too small for a ratio against its other writers: ${shortfall}.`,
    calibrated &&
      candidates.length > 1 &&
      (asked ? `Among all the candidates, ${best ?? 'none'} can be named.` : bar),
    calibrated?.calibrator.log10Bounds.some((bound) => Math.abs(bound - own.log10Lr!) < 1e-5) &&
      'So few known texts can support no stronger ratio.',
    judgedIn &&
      `The text is much longer than those that were tested. Its ratio is the mean of those of ${judgedIn.windows} windows of about ${whole(judgedIn.words)} words.`,
    calibrated &&
      !hasStrangers &&
      `The ratio assumes that the author is among the candidates: ${METHODS[method].assumesCandidates ? `${method} cannot afford` : 'two authors are too few for'} a test with an author taken out.`,
    calibrated &&
      own.answer === 'yes' &&
      !library &&
      candidates.length < FEW_CANDIDATES &&
      `With only ${counted(candidates.length, 'candidate')}, a stranger’s text often goes to whoever is nearest.`,
    habits?.measure.works === 1 &&
      `With one work by ${focus}, or short texts that together make one, nothing shows how far their habits vary, so the close ratio is weaker, and the work’s subject can pass for their style.`,
    library?.calibrates &&
      calibrated &&
      'The corpus is too small to calibrate, so the library’s writers do. They lie far apart, and a neighbour often gets a high ratio: heed the close ratio.',
    controlsNote(attribution),
    unranked.length > 0 &&
      `Not ranked, being a miscellany${METHODS[method].split === 'authors' ? ' or having only one document' : ''}: ${unranked.length > 5 ? counted(unranked.length, 'name') : listed(unranked)}.`,
  ];
  const tested =
    attribution.rung === 0
      ? `whole documents, typically of ${counted(words!, 'word')}`
      : `windows of ${whole(words!)} words`;
  return {
    headline: attributionHeadline(attribution),
    ratios: ratiosOf(own, focus, [
      `another writer like those in the ${library ? 'corpus and the library' : 'corpus'}`,
      'a pupil, imitator or neighbour',
    ]),
    record: calibrated && {
      id: `record-${exhibitId(attribution)}`,
      caption: `The ratio’s record on ${library?.calibrates ? 'the library’s' : 'this corpus’s'} ${tested}, each left out in turn.`,
      ...(asked || library?.calibrates
        ? answerRecord(calibrated.pairs, [
            'the author in question',
            'another writer, who was known',
            'a stranger, who was not',
          ])
        : namingRecord(calibrated.naming)),
    },
    notes: notes.filter((note) => typeof note === 'string'),
  };
}

export const exhibitId = ({ label, method }: AttributionResult): string =>
  `${label.replace(/\.\w+$/, '')}-${method}`;

export function comparisonStatement(comparison: ComparisonResult): Statement {
  const known = comparison.hasLibrary ? 'the corpus and the library' : 'the corpus';
  const {
    without: absent,
    calibrated,
    shortfall,
    score,
    log10Lr,
    corpus,
    method,
    habits,
    isAlone,
    untested,
  } = comparison;
  const notes = [
    ...(habits ? closeNotes(habits, 'the shorter text') : [!untested && TOO_SHORT_FOR_CLOSE]),
    log10Lr === null && !isAlone && `The score is ${signed(score)}.`,
    shortfall && `The corpus is too small to say what this score means: ${shortfall}.`,
    absent.length > 0 &&
      !isAlone &&
      `The corpus was used without ${listed(absent)}, who may have written one of the two.`,
  ];
  return {
    headline: comparisonHeadline(comparison),
    ratios: ratiosOf(comparison, ONE_HAND, [
      `two writers like those in ${known}`,
      'a writer and their pupil, imitator or neighbour',
    ]),
    record: calibrated && {
      id: `record-pair-${corpus}-${method}`,
      caption: `The ratio’s record on pairs from ${known}, cut to these lengths and scored without their authors.`,
      ...answerRecord(calibrated.pairs, ['one hand', 'two hands']),
    },
    notes: notes.filter((note) => typeof note === 'string'),
  };
}

const answerRecord = (
  { truePairs, falsePairs, strangerPairs }: PairRecord,
  kinds: string[],
): Pick<Table, 'columns' | 'rows'> => ({
  columns: [...textColumns('Written by'), ...numberColumns(...ANSWERS)],
  rows: [truePairs, falsePairs, strangerPairs].flatMap((counts, at) =>
    counts && ANSWERS.some((answer) => counts[answer] > 0)
      ? [[kinds[at], ...ANSWERS.map((answer) => whole(counts[answer]))]]
      : [],
  ),
});

const namingRecord = ({ present, absent }: NamingRecord): Pick<Table, 'columns' | 'rows'> => ({
  columns: [
    ...textColumns('The true author is'),
    ...numberColumns('named rightly', 'nobody named', 'named wrongly'),
  ],
  rows: [
    ['in the corpus', ...[present.right, present.undecided, present.wrong].map(whole)],
    ...(absent.undecided + absent.wrong > 0
      ? [['not in the corpus', NONE, whole(absent.undecided), whole(absent.wrong)]]
      : []),
  ],
});

function controlsNote(attribution: AttributionResult): string | undefined {
  const { controls, focus } = attribution;
  const [highest] = controls.toSorted(strongestFirst);
  return (
    highest &&
    `Of ${counted(controls.length, 'control')} cut to this length, the number that score as high for ${focus} is ${controlsAsHigh(attribution).length}. The highest is ${highest.name}, with ${evidenceText(highest)}.`
  );
}

const listOf = (list: { term?: string; text: string }[]): Block[] => (list.length > 0 ? [{ list }] : []);

export const statementBlocks = ({ ratios, record, notes }: Statement): Block[] => [
  ...listOf(ratios.map(({ name, value, meaning }) => ({ term: `${name} ${value}.`, text: meaning }))),
  ...(record ? [{ table: record }] : []),
  ...listOf(notes.map((text) => ({ text }))),
];
