// What the tagger sees of a word and its neighbours, as hashes.
import { foldAccents, foldSpelling } from '../../input/normalise.js';
import { range } from '../../numeric/elementary.js';
import { hashWord } from '../../text/hashing.js';

export interface Word {
  folded: string;
  /** The features that no context changes. */
  own: number[];
  /** Those that it gives to the word at each offset: −2, −1, 1 and 2. */
  lent: number[][];
  hash: number;
  isCapital: boolean;
}

const OFFSETS = [-2, -1, 1, 2];
const MOST_REMEMBERED = 300_000;

const known = new Map<string, Word>();

/** Treebanks and corpora differ in spelling as editions do, so both are levelled. */
const foldWord = (form: string): string => foldSpelling(foldAccents(form).toLowerCase(), 'levelled');

export function wordOf(form: string): Word {
  if (known.size > MOST_REMEMBERED) known.clear();
  return known.get(form) ?? known.set(form, describe(form)).get(form)!;
}

function describe(form: string): Word {
  const folded = foldWord(form);
  const own = [
    'bias',
    `word ${folded}`,
    ...range(5).map((size) => `end${size} ${folded.slice(-size - 1)}`),
    ...range(5).map((size) => `start${size} ${folded.slice(0, size + 2)}`),
  ];
  const lent = OFFSETS.map((offset) =>
    [`at${offset} ${folded}`, ...(Math.abs(offset) === 1 ? [`end at${offset} ${folded.slice(-2)}`] : [])].map(
      hashWord,
    ),
  );
  return { folded, own: own.map(hashWord), lent, hash: hashWord(folded), isCapital: /^\p{Lu}/u.test(form) };
}

const EDGE = describe(' ');

const combined = (kind: number, a: number, b: number): number =>
  Math.imul(Math.imul(a ^ Math.imul(kind, 0x9e3779b1), 0x85ebca6b) + b, 0xc2b2ae35);

/** `last` and `beforeLast` are the tags that were predicted, or −1. */
export function visitFeatures(
  words: readonly Word[],
  at: number,
  last: number,
  beforeLast: number,
  visit: (hash: number) => void,
): void {
  const word = words[at];
  for (const hash of word.own) visit(hash);
  for (let place = 0; place < OFFSETS.length; place++) {
    const other = at + OFFSETS[place];
    for (const hash of (other >= 0 && other < words.length ? words[other] : EDGE).lent[place]) visit(hash);
  }
  visit(combined(1, +word.isCapital, +(at === 0)));
  visit(combined(2, 0, last));
  visit(combined(3, beforeLast, last));
  visit(combined(4, word.hash, last));
}
