// An author's habits, as evidence. The method `habits` scores by them alone.
import { countChoices } from '../../methods/habits/counts.js';
import { KnownHabits } from '../../methods/habits/known-habits.js';
import { asinh } from '../../numeric/elementary.js';
import type { Evidence } from './evidence.js';

/** The agreement from which more of it counts for less. */
const KNEE = 3;

export const habits: Evidence = {
  features: ['againstNeighbour', 'againstAnybody'],
  count: countChoices,
  learn(documents, authorOf) {
    const known = new KnownHabits(documents, authorOf);
    return (counts, leftOut) => {
      const agreementWith = known.agreementOf(counts, leftOut);
      return {
        features(author) {
          const { neighbour, anybody } = agreementWith(author);
          return { againstNeighbour: asinh(neighbour / KNEE), againstAnybody: asinh(anybody / KNEE) };
        },
      };
    };
  },
};
