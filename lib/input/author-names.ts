import { byCodePoint } from '../general/code-points.js';
import { groupBy } from '../general/groups.js';

/** The same for names that differ only in case, spacing or accents. */
export const authorKey = (name: string): string =>
  name
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\p{M}\s_\-.'’]/gu, '') || name;

/** Gives every spelling of a name the one that is commonest; on a tie, the one with the likeliest capitals. */
export function usualSpellings(names: readonly string[]): Map<string, string> {
  const isCapitalised = (name: string): number => Number(/^\p{Lu}.*\p{Ll}/u.test(name));
  const entries = [...groupBy(names, authorKey).values()].flatMap((own) => {
    const spellings = [...groupBy(own, (name) => name)].sort(
      ([a, ofA], [b, ofB]) =>
        ofB.length - ofA.length || isCapitalised(b) - isCapitalised(a) || byCodePoint(a, b),
    );
    return spellings.map(([spelling]): [string, string] => [spelling, spellings[0][0]]);
  });
  return new Map(entries);
}
