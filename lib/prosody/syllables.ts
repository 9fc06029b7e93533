// A word's syllables, from its spelling and marks. Where i and u may be vowels or consonants, each reading has a cost.
import { endsPrefixOfEo, isStemOfEo, startsStemAsConsonant } from './compounds.js';
import { APART, lettersOf, LONG, marksOf, SHORT, TIED } from './marks.js';

export const COSTS = { rule: 6, preference: 2, weak: 0.7 };

export interface Syllable {
  /** One letter, or two for a diphthong. */
  vowel: string;
  /** What the edition prints on it. */
  marks: string;
  /** The consonants that follow it in the word. x and z are two, qu is one, and h none. */
  after: string;
}

/** One way to read a word aloud. */
export interface Pronunciation {
  cost: number;
  /** The consonants before the first vowel. */
  onset: string;
  syllables: Syllable[];
}

/** Letters read as a vowel or as consonants, how many are used up, and at what cost. */
type Step = [sound: { vowel: string } | { consonants: string }, letters: number, cost: number];

const MOST_READINGS = 6;
const VOWEL = /[aeiouy]/;
const OWN_DIPHTHONGS = /^(?:(?:h|s|n|c)eu|(?:ali)?cui(?:que|quam|n?e)?$|huic|dein)/;

/** Only a vowel that is a syllable of its own has such a mark. */
const isOwnSyllable = (marks = ''): boolean => [LONG, SHORT, APART].some((mark) => marks.includes(mark));

/** Takes one of `prosodicWords`. The cheapest reading comes first. */
export function readingsOf(marked: string): Pronunciation[] {
  const word = lettersOf(marked);
  const marks = marksOf(marked);
  // For each letter, the readings of all that stands before it.
  const open: Pronunciation[][] = [[{ cost: 0, onset: '', syllables: [] }]];
  const cheapest = (at: number): Pronunciation[] =>
    (open[at] ?? []).sort((a, b) => a.cost - b.cost).slice(0, MOST_READINGS);
  for (let at = 0; at < word.length; at++)
    for (const reading of cheapest(at))
      for (const [sound, letters, cost] of stepsAt(word, marks, at, reading))
        (open[at + letters] ??= []).push(
          extended(reading, sound, marks.slice(at, at + letters).join(''), cost),
        );
  return cheapest(word.length);
}

function extended(
  { cost, onset, syllables }: Pronunciation,
  sound: Step[0],
  marks: string,
  more: number,
): Pronunciation {
  const last = syllables.at(-1);
  if ('vowel' in sound)
    return { cost: cost + more, onset, syllables: [...syllables, { vowel: sound.vowel, marks, after: '' }] };
  return last
    ? {
        cost: cost + more,
        onset,
        syllables: syllables.with(-1, { ...last, after: last.after + sound.consonants }),
      }
    : { cost: cost + more, onset: onset + sound.consonants, syllables };
}

function stepsAt(word: string, marks: string[], at: number, soFar: Pronunciation): Step[] {
  const letter = word[at];
  const rest = word.slice(at + 1);
  const last = soFar.syllables.at(-1);
  const followsVowel = last?.after === '' && word[at - 1] !== 'h';
  if (letter === 'q' && rest[0] === 'u') return [[{ consonants: 'q' }, 2, 0]];
  if (!VOWEL.test(letter)) {
    const sounds: Record<string, string> = {
      h: '',
      x: 'ks',
      z: 'ds',
      j: followsVowel ? 'jj' : 'j',
    };
    return [[{ consonants: sounds[letter] ?? letter }, 1, 0]];
  }
  const plain: Step = [{ vowel: letter }, 1, 0];
  const pair = letter + (rest[0] ?? '');
  if (marks[at].includes(TIED) && VOWEL.test(rest[0] ?? '')) return [[{ vowel: pair }, 2, 0]];
  if (isOwnSyllable(marks[at]) || (pair === 'oe' && endsPrefixOfEo(word, at))) return [plain];
  const glide =
    (letter === 'i' || letter === 'u') && VOWEL.test(rest[0] ?? '') && glideOf(word, at, soFar, followsVowel);
  if (
    (pair === 'ui' || pair === 'ei' || pair === 'eu') &&
    !marks[at + 1].includes(APART) &&
    OWN_DIPHTHONGS.exec(word)?.[0].includes(pair) &&
    at <= 4
  )
    return [
      [{ vowel: pair }, 2, 0],
      [plain[0], 1, COSTS.preference],
    ];
  if (glide)
    return [
      [{ consonants: glide.consonants }, 1, glide.cost],
      [plain[0], 1, glide.cost === 0 ? glide.otherwise : 0],
    ];
  const isJoined = !isOwnSyllable(marks[at + 1]) && !(rest[0] === 'u' && VOWEL.test(rest[1] ?? ''));
  if (isJoined && /^(?:ae|oe|au)$/.test(pair))
    return [
      [{ vowel: pair }, 2, /^(?:aer(?:a|i[aeiou]\w*)?$|poe[mt]|coe[gor])/.test(word) ? COSTS.weak : 0],
      [plain[0], 1, /^(?:aer|poe[mt]|coe[gor])/.test(word) ? 0 : COSTS.rule - 1],
    ];
  if (isJoined && pair === 'eu')
    return [plain, [{ vowel: pair }, 2, at === 0 && word.length > 4 ? 0 : COSTS.preference]];
  return [plain];
}

/** i or u before a vowel as a consonant: what that costs, and if nothing, what the vowel would. */
function glideOf(
  word: string,
  at: number,
  { onset, syllables }: Pronunciation,
  followsVowel: boolean,
): { consonants: string; cost: number; otherwise: number } | undefined {
  const before = word.slice(0, at);
  const rest = word.slice(at);
  const consonants = rest[0] === 'u' ? 'v' : followsVowel ? 'jj' : 'j';
  const usual = (sounds = consonants, otherwise = COSTS.rule - 2): ReturnType<typeof glideOf> => ({
    consonants: sounds,
    cost: 0,
    otherwise,
  });
  if (/[jvq]$/.test(syllables.at(-1)?.after ?? onset)) return undefined;
  if (isStemOfEo(before, rest)) return undefined;
  if (at === 0 || followsVowel) return usual();
  if (
    startsStemAsConsonant(before, rest) ||
    (/(?:[aeiou]q|[ms]|que)$/.test(before) && rest === 'ue' && before.length > 3)
  )
    return usual(consonants, COSTS.preference);
  if (
    rest[0] === 'u' &&
    (before.endsWith('ng') || (/^(?:\w*[nrsae])?s$/.test(before) && /^u(?:a[dsuv]|e[stuv])/.test(rest)))
  )
    return usual('', COSTS.preference);
  if (rest[0] === 'u' && /[aeiou][lr]$/.test(before))
    return /^u(?:i$|it$|er|iss|ist|imus)/.test(rest)
      ? { consonants, cost: COSTS.weak, otherwise: 0 }
      : usual(consonants, COSTS.preference);
  // As in genua and abiete, which poets shorten.
  return { consonants, cost: rest === 'ue' ? COSTS.weak : COSTS.rule - 1, otherwise: 0 };
}

/** Two consonants close a syllable, but a mute and a liquid need not. */
export const isClosed = ({ after }: Syllable): boolean => after.length > 1 && !/^[bcdfgkpt][lr]$/.test(after);
