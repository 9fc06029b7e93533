// An author's habits, as evidence. The method `habits` scores by them alone.
import { countChoices } from '../../methods/habits/counts.js';
import { fitClose } from '../../methods/habits/fitting.js';
import { KnownHabits } from '../../methods/habits/known-habits.js';
import { closeScore } from '../../methods/habits/scores.js';
import { log10RatioOf } from '../../metrics/logistic.js';
import { asinh } from '../../numeric/elementary.js';
import type { Evidence } from './evidence.js';
import { type TellingHabits, tellingHabits } from './telling-habits.js';

/** The agreement from which more of it counts for less. */
const KNEE = 3;

export const habits: Evidence<TellingHabits> = {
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
        closeLog10Lr: known.closeLog10LrOf(counts),
        explain: (author, printed) => tellingHabits(known, author, counts, printed),
      };
    };
  },
};

/** The close ratio that an answer would have, had it been fitted on these cases alone. */
export function refittedClose(
  answer: TellingHabits,
  cases: { habits: TellingHabits; isGenuine: boolean }[],
): number {
  const scoresOf = ({ agreement, ownAgreements }: TellingHabits): number[] => [
    closeScore(agreement, ownAgreements),
  ];
  return log10RatioOf(
    fitClose(cases.map((each) => ({ ...each, scores: scoresOf(each.habits) }))),
    scoresOf(answer),
  );
}
