import { exp, sum } from '../numeric/elementary.js';

export const ANSWERS = ['yes', 'undecided', 'no'] as const;

export type Answer = (typeof ANSWERS)[number];

export const ratioOf = (log10Lr: number): number => exp(log10Lr * Math.LN10);

/** About one author who was named in advance. Without a ratio there is no answer. */
export function answerTo(log10Lr: number | null): Answer {
  if (log10Lr === null) return 'undecided';
  return log10Lr >= 1 ? 'yes' : log10Lr <= -1 ? 'no' : 'undecided';
}

/** What the best of these ratios, given first, must exceed: it gives even odds to "none of these". */
export const namingBar = (log10Lrs: readonly number[]): number =>
  log10Lrs.length + sum(log10Lrs.slice(1).map(ratioOf));

/** The best of many reaches 10 by chance far more often than one named in advance, so it needs more. */
export const canBeNamed = (log10Lrs: readonly number[]): boolean =>
  answerTo(log10Lrs[0]) === 'yes' && ratioOf(log10Lrs[0]) > namingBar(log10Lrs);

export const VERDICTS = ['author', 'resembles', 'not', 'undecided'] as const;

export type AttributionVerdict = (typeof VERDICTS)[number];

/** A close ratio of 3. */
export const CLOSE_ENOUGH = 0.4771212547196624;

export interface Ratios {
  log10Lr: number | null;
  closeLog10Lr: number | null;
}

/**
 * `isChosen`: the ratio against the corpus says yes, or names the author. Where the rivals are too few for that ratio, the
 * close one decides alone. Either ratio alone can say no.
 */
export function verdictOf(
  { log10Lr, closeLog10Lr }: Ratios,
  isChosen = log10Lr === null || answerTo(log10Lr) === 'yes',
): AttributionVerdict {
  if (answerTo(log10Lr) === 'no' || answerTo(closeLog10Lr) === 'no') return 'not';
  if (!isChosen) return 'undecided';
  if (isClose(closeLog10Lr)) return 'author';
  return log10Lr === null ? 'undecided' : 'resembles';
}

export const isClose = (closeLog10Lr: number | null): boolean =>
  closeLog10Lr !== null && closeLog10Lr >= CLOSE_ENOUGH;
