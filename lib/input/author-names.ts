import { InputError } from '../errors.js';
import { byCodePoint } from '../general/code-points.js';
import { groupBy } from '../general/groups.js';
import { nearestNames } from '../general/suggestions.js';

export interface Authored {
  author: string;
  /** What else the author may be called. */
  aliases?: string[];
}

/** The same for names that differ only in case, spacing or accents. */
export const authorKey = (name: string): string =>
  name
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\p{M}\s_\-.'’]/gu, '') || name;

/** The corpus's spelling of a name that the user typed, if it has that author. */
export function authorCalled(documents: readonly Authored[], name: string): string | undefined {
  const isSame = (other: string): boolean => authorKey(other) === authorKey(name);
  const byAlias = new Set(
    documents.filter(({ aliases }) => aliases?.some(isSame)).map(({ author }) => author),
  );
  const found =
    documents.find(({ author }) => author === name) ?? documents.find(({ author }) => isSame(author));
  return found?.author ?? (byAlias.size === 1 ? [...byAlias][0] : undefined);
}

/** Its error is worded to follow the corpus's name. */
export function knownAuthor(documents: readonly Authored[], name: string): string {
  const author = authorCalled(documents, name);
  if (author !== undefined) return author;
  const all = [...new Set(documents.map((document) => document.author))];
  throw new InputError(`it has no author "${name}". The nearest names are ${nearestNames(name, all)}.`);
}

/** The names that stand for various authors: those given, and those that say so themselves. */
export const miscellaniesAmong = (documents: readonly Authored[], given: readonly string[]): string[] => [
  ...new Set([
    ...given.map((name) => authorCalled(documents, name) ?? name),
    ...documents.map(({ author }) => author).filter(namesNobody),
  ]),
];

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

const NOBODY =
  /^(?:anon(?:[iy]m\p{L}*)?|incert\p{L}*|ignot\p{L}*|unknown|uncertain|unattributed|unbekannt|inconnu|adespot\p{L}*|spuri\p{L}*|dubi(?:a|um)|vari(?:ous|i|a|orum))$/u;
const BESIDE_NOBODY = /^(?:au[ck]?th?or\p{L}*|scriptor\p{L}*|poeta|writers?|opera|works?|carmina)$/u;
const FALSE_NAME = /^(?:pseudo|ps[ .\-_])|[([] ?(?:pseudo|ps)\b|[ ,_]pseudo-?$/i;

/** Whether a name stands for unknown hands. Anonymus Valesianus is one writer. */
export function namesNobody(name: string): boolean {
  const words =
    name
      .toLowerCase()
      .replace(/ \(\S+\)$/, '')
      .match(/\p{L}+/gu) ?? [];
  return (
    FALSE_NAME.test(name) ||
    (words.some((word) => NOBODY.test(word)) &&
      words.every((word) => NOBODY.test(word) || BESIDE_NOBODY.test(word)))
  );
}
