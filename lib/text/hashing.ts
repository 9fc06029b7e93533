/** FNV-1a. Saved models depend on it, so it must never change. */
export const hashWord = (word: string): number => hashStart(word, word.length);

/** That of the word's first characters. */
export function hashStart(word: string, length: number): number {
  let hash = 0x811c9dc5;
  for (let at = 0, end = Math.min(length, word.length); at < end; at++)
    hash = Math.imul(hash ^ word.charCodeAt(at), 0x01000193);
  return hash;
}
