import { groupBy, named } from '../../general/groups.js';
import { foldAccents, foldSpelling, normalise } from '../../input/normalise.js';
import { levelSpelling } from '../../text/levelling.js';
import { letterRuns } from '../../text/words.js';
import { SET_STARTS, SETS, WORD_SETS } from './choices.js';

const NOT_ENCLITIC = named(
  levelSpelling(
    'atque neque quoque itaque namque usque denique quisque quemque undique ubique utique quaeque quidque absque quinque ' +
      'uterque utraque utrumque utriusque utrique utroque utramque utrimque utrisque plerique pleraque plerumque ' +
      'plerisque plerosque quodque cuiusque cuique quaque quamque quousque aeque inique unusquisque',
  ),
);
const PERFECT_IN_ERE = /(?:au|iu|[^aeiouq]u|x|s|did|ded|fec|cep|uen|tul|stet)ere$/;
const INFINITIVE_IN_ERE = /(?:uiu|solu|uolu|stru|tribu|statu|stitu|met|^ru|flu|min|arg|ind|tex|mis)u?ere$/;
const VOWEL_FIRST = /^(?:[aeo]|[iu](?![aeiou]))/;
/** Levelling leaves none of these, and no text of some length is without them before. */
const NOT_LEVELLED = /[A-Zhjv]|ae|ll|ss/;

const VOWELS = named('a e i o u');

interface Form {
  first: string;
  /** The further words of a phrase. */
  rest: string[];
  /** What must follow: v, c, or anything. */
  before?: string;
  choice: number;
}

const FORMS = groupBy(
  SETS.flat().flatMap((forms, choice) =>
    forms.map((written): Form => {
      const [form, before] = written.split('+');
      const [first, ...rest] = form.startsWith('-')
        ? [form]
        : form.split('_').map((word) => foldSpelling(word, 'levelled'));
      return { first, rest, before, choice };
    }),
  ),
  ({ first }) => first,
);

/** Habits are counted in levelled spelling, however the texts were cleaned. */
export const levelledWords = (text: string): string[] =>
  letterRuns(NOT_LEVELLED.test(text) ? normalise(foldAccents(text), 'levelled') : text);

/** Each use of a choice, with the place of its word. */
export function choicesIn(words: readonly string[]): { choices: number[]; places: number[] } {
  const choices: number[] = [];
  const places: number[] = [];
  words.forEach((word, place) => {
    for (const form of [word, ...endingsOf(word)])
      for (const { rest, before, choice } of FORMS.get(form) ?? []) {
        if (before && before !== sideOf(words.at(place + 1))) continue;
        if (rest.some((next, at) => words[place + 1 + at] !== next)) continue;
        choices.push(choice);
        places.push(place);
      }
  });
  return { choices, places };
}

/** The forms that a word has by its ending. */
function endingsOf(word: string): string[] {
  if (word.length <= 3) return [];
  if (word.endsWith('m')) return ['-m'];
  if (word.length > 6 && word.endsWith('erunt')) return ['-erunt'];
  if (word.length > 4 && word.endsWith('que') && !NOT_ENCLITIC.has(word) && !word.endsWith('cunque'))
    return ['-que', '-vowel'];
  if (word.endsWith('ere') && word.length > 4 && PERFECT_IN_ERE.test(word) && !INFINITIVE_IN_ERE.test(word))
    return ['-ere', '-vowel'];
  return VOWELS.has(word[word.length - 1]) ? ['-vowel'] : [];
}

/** Whether a word begins with a vowel or a consonant. */
const sideOf = (word?: string): string | undefined =>
  word === undefined ? undefined : VOWEL_FIRST.test(word) ? 'v' : 'c';

/** How often these levelled words take each choice of each set. */
export function countAllChoices(words: readonly string[]): number[] {
  const counts = Array<number>(SET_STARTS.at(-1)!).fill(0);
  for (const choice of choicesIn(words).choices) counts[choice]++;
  return counts;
}

/** Without the sets of phrases. */
export const countChoices = (text: string): number[] =>
  countAllChoices(levelledWords(text)).slice(0, SET_STARTS[WORD_SETS.length]);
