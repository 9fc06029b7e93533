// Classical and medieval spelling differ in many ways, but the rate of ae is enough to tell which an edition has.
import { groupBy } from '../general/groups.js';
import { listed } from '../general/phrases.js';
import { setting } from '../general/settings.js';
import { median, sum } from '../numeric/elementary.js';
import type { FileWarning, NotedText } from './text-warnings.js';

const FACTOR = 5;
/** With fewer to be expected, a text may lack them by chance. */
const LEAST_EXPECTED = 8;

export interface Spelling {
  name: string;
  words: number;
  /** How often ae stands in 1,000 words. */
  rate: number;
}

function spellingOf(name: string, texts: NotedText[]): Spelling {
  const words = sum(texts.map(({ notes }) => notes.wordsKept));
  const diphthongs = sum(texts.map(({ notes }) => notes.diphthongs ?? 0));
  return { name, words, rate: (1000 * diphthongs) / Math.max(1, words) };
}

export const authorSpellings = (documents: (NotedText & { author: string })[]): Spelling[] =>
  [...groupBy(documents, ({ author }) => author)].map(([author, own]) => spellingOf(author, own));

/** The rate of the middle one of the others, if this one's is far from it. */
function unlikeRate(own: Spelling, others: Spelling[]): number | undefined {
  if (others.length === 0) return undefined;
  const usual = median(others.map(({ rate }) => rate));
  const low = Math.min(own.rate, usual);
  const high = Math.max(own.rate, usual);
  return high > FACTOR * low && (high * own.words) / 1000 >= LEAST_EXPECTED ? usual : undefined;
}

const oddSpellers = (authors: Spelling[]): Spelling[] => {
  const usual = authors.toSorted((a, b) => a.rate - b.rate)[(authors.length - 1) >> 1];
  return authors.filter((own) => own !== usual && unlikeRate(own, [usual]) !== undefined);
};

export function spellingWarnings(
  corpus: string,
  documents: (NotedText & { author: string })[],
  texts: NotedText[],
): FileWarning[] {
  const isLatin = ({ notes }: NotedText): boolean => notes.language !== 'other';
  const authors = authorSpellings(documents.filter(isLatin));
  const remedy = `A verifier then learns the edition in place of the author. Use ${setting('normalise', 'levelled')}`;
  const odd = oddSpellers(authors);
  const rest = authors.filter((author) => !odd.includes(author));
  const ofTexts = texts.filter(isLatin).flatMap(({ file, notes }) => {
    const own = spellingOf(file, [{ file, notes }]);
    const usual = unlikeRate(own, rest);
    return usual === undefined
      ? []
      : {
          file,
          code: 'spelling',
          message: `spells unlike the corpus: ${own.rate.toFixed(0)} ae in 1,000 words, against ${usual.toFixed(0)}. ${remedy}`,
        };
  });
  if (odd.length === 0) return ofTexts;
  const rates = listed(odd.map(({ name, rate }) => `${name} ${rate.toFixed(0)}`));
  const message = `has authors who spell unlike the rest. Of ae in 1,000 words, the rest have ${median(rest.map(({ rate }) => rate)).toFixed(0)}, and ${rates}. ${remedy}`;
  return [...ofTexts, { file: corpus, code: 'spelling', message }];
}
