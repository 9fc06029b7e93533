// A mark is the hash of eight words in a row. A few marks of a work are enough to know it again, and give none of its text away.
import { hashWord } from '../../text/hashing.js';

const PHRASE_WORDS = 8;

export function marksOf(words: readonly string[]): Uint32Array {
  const hashes = words.map(hashWord);
  return new Uint32Array(Math.max(0, hashes.length - PHRASE_WORDS + 1)).map((_, start) => {
    let hash = 0;
    for (let at = start; at < start + PHRASE_WORDS; at++)
      hash = Math.imul(hash ^ (hash >>> 15) ^ hashes[at], 0x2c1b3c6d);
    return hash;
  });
}
