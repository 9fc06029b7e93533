// What the words of a name say of whether it is a writer's.
import { named } from '../general/groups.js';

/** Only `name` and `title` may stand for an author: the Historia Augusta has no other. */
export type NameKind = 'name' | 'title' | 'identifier' | 'particle' | 'working-file';

const PARTICLES = named('de ad in pro contra adversus aduersus ab ex super per cum the on of');
const WORKING_WORDS = named(
  'my our note notes notizen appunti todo draft copy untitled tmp temp scratch backup bibliography screenshot',
);
const TITLE =
  /^(?:bell(?:um|a|o)|lib(?:er|ri|ellus)|epist[ou]l\p{L}*|ep|epp|orati(?:o|ones)|carm(?:en|ina)|histori(?:a|ae|arum)|annal(?:es|ium)|vitae?|uitae?|gesta|res|chronic\p{L}*|serm(?:o|ones)|tractatus|commentari\p{L}*|dialog(?:us|i)|sat[iuy]rae?|eclogae?|georgica|bucolica|tristia|fasti|amores|heroides|aeneis|aeneid|metamorphoses|confessiones|institutio(?:nes)?|quaestio(?:nes)?|summa|ars|opus|opera|homiliae?|fabulae?|elegiae?|epigrammata|fragment\p{L}*|praefatio|prologus|caput|pars|passio|regula|book|chapter|part|letters?|poems?|vol|volume|texts?|scan|page|file|document|new|old|final|\d+)$/u;
/** As catalogues number their authors: phi1351, stoa0215a. */
const IDENTIFIER = /^[a-z]{2,}\d{4}[a-z]?$/;
const STEM_LETTERS = 4;
const STEM_CONSONANTS = 3;

export function kindOfName(name: string): NameKind {
  if (IDENTIFIER.test(name)) return 'identifier';
  const [first, second] = name.split(/[\s_]+/);
  const word = first.toLowerCase();
  if (WORKING_WORDS.has(word)) return 'working-file';
  if (!PARTICLES.has(word)) return TITLE.test(word) ? 'title' : 'name';
  // De Voragine is a name, De bello is not, and AB may be someone's initials.
  if (second === undefined) return /^\p{Lu}+$/u.test(first) ? 'title' : 'particle';
  return /^\p{Ll}/u.test(second) ? 'title' : 'name';
}

/** Whether two names may be forms of one, as are Virgil and P. Vergilius Maro. */
export function mayBeOneName(first: string, second: string): boolean {
  const others = wordsOf(second);
  return wordsOf(first).some((word) => others.some((other) => areAlike(word, other)));
}

const wordsOf = (name: string): string[] =>
  name
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ')
    .toLowerCase()
    .replace(/[jy]/g, 'i')
    .match(/\p{L}{3,}/gu) ?? [];

function areAlike(first: string, second: string): boolean {
  const consonants = (word: string): string => word.replace(/[aeiouh]/g, '').slice(0, STEM_CONSONANTS);
  return (
    first.startsWith(second.slice(0, STEM_LETTERS)) ||
    second.startsWith(first.slice(0, STEM_LETTERS)) ||
    (consonants(first).length === STEM_CONSONANTS && consonants(first) === consonants(second))
  );
}
