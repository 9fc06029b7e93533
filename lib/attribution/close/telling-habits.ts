import { groupBy } from '../../general/groups.js';
import { dropEditorialMarks, eachRespelt, foldAccents, foldSpelling } from '../../input/normalise.js';
import { SET_STARTS, SETS } from '../../methods/habits/choices.js';
import { choicesIn } from '../../methods/habits/counts.js';
import { agreement, COLUMNS, ownAgreements, sharesOf, usualShares } from '../../methods/habits/scores.js';
import { range, sum } from '../../numeric/elementary.js';
import { letterRunsInPlace } from '../../text/words.js';
import type { CloseBasis, CloseJudgement } from './close-ratio.js';

const SETS_SHOWN = 5;
const PASSAGE_WORDS = 30;
/** A set that a text uses less often speaks too faintly to be quoted. */
const LEAST_USES = 3;

export interface TellingSet {
  /** Each by its first form, and with … if it has others. */
  choices: string[];
  /** How often each is taken. */
  inText: number[];
  inAuthor: number[];
  /** Its part of the agreement: positive for the author, negative against. */
  weight: number;
  /** The choice that weighs most, and its share of the set in each of the author's works that has the set. */
  telling: number;
  shares: number[];
  /** Where the text takes that choice most often, or the set at all if it never does. */
  passage: { firstWord: number; text: string };
}

export interface TellingHabits extends CloseBasis {
  /** Of the text with the author's works, and of each of those with the others. */
  agreement: number;
  ownAgreements: number[];
  /** Those that speak most for the author, and then most against. */
  sets: TellingSet[];
}

export function tellingHabits(
  { basis, space: { spread }, known, author }: CloseJudgement,
  counts: readonly number[],
  printed: string,
): TellingHabits {
  const shares = sharesOf(counts);
  const usual = usualShares(author.works, spread);
  const parts = COLUMNS.map((_, column) => agreement(shares, usual, spread, column, column + 1).neighbour);
  const within = (all: readonly number[], set: number): number[] =>
    all.slice(SET_STARTS[set], SET_STARTS[set + 1]);
  const weighed = [...groupBy(range(COLUMNS.length), (column) => COLUMNS[column].set)]
    .map(([set, columns]) => ({ set, columns, weight: sum(columns.map((column) => parts[column])) }))
    .filter(({ set }) => sum(within(counts, set)) >= LEAST_USES);
  const strongest = (sign: number): typeof weighed =>
    weighed
      .filter(({ weight }) => sign * weight > 0)
      .sort((a, b) => sign * (b.weight - a.weight))
      .slice(0, SETS_SHOWN);
  const passageWith = passageFinder(printed);
  const sets = [...strongest(1), ...strongest(-1)].map(({ set, columns, weight }): TellingSet => {
    const inText = within(counts, set);
    const works = known.map((work) => within(work.counts, set));
    const [heaviest] = columns.toSorted((a, b) => Math.sign(weight) * (parts[b] - parts[a]));
    const telling = COLUMNS[heaviest].choice;
    const quoted = inText[telling] > 0 ? telling : inText.indexOf(Math.max(...inText));
    return {
      choices: SETS[set].map(([first, ...rest]) => first.replaceAll('_', ' ') + (rest.length > 0 ? '…' : '')),
      inText,
      inAuthor: inText.map((_, choice) => sum(works.map((work) => work[choice]))),
      weight,
      telling,
      shares: works.flatMap((work) => (sum(work) > 0 ? work[telling] / sum(work) : [])),
      passage: passageWith(SET_STARTS[set] + quoted),
    };
  });
  const own = ownAgreements(
    known.map((work) => sharesOf(work.counts)),
    spread,
  );
  return { agreement: sum(parts), ownAgreements: own, sets, ...basis };
}

/** Returns what finds the passage, as the edition spells it, in which a choice is densest. */
function passageFinder(printed: string): (choice: number) => TellingSet['passage'] {
  const text = dropEditorialMarks(printed).replace(/\s+/g, ' ');
  const runs = letterRunsInPlace(text);
  // Word by word, since levelling drops a lone h, and the places must stay.
  const words = eachRespelt(
    runs.map(([word]) => word),
    (all) => foldSpelling(foldAccents(all), 'levelled'),
  );
  const { choices, places } = choicesIn(words);
  return (choice) => {
    const own = choices.includes(choice) ? places.filter((_, use) => choices[use] === choice) : [0];
    let from = 0;
    let to = 0;
    for (let first = 0, last = 0; last < own.length; last++) {
      while (own[last] - own[first] >= PASSAGE_WORDS - 6) first++;
      if (last - first > to - from) [from, to] = [first, last];
    }
    const start = Math.max(0, Math.round((own[from] + own[to] - PASSAGE_WORDS) / 2));
    return {
      firstWord: start + 1,
      text: text.slice(runs[start].index, runs[start + PASSAGE_WORDS]?.index).trim(),
    };
  };
}
