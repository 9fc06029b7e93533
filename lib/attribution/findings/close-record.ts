// What the close ratio alone was worth on all the settled cases.
import { LENGTHS, WHOLE } from '../close/lengths.js';
import type { CloseOutcome } from '../close/record.js';
import { meritOf, type RatioMerit } from './settled.js';

export interface CloseRecord {
  cases: CloseOutcome[];
  /** By the text's length. */
  fromAll: RatioMerit[];
  fromOne: RatioMerit[];
  verse: RatioMerit;
}

export function closeRecordOf(cases: CloseOutcome[]): CloseRecord {
  const byLength = (key: 'fromAll' | 'fromOne'): RatioMerit[] =>
    LENGTHS.map((_, length) => meritOf(cases, (each) => each[key][length])!);
  const verse = cases.filter(({ form }) => form === 'verse');
  return {
    cases,
    fromAll: byLength('fromAll'),
    fromOne: byLength('fromOne'),
    verse: meritOf(verse, ({ fromAll }) => fromAll[WHOLE])!,
  };
}
