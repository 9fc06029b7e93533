// What an answer says of its close ratio: the record at this length, and what it rests on.
import type { CloseBasis } from '../../../lib/attribution/close/close-ratio.js';
import record from '../../../lib/attribution/close/data/record.json';
import { LEAST_WORDS, lengthReached, LENGTHS, WHOLE } from '../../../lib/attribution/close/lengths.js';
import type { Measure } from '../../../lib/attribution/close/measure.js';
import { counted, listed, whole } from '../../../lib/general/phrases.js';

const NAMES_SHOWN = 5;

export const TOO_SHORT_FOR_CLOSE = `A close ratio needs ${LEAST_WORDS} words of Latin on either side.`;

export function closeNotes(
  { measure, formsDiffer, nearest, leftOut }: CloseBasis,
  subject: string,
): (string | false)[] {
  return [
    formsDiffer &&
      'One side seems to be verse and the other prose. That looks like a change of hand, and no settled case tests it: do not rely on the close ratio.',
    recordNote(measure),
    `Of the reference’s ${measure.form === 'verse' ? 'poets' : 'prose writers'}, the nearest in habits to ${subject} are ${listed(nearest.map(({ author }) => author))}.` +
      (leftOut.length > 0
        ? ` It was used without ${leftOut.length > NAMES_SHOWN ? counted(leftOut.length, 'writer') : listed(leftOut)}.`
        : ''),
  ];
}

/** The counts are those of `make settled`, to which a test holds them. */
function recordNote({ words, knownWords, works }: Measure): string {
  const length = lengthReached(Math.min(words, knownWords));
  const { genuine, other } = record[works > 1 ? 'fromAll' : 'fromOne'][length];
  const cases = length === WHOLE ? 'taken whole' : `cut to ${whole(LENGTHS[length])} words`;
  const isBothShort = works === 1 && lengthReached(Math.max(words, knownWords)) < WHOLE;
  return (
    `On cases that scholars have settled, ${cases}${works > 1 ? '' : ' and judged from one work'}, ` +
    `the close ratio reached 3 for ${genuine.yes} of ${genuine.cases} genuine works and ${other.yes} of ${other.cases} that are not the author’s. ` +
    `It fell to 1/10 for ${genuine.no} and ${other.no}.${isBothShort ? ' That work was whole; with two short texts, expect less.' : ''}`
  );
}
