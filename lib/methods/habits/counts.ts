import { groupBy, named } from '../../general/groups.js';
import { foldAccents, foldSpelling, normalise } from '../../input/normalise.js';
import { levelSpelling } from '../../text/levelling.js';
import { letterRuns } from '../../text/words.js';
import { SET_STARTS, SETS } from './choices.js';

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

const ENDINGS: Record<string, (word: string) => boolean> = {
  '-que': (word) =>
    word.length > 4 && word.endsWith('que') && !NOT_ENCLITIC.has(word) && !word.endsWith('cunque'),
  '-erunt': (word) => word.length > 6 && word.endsWith('erunt'),
  '-ere': (word) =>
    word.length > 4 && word.endsWith('ere') && PERFECT_IN_ERE.test(word) && !INFINITIVE_IN_ERE.test(word),
  '-vowel': (word) => word.length > 3 && 'aeiou'.includes(word.at(-1)!),
  '-m': (word) => word.length > 3 && word.endsWith('m'),
};

interface Form {
  form: string;
  /** What must follow: v, c, or anything. */
  before?: string;
  choice: number;
}

const FORMS = groupBy(
  SETS.flat().flatMap((forms, choice) =>
    forms.map((written): Form => {
      const [form, before] = written.split('+');
      return { form: form in ENDINGS ? form : foldSpelling(form, 'levelled'), before, choice };
    }),
  ),
  ({ form }) => form,
);
const MAX_REMEMBERED = 300_000;
const remembered = new Map<string, { forms: Form[]; side: string }>();

/** The forms that a word is, and whether it begins with a vowel. A corpus has millions of words, and few different ones. */
function lookUp(word: string): { forms: Form[]; side: string } {
  let found = remembered.get(word);
  if (found) return found;
  const forms = [...(FORMS.get(word) ?? [])];
  for (const ending in ENDINGS) if (ENDINGS[ending](word)) forms.push(...FORMS.get(ending)!);
  found = {
    forms,
    side: VOWEL_FIRST.test(word) ? 'v' : 'c',
  };
  if (remembered.size === MAX_REMEMBERED) remembered.clear();
  remembered.set(word, found);
  return found;
}

/** Habits are counted in levelled spelling, however the texts were cleaned. */
export const levelledWords = (text: string): string[] =>
  letterRuns(NOT_LEVELLED.test(text) ? normalise(foldAccents(text), 'levelled') : text);

/** Calls `visit` for each use of a choice, with the place of its word. */
export function eachChoice(words: readonly string[], visit: (choice: number, place: number) => void): void {
  const found = words.map(lookUp);
  for (let place = 0; place < found.length; place++)
    for (const { before, choice } of found[place].forms)
      if (!before || before === found[place + 1]?.side) visit(choice, place);
}

/** How often the text uses each choice of each set. */
export function countChoices(text: string): number[] {
  const counts = Array<number>(SET_STARTS.at(-1)!).fill(0);
  eachChoice(levelledWords(text), (choice) => counts[choice]++);
  return counts;
}
