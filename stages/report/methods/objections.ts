// What an answer says of the passages that the text shares with known ones, of other choices, and of seams.
import {
  type Attribution,
  type Variation,
  WITH_BORROWINGS,
} from '../../../lib/attribution/judging/attribution.js';
import { groupBy } from '../../../lib/general/groups.js';
import { counted, listed, whole } from '../../../lib/general/phrases.js';
import { sum } from '../../../lib/numeric/elementary.js';
import { ratiosText } from './sentences.js';

const NAMES_SHOWN = 3;

export const NO_CONFIRMATIONS =
  'These all rest on the same text and known works, so they are no independent confirmations.';

const some = (names: string[]): string =>
  listed([
    ...names.slice(0, NAMES_SHOWN),
    ...(names.length > NAMES_SHOWN ? [`${names.length - NAMES_SHOWN} more`] : []),
  ]);

export const differing = ({ stability, verdict }: Attribution): Variation[] =>
  stability.filter((each) => each.verdict !== verdict);

export function borrowedNote({ borrowed, stability, untested }: Attribution): string | undefined {
  if (borrowed.length === 0) return undefined;
  const sources = [...groupBy(borrowed, ({ source }) => source)]
    .map(([source, own]) => ({ source, words: sum(own.map(({ words }) => words)) }))
    .sort((a, b) => b.words - a.words);
  const withThem = stability.find(({ change }) => change === WITH_BORROWINGS);
  return [
    `The text shares ${counted(borrowed.length, 'passage')}, ${counted(sum(sources.map(({ words }) => words)), 'word')} in all, with ${some(sources.map(({ source }) => source))}.`,
    untested !== 'borrowed' && 'It was judged without them, since anybody can copy.',
    withThem && `With them the verdict would be “${withThem.verdict}” (${ratiosText(withThem)}).`,
  ]
    .filter(Boolean)
    .join(' ');
}

export function stabilityNote(attribution: Attribution): string | undefined {
  const { stability } = attribution;
  if (stability.length === 0) return undefined;
  const changed = [...groupBy(differing(attribution), ({ verdict }) => verdict)].map(
    ([verdict, own]) => `“${verdict}” ${some(own.map(({ change }) => change))}`,
  );
  return changed.length > 0
    ? `The verdict would be ${changed.join('; and ')}.`
    : `The verdict holds under ${counted(stability.length, 'other choice')}. ${NO_CONFIRMATIONS}`;
}

export const seamNote = ({ seams }: Attribution): string | undefined =>
  seams.length === 0
    ? undefined
    : `The text has ${seams.length > 1 ? 'seams' : 'a seam'}, where its manner changes, near ${some(seams.map(({ line, opening }) => `line ${whole(line)} (“${opening}”)`))}. ` +
      'A new subject can make one too. If there are two hands, one verdict fits neither: judge the parts apart.';
