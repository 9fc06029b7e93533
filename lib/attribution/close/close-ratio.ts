// The close ratio: the author, or a pupil, imitator or neighbour? It needs only the author's works, and no method.
import type { Calibrator } from '../../metrics/logistic.js';
import { sum } from '../../numeric/elementary.js';
import { log10LrOf } from './calibrators.js';
import { asWorks, type Counted } from './counted.js';
import shipped from './data/calibrators.json';
import { formOf, plainFormOf } from './form.js';
import { LEAST_WORDS } from './lengths.js';
import { type Measure, measure, type Profile, profileOf } from './measure.js';
import { leftOutFor, type MarkedText, referenceWorks } from './reference.js';
import { likenessOf, type Space, spaceWithout } from './space.js';

const WRITERS_SHOWN = 5;

/** All that the close ratio keeps of a corpus. */
export interface CloseCorpus {
  /** One for each of its documents. */
  texts: MarkedText[];
  names: string[];
  /** Further writers to leave out of the reference. */
  without: string[];
}

/** What a close ratio rests on. */
export interface CloseBasis {
  measure: Measure;
  /** Whether one side is plainly verse and the other prose. */
  formsDiffer: boolean;
  /** The reference writers whose works are nearest to the text, the nearest first. */
  nearest: { author: string; title: string }[];
  /** The writers, and single works, that the reference was used without. */
  leftOut: string[];
}

export interface CloseJudgement {
  log10Lr: number;
  basis: CloseBasis;
  space: Space;
  known: Counted[];
  author: Profile;
}

export const shippedLog10Lr = (measured: Measure): number =>
  log10LrOf(measured, (name) => (shipped.calibrators as Record<string, unknown>)[name] as Calibrator);

/** `names` are the author's, and those of others to leave out. Nothing if either side is too short. */
export function judgeClosely(
  text: MarkedText,
  known: MarkedText[],
  names: readonly string[],
  leftOut = leftOutFor(names, known, [text]),
): CloseJudgement | undefined {
  if (Math.min(text.words, sum(known.map(({ words }) => words))) < LEAST_WORDS) return undefined;
  const works = asWorks(known);
  const space = spaceWithout(formOf([text, ...works]), leftOut);
  const own = profileOf(space, [text]);
  const author = profileOf(space, works);
  const measured = measure(space, own, author);
  const forms = [[text], works].map(plainFormOf);
  const single = leftOut.works.map((at) => referenceWorks()[at]);
  return {
    log10Lr: shippedLog10Lr(measured),
    basis: {
      measure: measured,
      formsDiffer: forms.includes('verse') && forms.includes('prose'),
      nearest: nearestWriters(space, own),
      leftOut: [...leftOut.authors, ...single.map((work) => `${work.author}’s ${work.title}`)],
    },
    space,
    known,
    author,
  };
}

/** Either text may be the known one, so the writers of both are left out. They are sorted, so that their order plays no part. */
export function compareClosely(texts: MarkedText[], names: readonly string[]): CloseJudgement | undefined {
  const [first, second] = texts.toSorted(
    (a, b) => a.words - b.words || (a.counts.join() < b.counts.join() ? -1 : 1),
  );
  const authors = [first, second].flatMap((text) => leftOutFor(names, [text], []).authors);
  return judgeClosely(first, [second], names, { authors: [...new Set(authors)].sort(), works: [] });
}

function nearestWriters({ works, places }: Space, { place }: Profile): CloseBasis['nearest'] {
  const ranked = works
    .map((work, at) => ({ ...work, likeness: likenessOf(place, places[at]) }))
    .sort((a, b) => b.likeness - a.likeness);
  return ranked
    .filter(({ author }, at) => ranked.findIndex((work) => work.author === author) === at)
    .slice(0, WRITERS_SHOWN)
    .map(({ author, title }) => ({ author, title }));
}
