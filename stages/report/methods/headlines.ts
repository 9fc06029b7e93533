// A verdict in one sentence, which is as strong as the smaller ratio and no stronger.
import { answerTo, CLOSE_ENOUGH, isClose, type Ratios } from '../../../lib/attribution/answers.js';
import { LEAST_WORDS } from '../../../lib/attribution/close/lengths.js';
import type { Untested } from '../../../lib/attribution/corpus/tested.js';
import { focusOf } from '../../../lib/attribution/judging/attribution.js';
import { counted, listed } from '../../../lib/general/phrases.js';
import type { AttributionResult, ComparisonResult } from '../../../schemas/source/methods/results.js';
import { differing } from './objections.js';
import { ratiosText } from './sentences.js';

/** Under so many words, most texts fall short of a close ratio of 3 even for their true author. */
const SHORT_FOR_HABITS = 1200;

const NO_RATIO: Record<Untested, string> = {
  language: 'it is not in the language of the corpus',
  borrowed: 'too little is left without what it shares with known texts',
  short: 'it is shorter than any text that the method was tested on',
};

const evidenceFor = ({ closeLog10Lr }: Ratios, claim: string): string =>
  `the evidence ${answerTo(closeLog10Lr) === 'yes' ? 'is for' : 'leans towards'} ${claim}, even against a pupil or imitator`;

/** Where there is only the close ratio. */
function whyOpen({ log10Lr, closeLog10Lr }: Ratios, words: number[]): string {
  if (log10Lr !== null) return '';
  if (closeLog10Lr === null)
    return Math.min(...words) < LEAST_WORDS
      ? `, since the close ratio needs ${LEAST_WORDS} words, and the rivals are too few for another`
      : ', since the corpus is too small for a ratio';
  if (isClose(closeLog10Lr)) return ', since the habits of more than one agree with it';
  return closeLog10Lr <= -CLOSE_ENOUGH
    ? ', though the habits lean against it'
    : ', since the habits say too little';
}

export function attributionHeadline(attribution: AttributionResult): string {
  const { label, asked, focus, verdict, untested, words, closeLog10Lr, candidates } = attribution;
  const own = focusOf(attribution);
  const isNamed = asked !== undefined || candidates.length === 1;
  const undecided = isNamed ? `undecided for ${focus}` : 'none of these can be named';
  const isShort = words < (closeLog10Lr === null ? LEAST_WORDS : SHORT_FOR_HABITS);
  const said = {
    author: evidenceFor(own, focus),
    not: `the evidence is against ${isNamed ? '' : 'even the nearest of these, '}${focus}`,
    resembles: `resembles ${focus}, but ${isShort ? 'is too short for its habits to rule out a pupil, imitator or neighbour' : 'a pupil, imitator or neighbour could have written it'}`,
    undecided: undecided + (untested ? `, since ${NO_RATIO[untested]}` : whyOpen(own, [words])),
  };
  const changed = differing(attribution).length;
  const fragile =
    changed > 0 && !untested
      ? `; the verdict changes under ${changed} of ${counted(attribution.stability.length, 'other choice')}`
      : '';
  return `${label}: ${said[verdict]}${fragile}.`;
}

export function comparisonHeadline(comparison: ComparisonResult): string {
  const { texts, verdict, untested, words, isAlone } = comparison;
  const reason = untested && (isAlone ? 'it is not Latin' : NO_RATIO[untested]);
  const said = {
    author: evidenceFor(comparison, 'one hand'),
    resembles: 'alike, but a pupil, imitator or neighbour could have written one of them',
    not: 'the evidence is against one hand',
    undecided: `undecided${reason ? `, since ${reason.replace(/^it/, 'one of them')}` : whyOpen(comparison, words)}`,
  };
  return `${listed(texts)}: ${said[verdict]}.`;
}

const withRatios = (headline: string, ratios: Ratios): string =>
  `${headline.slice(0, -1)} (${ratiosText(ratios)}).`;

/** For one answer among several. */
export const attributionLine = (attribution: AttributionResult): string =>
  withRatios(attributionHeadline(attribution), focusOf(attribution));

export const comparisonLine = (comparison: ComparisonResult): string =>
  withRatios(comparisonHeadline(comparison), comparison);
