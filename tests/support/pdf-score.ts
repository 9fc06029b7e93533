import { diffArrays } from 'diff';

const wordsOf = (text: string): string[] => text.toLowerCase().match(/\p{L}+/gu) ?? [];

/** The share of the author's words that were read in their order, and the share of what was read that is not theirs. */
export function score(original: string, read: string) {
  const [own, got] = [original, read].map(wordsOf);
  const changes = diffArrays(own, got);
  const same = changes
    .filter(({ added, removed }) => !added && !removed)
    .flatMap(({ value }) => value).length;
  const faults = changes.filter(({ added, removed }) => added || removed);
  return {
    kept: same / own.length,
    foreign: 1 - same / got.length,
    faults: faults.map(({ added, value }) => `${added ? '+' : '-'}${value.join(' ')}`),
  };
}
