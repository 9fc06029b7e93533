// An author's habits alone: which of several words that do the same work they take, and how often.
import { matrixOf } from '../../numeric/matrix.js';
import type { Method, Problem } from '../method.js';
import { countChoices } from './counts.js';
import { KnownHabits } from './known-habits.js';

type Corpus = Problem<number[][]>;

export const method: Method<number[][], Corpus> = {
  featurise: (texts) => texts.map(countChoices),
  leaveOut(problem, windows) {
    const score = scorerFor(problem);
    // An author's score owes nothing to the others' documents, so it is the same without them.
    const scores = matrixOf(windows.map(({ text, document }) => score(text, document)));
    return { scores, absent: { scores } };
  },
  train: (problem) => problem,
  score(problem, texts) {
    const score = scorerFor(problem);
    return matrixOf(texts.map((text) => score(text)));
  },
};

function scorerFor({ features, authorOf, scored }: Corpus): (text: string, leftOut?: number) => number[] {
  const known = new KnownHabits(features, authorOf);
  return (text, leftOut) => {
    const agreements = known.agreements(countChoices(text), leftOut);
    return scored.map((author) => agreements[author].anybody);
  };
}
