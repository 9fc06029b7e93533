import { groupBy } from '../../general/groups.js';
import { range } from '../../numeric/elementary.js';
import { matrixOf, rowOf } from '../../numeric/matrix.js';
import type { KnownWindow, LeftOut, Method, Problem } from '../method.js';
import { FOLDS } from './folds.js';

type Scorer = (window: KnownWindow) => ArrayLike<number>;

/** Leave-one-out the plain way: `without` trains with one document left out, and returns what scores its windows. */
export function byDocument(windows: KnownWindow[], without: (document: number) => Scorer): LeftOut {
  const groups = [...groupBy(windows, ({ document }) => document)];
  return { scores: matrixOf(groups.flatMap(([document, own]) => own.map(without(document)))) };
}

/** Where that is too dear, `without` trains with a fifth of the documents left out. Neighbours go to different folds. */
export function byFold(
  windows: KnownWindow[],
  without: (isLeftOut: (document: number) => boolean) => Scorer,
): LeftOut {
  const scorers: Scorer[] = [];
  return byDocument(
    windows,
    (document) => (scorers[document % FOLDS] ??= without((other) => other % FOLDS === document % FOLDS)),
  );
}

/** Where training is cheap, `without` also trains with each author left out whole. */
export function byRefitting(
  { authorOf }: Pick<Problem, 'authorOf'>,
  windows: KnownWindow[],
  without: (leftOut: number[]) => Scorer,
): LeftOut {
  const { scores } = byDocument(windows, (document) => without([document]));
  const absent = { ...scores, values: scores.values.slice() };
  for (const [author, rows] of groupBy(range(windows.length), (row) => authorOf[windows[row].document])) {
    const documents = range(authorOf.length).filter((document) => authorOf[document] === author);
    const score = documents.length > 1 && without(documents);
    if (score) for (const row of rows) rowOf(absent, row).set(score(windows[row]));
  }
  return { scores, absent: { scores: absent } };
}

/** For a method whose model is its corpus. `scorerFor` makes what scores a text, without some documents or with all. */
export const fromCorpus = <Features>(
  scorerFor: (problem: Problem<Features>) => (leftOut?: number[]) => (text: string) => number[],
): Pick<Method<Features, Problem<Features>>, 'leaveOut' | 'train' | 'score'> => ({
  leaveOut(problem, windows) {
    const without = scorerFor(problem);
    return byRefitting(problem, windows, (leftOut) => {
      const score = without(leftOut);
      return ({ text }) => score(text);
    });
  },
  train: (problem) => problem,
  score: (problem, texts) => matrixOf(texts.map(scorerFor(problem)())),
});
