// The close ratio of a text for a corpus's authors.
import { range } from '../../numeric/elementary.js';
import { type CloseJudgement, judgeClosely } from '../close/close-ratio.js';
import type { MarkedText } from '../close/reference.js';
import type { Attributor } from './weigh.js';

/** More known texts are left out in so many groups. */
const MOST_OMISSIONS = 16;

const documentsBy = ({ authorship }: Attributor, author: number): number[] =>
  range(authorship.authorOf.length).filter((document) => authorship.authorOf[document] === author);

export function closeness(
  attributor: Attributor,
  text: MarkedText | undefined,
  author: number,
  omitted: number[] = [],
): CloseJudgement | undefined {
  const { close, authorship } = attributor;
  if (!close || !text) return undefined;
  const known = documentsBy(attributor, author).filter((document) => !omitted.includes(document));
  return judgeClosely(
    text,
    known.map((document) => close.texts[document]),
    [authorship.authors[author], ...close.without],
  );
}

/** Each of an author's texts in turn, unless it is the only one. */
export function omissionsOf(attributor: Attributor, author: number): { change: string; omitted: number[] }[] {
  const documents = documentsBy(attributor, author);
  const groups = documents.length < 2 ? 0 : Math.min(documents.length, MOST_OMISSIONS);
  const edge = (group: number): number => Math.floor((group * documents.length) / groups);
  return range(groups).map((group) => {
    const omitted = documents.slice(edge(group), edge(group + 1));
    const [first, ...rest] = omitted.map((document) => attributor.close!.names[document]);
    return { change: `without ${first}${rest.length > 0 ? ` and the next ${rest.length}` : ''}`, omitted };
  });
}
