// The five blocks of features that are counted in a passage. Saved models depend on their hashes.
import { hashWord } from '../../text/hashing.js';

const SHORT_WORD = 5;
const STEM = 4;
const PARTICLE = 4;
const GAP = 0x5f;

/** Takes each feature as often as it occurs. */
class Found {
  size = 0;
  readonly hashes: Int32Array;
  /** Of the word that the feature comes from. */
  readonly places: Int32Array;

  constructor(room: number) {
    this.hashes = new Int32Array(room);
    this.places = new Int32Array(room);
  }

  add(hash: number, place: number): void {
    this.hashes[this.size] = hash;
    this.places[this.size++] = place;
  }
}

type Block = (words: readonly string[], wordHashes: number[], found: Found) => void;

const shortWords: Block = (words, wordHashes, found) => {
  for (let place = 0; place < words.length; place++)
    if (words[place].length <= SHORT_WORD) found.add(wordHashes[place], place);
};

const allWords: Block = (words, wordHashes, found) => {
  for (let place = 0; place < words.length; place++) found.add(wordHashes[place], place);
};

const stems: Block = (words, _, found) => {
  for (let place = 0; place < words.length; place++) found.add(hashWord(words[place].slice(0, STEM)), place);
};

/** Neighbours in which a longer word keeps only its last letter: the syntax without the subject. */
const skeletonPairs: Block = (words, wordHashes, found) => {
  for (let place = 0, before = 0; place < words.length; place++) {
    const word = words[place];
    const isParticle = word.length <= PARTICLE;
    const hash = isParticle ? wordHashes[place] : word.charCodeAt(word.length - 1);
    if (place > 0) found.add(mixed(before, hash), isParticle ? place : place - 1);
    before = hash;
  }
};

/** Of four characters, with a gap around each word. One comes from the word of its second character, or the next. */
const characterGrams: Block = (words, _, found) => {
  // The hashes of the last one, two and three characters.
  let one = mixed(0, GAP);
  let two = 0;
  let three = 0;
  for (let place = 0, read = 1; place < words.length; place++) {
    const word = words[place];
    for (let at = 0; at <= word.length; at++) {
      const code = at < word.length ? word.charCodeAt(at) : GAP;
      if (++read >= 4) found.add(mixed(three, code), at === 0 ? place - 1 : place);
      three = mixed(two, code);
      two = mixed(one, code);
      one = mixed(0, code);
    }
  }
};

const BLOCKS = [shortWords, allWords, stems, skeletonPairs, characterGrams];

/** The features of all blocks one after another, and where each block ends. */
export function featuresIn(words: readonly string[]): { found: Found; ends: number[] } {
  const wordHashes = words.map(hashWord);
  const characters = words.reduce((all, { length }) => all + length, 0);
  const found = new Found(characters + BLOCKS.length * words.length);
  const ends = BLOCKS.map((block, index) => {
    const first = found.size;
    block(words, wordHashes, found);
    for (let at = first; at < found.size; at++) found.hashes[at] = mixed(found.hashes[at], index);
    return found.size;
  });
  return { found, ends };
}

function mixed(hash: number, value: number): number {
  const product = Math.imul(hash + 1, 0x2c1b3c6d);
  return ((product ^ (product >>> 15)) + value) | 0;
}
