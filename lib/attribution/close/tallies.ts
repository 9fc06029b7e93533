// How often the close ratio spoke for and against the author, among genuine works and among others.
import { answerTo, isClose } from '../answers.js';
import { LENGTHS } from './lengths.js';

export interface Tally {
  cases: number;
  /** A close ratio of 3 or more, and of 1/10 or less. */
  yes: number;
  no: number;
}

export type Tallies = Record<'genuine' | 'other', Tally>;

export const tallyOf = (log10Lrs: number[]): Tally => ({
  cases: log10Lrs.length,
  yes: log10Lrs.filter(isClose).length,
  no: log10Lrs.filter((log10Lr) => answerTo(log10Lr) === 'no').length,
});

export const talliesByLength = <Key extends string>(
  outcomes: ({ isGenuine: boolean } & Record<Key, number[]>)[],
  key: Key,
): Tallies[] =>
  LENGTHS.map((_, length) => {
    const among = (kind: boolean): Tally =>
      tallyOf(outcomes.filter(({ isGenuine }) => isGenuine === kind).map((each) => each[key][length]));
    return { genuine: among(true), other: among(false) };
  });
