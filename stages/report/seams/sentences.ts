// What the terminal and the report both say.
import { counted, listed, whole } from '../../../lib/general/phrases.js';
import { LEAST_WORDS } from '../../../lib/seams/differences.js';
import { type CloseTally, NEAR, recordFor, SEAM_RECORD, type Share } from '../../../lib/seams/record.js';
import type { SeamedText } from '../../../schemas/source/seams/results.js';
import { ratioText } from '../methods/sentences.js';

const LINES_NAMED = 5;

export const percent = ([some, all]: Share): string => `${Math.round((100 * some) / all)} %`;

export function headlineOf({ text, words, untested, seams }: SeamedText): string {
  if (untested === 'language') return `${text} is not Latin, so no seam was looked for.`;
  if (untested)
    return `${text} is too short to look for a seam: it has ${counted(words, 'word')}, and needs ${whole(LEAST_WORDS)}.`;
  if (seams.length === 0) return `No seam was found in the ${counted(words, 'word')} of ${text}.`;
  const lines = [...new Set(seams.map(({ line }) => whole(line)))];
  const where =
    lines.length > LINES_NAMED ? '' : `, near line${lines.length > 1 ? 's' : ''} ${listed(lines)}`;
  return `${text} has ${counted(seams.length, 'seam')}${where}.`;
}

export const seamLine = ({ word, line, opening, closeLog10Lr }: SeamedText['seams'][number]): string =>
  `line ${whole(line)}, after ${counted(word, 'word')}: “${opening}”; close ratio ${ratioText(closeLog10Lr)}`;

/** What a reader must know of these answers. Nothing if no text could be searched. */
export function notesOn(texts: SeamedText[]): string[] {
  const searched = texts.filter(({ untested }) => !untested);
  if (searched.length === 0) return [];
  const rows = [...new Set(searched.map(({ words }) => recordFor(words)))].sort((a, b) => a.words - b.words);
  return [
    'A seam is a change of manner, not proof of a second hand: a new subject or genre, a speech or a long quotation makes a seam too. Nor does the lack of one prove one hand.',
    ...rows.map(
      ({ words, found, invented, oneAuthor }) =>
        `In prose of ${whole(words)} words by authors it was not fitted on, it found ${percent(found)} of ${whole(found[1])} made joins of two authors within ${NEAR} words, ` +
        `and ${percent(oneAuthor)} of the joins of two works by one author. It invented a seam in ${invented[0]} of ${whole(invented[1])} single works (${percent(invented)}).`,
    ),
    `In verse it finds fewer. It cannot see a change within ${whole(LEAST_WORDS / 2)} words of either end.`,
    ...(searched.some(({ seams }) => seams.length > 0) ? [closeNote()] : []),
  ];
}

function closeNote(): string {
  const { invented, middle, found } = SEAM_RECORD.close;
  const share = (tally: CloseTally, key: keyof CloseTally): string => percent([tally[key], tally.all]);
  return (
    'A close ratio above 1 speaks for one hand. At a seam it leans against that, since the sides were chosen for their difference: ' +
    `it reached 3 at ${share(invented, 'forOneHand')} of invented seams, but at ${share(middle, 'forOneHand')} of the middles of single works. ` +
    `It was 1/10 or less at ${share(invented, 'against')} of invented seams, and at ${share(found, 'against')} of true ones.`
  );
}
