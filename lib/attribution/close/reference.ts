// The reference: the counts of some hundred secure works, which show how Latin writers differ. `make habits` makes them.
import { nameFinder } from '../../library/names.js';
import { levelledWords } from '../../methods/habits/counts.js';
import { sharesOf } from '../../methods/habits/scores.js';
import { sum } from '../../numeric/elementary.js';
import { type Counted, countedOf, readCounted } from './counted.js';
import shipped from './data/reference.json';
import { marksOf } from './marks.js';
import type { AuthoredShares } from './spread.js';

/** Of the marks that a copy would share. A quotation stays below both the number and the share. */
const COPY = { least: 3, share: 0.2 };

export const FORMS = ['prose', 'verse'] as const;

export type Form = (typeof FORMS)[number];

export interface ReferenceWork extends AuthoredShares {
  title: string;
  form: Form;
  words: number;
  marks: number[];
}

export interface MarkedText extends Counted {
  /** Those that it shares with the reference. */
  marks: number[];
}

/** The writers who are no reference at all, and single works of others, by their places. */
export interface LeftOut {
  authors: string[];
  works: number[];
}

let opened: { works: ReferenceWork[]; marks: Set<number>; find(name: string): string[] } | undefined;

function open(): NonNullable<typeof opened> {
  if (opened) return opened;
  const works = shipped.works.map(({ author, title, form, counted, marks }): ReferenceWork => {
    const { words, counts } = readCounted(counted);
    const own = marks.split(' ').map((mark) => parseInt(mark, 36));
    return { author, title, form: form as Form, words, shares: sharesOf(counts), marks: own };
  });
  const find = nameFinder([...new Set(works.map(({ author }) => author))]);
  return (opened = { works, marks: new Set(works.flatMap(({ marks }) => marks)), find });
}

export const referenceWorks = (): ReferenceWork[] => open().works;

export function markText(text: string): MarkedText {
  const words = levelledWords(text);
  const { marks } = open();
  return { ...countedOf(words), marks: [...new Set(marksOf(words).filter((mark) => marks.has(mark)))] };
}

/**
 * An author is never their own reference. Their name leaves them out, and so does a work of theirs among the `known` texts.
 * A work that is the disputed text goes alone, since its writer's others may show whose it is.
 */
export function leftOutFor(names: readonly string[], known: MarkedText[], disputed: MarkedText[]): LeftOut {
  const { works, find } = open();
  const authors = [...new Set([...names.flatMap(find), ...copiesOf(known).map((at) => works[at].author)])];
  return {
    authors: authors.sort(),
    works: copiesOf(disputed).filter((at) => !authors.includes(works[at].author)),
  };
}

/** The works that hold these texts, or that these texts hold. */
function copiesOf(texts: MarkedText[]): number[] {
  const shared = new Set(texts.flatMap(({ marks }) => marks));
  const length = sum(texts.map(({ words }) => words));
  return referenceWorks().flatMap(({ marks, words }, at) => {
    const ifCopied = marks.length * Math.min(1, length / words);
    const found = marks.filter((mark) => shared.has(mark)).length;
    return found >= Math.max(COPY.least, COPY.share * ifCopied) ? at : [];
  });
}
