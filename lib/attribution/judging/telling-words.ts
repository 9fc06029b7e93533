import { groupBy } from '../../general/groups.js';
import {
  dropEditorialMarks,
  eachRespelt,
  foldAccents,
  foldSpelling,
  type Normalisation,
} from '../../input/normalise.js';
import { letterRunsInPlace } from '../../text/words.js';

const WORDS_SHOWN = 10;
const CONTEXT_WORDS = 5;

export interface TellingWord {
  /** As the edition spells it where it first stands, between `before` and `after`. */
  word: string;
  before: string;
  after: string;
  occurrences: number;
  /** Its part of the weight of all the text's words; negative if it speaks against the author. */
  share: number;
}

/** The words that weigh most for an author, and then those that weigh most against. */
export function tellingWords(
  weights: Map<string, number>,
  printed: string,
  normalisation: Normalisation,
): TellingWord[] {
  const text = dropEditorialMarks(printed).replace(/ +/g, ' ');
  const runs = letterRunsInPlace(text);
  const spellings = groupBy(runs.keys(), (place) => runs[place][0].toLowerCase());
  const folded = eachRespelt([...spellings.keys()], (all) => foldSpelling(all, normalisation));
  const forms = groupBy([...spellings].entries(), ([at, [spelling]]) =>
    weights.has(folded[at]) ? folded[at] : foldSpelling(foldAccents(spelling), normalisation),
  );
  const total = [...weights.values()].reduce((all, weight) => all + Math.abs(weight), 0);
  const strongest = (sign: number): [string, number][] =>
    [...weights]
      .filter(([form, weight]) => sign * weight > 0 && forms.has(form))
      .sort(([, a], [, b]) => sign * (b - a))
      .slice(0, WORDS_SHOWN);
  return [...strongest(1), ...strongest(-1)].map(([form, weight]) => {
    const places = forms.get(form)!.flatMap(([, [, own]]) => own);
    const { 0: word, index } = runs[places[0]];
    return {
      word,
      before: text.slice(runs[places[0] - CONTEXT_WORDS]?.index ?? 0, index),
      after: text.slice(index + word.length, runs[places[0] + CONTEXT_WORDS + 1]?.index).trimEnd(),
      occurrences: places.length,
      share: weight / total,
    };
  });
}
