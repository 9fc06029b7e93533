// A greedy averaged perceptron for parts of speech.
import { Vocabulary } from '../../features/vocabulary.js';
import { addTo } from '../../general/groups.js';
import { sketchOf } from '../../input/copies.js';
import { range } from '../../numeric/elementary.js';
import { seededRandom, shuffle } from '../../numeric/random.js';
import { letterRuns } from '../../text/words.js';
import { type TaggedSentence, TAGS } from './conllu.js';
import { visitFeatures, type Word, wordOf } from './word-features.js';

const PASSES = 8;
const WIDTH = TAGS.length;

export interface Tagger {
  hashes: Uint32Array;
  /** Feature × tag. */
  weights: Float32Array;
  /** The words in -que that the treebanks mostly leave whole, folded. */
  unsplit: string[];
  /** Of each treebank, enough to tell whether it holds a text. */
  sources: { name: string; sketch: Uint32Array }[];
}

export const sketchOfText = (text: string): number[] =>
  sketchOf(letterRuns(text).map((word) => wordOf(word).folded)).map((hash) => hash >>> 0);

export function trainTagger(treebanks: readonly { name: string; sentences: TaggedSentence[] }[]): Tagger {
  const sentences = treebanks.flatMap((treebank) => treebank.sentences);
  const vocabulary = new Vocabulary();
  // The mean of all steps' weights is the last less the changes, each weighted by when it came.
  let weights = new Float32Array();
  let timed = new Float64Array();
  let step = 0;
  const learn = (hash: number, tag: number, change: number): void => {
    const place = WIDTH * vocabulary.columnOf(hash) + tag;
    if (place + WIDTH > weights.length) {
      const larger = [
        new Float32Array(2 * WIDTH * vocabulary.size),
        new Float64Array(2 * WIDTH * vocabulary.size),
      ] as const;
      larger[0].set(weights);
      larger[1].set(timed);
      [weights, timed] = larger;
    }
    weights[place] += change;
    timed[place] += change * step;
  };
  const order = range(sentences.length);
  const random = seededRandom(1);
  for (let pass = 0; pass < PASSES; pass++)
    for (const { forms, tags } of shuffle(order, random).map((index) => sentences[index])) {
      const words = forms.map(wordOf);
      const guesses: number[] = [];
      words.forEach((_, at) => {
        step++;
        const guess = bestTag(vocabulary, weights, words, guesses);
        if (guess !== tags[at])
          visitFeatures(words, at, guesses.at(-1) ?? -1, guesses.at(-2) ?? -1, (hash) => {
            learn(hash, tags[at], 1);
            learn(hash, guess, -1);
          });
        guesses.push(guess);
      });
    }
  return {
    hashes: vocabulary.known,
    weights: weights.slice(0, WIDTH * vocabulary.size).map((weight, place) => weight - timed[place] / step),
    unsplit: unsplitWords(sentences),
    sources: treebanks.map(({ name, sentences: own }) => ({
      name,
      sketch: Uint32Array.from(sketchOfText(own.flatMap(({ written }) => written).join(' '))),
    })),
  };
}

/** Returns what gives each form of a sentence its tag, as a place in TAGS. */
export function taggerFor({ hashes, weights }: Tagger): (forms: readonly string[]) => number[] {
  const vocabulary = new Vocabulary(hashes);
  return (forms) => {
    const words = forms.map(wordOf);
    const tags: number[] = [];
    while (tags.length < words.length) tags.push(bestTag(vocabulary, weights, words, tags));
    return tags;
  };
}

const scores = new Float64Array(WIDTH);

/** For the first word that has no tag yet. */
function bestTag(vocabulary: Vocabulary, weights: Float32Array, words: Word[], tags: number[]): number {
  scores.fill(0);
  visitFeatures(words, tags.length, tags.at(-1) ?? -1, tags.at(-2) ?? -1, (hash) => {
    const first = WIDTH * vocabulary.find(hash);
    if (first >= 0) for (let tag = 0; tag < WIDTH; tag++) scores[tag] += weights[first + tag];
  });
  let best = 0;
  for (let tag = 1; tag < WIDTH; tag++) if (scores[tag] > scores[best]) best = tag;
  return best;
}

function unsplitWords(sentences: TaggedSentence[]): string[] {
  const balance = new Map<string, number>();
  for (const { forms, tags } of sentences)
    forms.forEach((form, at) => {
      const { folded } = wordOf(form);
      if (/^-?que$/i.test(form) && at > 0 && TAGS[tags[at]] === 'CCONJ')
        addTo(balance, `${wordOf(forms[at - 1]).folded}que`, -1);
      else if (/.que$/i.test(form)) addTo(balance, folded, 1);
    });
  return [...balance].flatMap(([word, lead]) => (lead > 0 ? word : []));
}
