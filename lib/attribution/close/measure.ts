// What is measured of a text and an author's works, before it is turned into a ratio.
import { agreement, ownAgreements, type Shares, sharesOf, usualShares } from '../../methods/habits/scores.js';
import { mean, sum } from '../../numeric/elementary.js';
import type { Counted } from './counted.js';
import type { Form } from './reference.js';
import { likenessOf, type Place, type Space, sumOf } from './space.js';

/** The reference works that stand for a place's neighbours. */
const NEAREST = 60;
/** A longer work weighs no more in its author's place. */
const FULL_WEIGHT = 5000;

/** Never 0, which would make any other distance infinitely greater. */
const distanceAt = (likeness: number): number => 1.01 - likeness;

export interface Measure {
  form: Form;
  words: number;
  knownWords: number;
  /** After short ones were joined. */
  works: number;
  /** By how many deviations the text and the author are nearer to each other than to their nearest reference works. */
  standing: number;
  /** How alike the author's works are; 0 for a single one. An author who varies little is held to more. */
  cohesion: number;
  /** How many times as far the text lies from the author as their own works do; 1 for a single one. */
  remoteness: number;
  /** Choice by choice, less a third of that of the author's works with each other. */
  agreement: number;
}

/** An author, or a single text, among the reference works. */
export interface Profile {
  words: number;
  works: Shares[];
  place: Place;
  /** The likeness of its nearest reference works. */
  neighbours: { centre: number; deviation: number };
  cohesion: number;
  ownAgreement: number;
}

export function profileOf(space: Space, counted: readonly Counted[]): Profile {
  const works = counted.map(({ counts }) => sharesOf(counts));
  const places = space.placesOf(works);
  const weights = counted.map(({ words }) => Math.sqrt(Math.min(words, FULL_WEIGHT)));
  const place = sumOf(places, weights);
  const nearest = space.places
    .map((other) => likenessOf(place, other))
    .sort((a, b) => b - a)
    .slice(0, NEAREST);
  const centre = mean(nearest);
  const withOthers = (own: Place, at: number): number => likenessOf(own, sumOf(places, weights.with(at, 0)));
  return {
    words: sum(counted.map(({ words }) => words)),
    works,
    place,
    neighbours: {
      centre,
      deviation: Math.sqrt(mean(nearest.map((value) => (value - centre) * (value - centre)))),
    },
    cohesion: works.length > 1 ? mean(places.map(withOthers)) : 0,
    ownAgreement: works.length > 1 ? mean(ownAgreements(works, space.spread)) : 0,
  };
}

export function measure({ works, spread }: Space, text: Profile, author: Profile): Measure {
  const likeness = likenessOf(text.place, author.place);
  const { neighbour } = agreement(text.works[0], usualShares(author.works, spread), spread);
  return {
    form: works[0].form,
    words: text.words,
    knownWords: author.words,
    works: author.works.length,
    standing: mean(
      [text, author].map(({ neighbours }) => (likeness - neighbours.centre) / neighbours.deviation),
    ),
    cohesion: author.cohesion,
    remoteness: author.works.length > 1 ? distanceAt(likeness) / distanceAt(author.cohesion) : 1,
    agreement: neighbour - author.ownAgreement / 3,
  };
}
