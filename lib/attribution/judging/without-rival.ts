// The answer again from a corpus, and a library, that lack one of the nearest rivals.
import type { Method } from '../../methods/method.js';
import { range } from '../../numeric/elementary.js';
import { poseProblems, validate } from '../calibrating/validation.js';
import { authorshipOf } from '../corpus/authorship.js';
import type { Fitting } from '../corpus/resolve.js';
import { cutWindows } from '../corpus/windows.js';
import { fitWithLibrary, type Library, type Training } from '../library/training.js';
import { type Attribution, strongestFirst } from './attribution.js';
import type { Attributor } from './weigh.js';
import type { CloseCorpus } from '../close/close-ratio.js';

/** The nearest first. */
export const rivalsIn = ({ candidates, neighbours = [], focus }: Attribution): string[] =>
  [...candidates, ...neighbours]
    .filter(({ author }) => author !== focus)
    .sort(strongestFirst)
    .map(({ author }) => author);

export interface Known {
  texts: string[];
  close?: CloseCorpus;
  library?: Library & { training: Training };
}

/** Nothing if no other writer would be left to tell the author from. */
export function trainWithout(
  rival: string,
  method: Method,
  given: Fitting,
  { texts, close, library }: Known,
): Attributor | undefined {
  const { authors, authorOf, candidates } = given.authorship;
  if (!library && authors.length < 3) return undefined;
  const kept = range(texts.length).filter((document) => authors[authorOf[document]] !== rival);
  const keptOf = <Item>(items: Item[]): Item[] => kept.map((document) => items[document]);
  const miscellanies = authors.filter((_, author) => !candidates.includes(author));
  const authorship = authorshipOf(
    keptOf(authorOf).map((author) => authors[author]),
    miscellanies,
    given.method,
  );
  const fitting = { ...given, authorship };
  const corpus = cutWindows(keptOf(texts));
  const about = {
    method,
    authorship,
    isLatin: given.isLatin,
    normalise: given.options.normalise,
    close: close && {
      texts: keptOf(close.texts),
      names: keptOf(close.names),
      without: [...close.without, rival],
    },
  };
  if (library) {
    const strangers = library.kept.filter((work) => library.works[work].author !== rival);
    const { model, ...calibration } = fitWithLibrary(
      method,
      corpus,
      fitting,
      { ...library, kept: strangers },
      library.training,
    );
    return { ...calibration, ...about, models: [model] };
  }
  const problems = poseProblems(method, corpus, authorship, given.options);
  return {
    ...validate(method, problems, corpus, fitting, true),
    ...about,
    models: problems.map((problem) => method.train(problem)),
  };
}
