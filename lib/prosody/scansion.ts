// Scans hexameters and pentameters without a lexicon: the cheapest fit of a line's syllables to either metre.
import { evenlySpread, range } from '../numeric/elementary.js';
import { isMarkedLong, lettersOf, prosodicWords } from './marks.js';
import { isPenultLong } from './penults.js';
import { COSTS, isClosed, type Pronunciation, readingsOf, type Syllable } from './syllables.js';

const SPONDAIC_FIFTH = 4;
const LINE_LETTERS = [20, 62];
const MOST_READINGS = 12;
/** A line that costs more has broken a rule, and a preference besides. */
const MOST_COST = 8;
const VERSE = { share: 0.7, lines: 4, sampled: 60 };

export interface Scansion {
  metre: 'hexameter' | 'pentameter';
  /** The free feet: D for a dactyl, S for a spondee. */
  feet: string;
  /** L or S for each syllable, and X for the last. */
  quantities: string;
  cost: number;
}

/** What it costs to take a syllable as long, and as short. */
type Weight = [long: number, short: number];

const FEET = { D: 'LSS', S: 'LL' };

const feetOf = (count: number): string[] =>
  range(1 << count).map((bits) =>
    range(count)
      .map((foot) => ((bits >> foot) & 1 ? 'S' : 'D'))
      .join(''),
  );
const spelt = (feet: string): string => feet.replace(/./g, (foot) => FEET[foot as 'D' | 'S']);

const SCHEMES: Scansion[] = [
  ...feetOf(5).map((feet): Scansion => ({
    metre: 'hexameter',
    feet: feet.replace(/D$/, ''),
    quantities: `${spelt(feet)}LX`,
    cost: feet[4] === 'S' ? SPONDAIC_FIFTH : 0,
  })),
  ...feetOf(2).map((feet): Scansion => ({
    metre: 'pentameter',
    feet,
    quantities: `${spelt(feet)}LLSSLSSX`,
    cost: 0,
  })),
];

const knownWords = new Map<string, Pronunciation[]>();

/** Returns nothing if the line does not scan. */
export function scanLine(line: string): Scansion | undefined {
  const words = prosodicWords(line);
  const letters = lettersOf(words.join('')).length;
  if (letters < LINE_LETTERS[0] || letters > LINE_LETTERS[1]) return undefined;
  let best: Scansion | undefined;
  for (const { cost, weights, wordEnds } of lineReadings(words)) {
    for (const scheme of SCHEMES) {
      if (scheme.quantities.length !== weights.length) continue;
      // A pentameter breaks in the middle.
      let total =
        cost +
        scheme.cost +
        (scheme.metre === 'pentameter' && !wordEnds.includes(weights.length - 7) ? COSTS.rule : 0);
      for (let at = 0; at < weights.length - 1; at++)
        total += weights[at][scheme.quantities[at] === 'L' ? 0 : 1];
      if (total <= MOST_COST && total < (best?.cost ?? Infinity)) best = { ...scheme, cost: total };
    }
  }
  return best;
}

export const linesOf = (text: string): string[] => text.split('\n').filter((line) => /\p{L}/u.test(line));

/** Prose that is wrapped at a verse's length scans here and there, but not in most lines. */
export function isVerse(lines: readonly string[]): boolean {
  const sample = evenlySpread(lines.length, VERSE.sampled).map((at) => lines[at]);
  return sample.length >= VERSE.lines && sample.filter(scanLine).length >= VERSE.share * sample.length;
}

interface LineReading {
  cost: number;
  weights: Weight[];
  /** After how many syllables each word ends. */
  wordEnds: number[];
}

/** From the last word to the first, since a word's last syllable depends on what follows. */
function lineReadings(words: string[]): LineReading[] {
  let tails: { cost: number; parts: Weight[][]; onset?: string }[] = [{ cost: 0, parts: [] }];
  for (const marked of words.toReversed()) {
    const word = lettersOf(marked);
    const readings = knownWords.get(marked) ?? knownWords.set(marked, readingsOf(marked)).get(marked)!;
    tails = tails
      .flatMap((tail) =>
        readings.flatMap(({ cost, onset, syllables }) => {
          const last = syllables.at(-1);
          const weights = syllables.map((syllable, at) =>
            at < syllables.length - 1
              ? innerWeight(syllable, at > 0 && at === syllables.length - 2 ? isPenultLong(word) : undefined)
              : finalWeight(word, syllable, tail.onset),
          );
          const taking = (own: Weight[], more: number): (typeof tails)[number] => ({
            cost: tail.cost + cost + more,
            parts: [own, ...tail.parts],
            onset,
          });
          if (tail.onset !== '' || !last || !/^m?$/.test(last.after)) return taking(weights, 0);
          return [
            taking(weights.slice(0, -1), 0),
            taking(weights, /^(?:o|a|heu|io)$/.test(word) ? 0 : COSTS.rule),
          ];
        }),
      )
      .filter(({ cost }) => cost <= MOST_COST)
      .sort((a, b) => a.cost - b.cost)
      .slice(0, MOST_READINGS);
  }
  return tails.map(({ cost, parts }) => {
    let syllables = 0;
    return { cost, weights: parts.flat(), wordEnds: parts.map(({ length }) => (syllables += length)) };
  });
}

function innerWeight(syllable: Syllable, isLong?: boolean): Weight {
  if (syllable.vowel.length > 1 || isClosed(syllable)) return [0, COSTS.rule];
  const isLongVowel = isMarkedLong(syllable.marks);
  if (isLongVowel) return [0, COSTS.rule];
  // A mute and a liquid may still make the syllable long.
  if (isLongVowel === false && syllable.after.length < 2) return [COSTS.rule, 0];
  if (syllable.after === '') return [COSTS.preference, 0];
  return isLong === undefined ? [0, 0] : isLong ? [0, COSTS.weak] : [COSTS.weak, 0];
}

function finalWeight(word: string, { vowel, marks, after }: Syllable, nextOnset = ''): Weight {
  if (vowel.length > 1 || after.length > 1 || (after !== '' && nextOnset !== '')) return [0, COSTS.rule];
  const isLongVowel = isMarkedLong(marks);
  if (isLongVowel) return [0, COSTS.rule];
  // Two consonants at the start of the next word may still make the syllable long.
  if (isLongVowel === false) return [nextOnset.length > 1 ? COSTS.preference : COSTS.rule, 0];
  const ending = vowel + after;
  if (word.endsWith('que')) return [COSTS.preference, 0];
  if (/^(?:[mts]ibi|mihi|[ui]bi|nisi|quasi|ego|modo|duo)$/.test(word)) return [0, 0];
  if (/^(?:[iou]|[aeo]s)$/.test(ending) || /^(?:a|e|de|me|te|se|ne)$/.test(word))
    return [0, COSTS.preference];
  if (/^(?:[ae]|us)$/.test(ending)) return [COSTS.weak, 0];
  return /^(?:is|y|.[cn])$/.test(ending) ? [0, 0] : [COSTS.preference, 0];
}
