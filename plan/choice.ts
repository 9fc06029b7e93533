import { UsageError } from '../pipeline/errors.js';
import type { Study } from './load.js';
import { nearestNames } from './suggestions.js';

/** The part of a study to run; an empty list means all. */
export interface Choice {
  corpus: string[];
  author: string[];
  learner: string[];
}

/** What can be checked before any data is there. */
export function assertChoiceIsKnown(study: Study, choice: Choice): void {
  const known = {
    corpus: study.corpora.map(({ name }) => name),
    learner: [...study.learners, ...study.disputed.map(({ learner }) => learner)],
  };
  for (const key of ['corpus', 'learner'] as const) {
    const names: string[] = [...new Set(known[key])];
    const unknown = choice[key].find((name) => !names.includes(name));
    if (unknown !== undefined)
      throw new UsageError(`--${key}: expected one of ${nearestNames(unknown, names)}, found "${unknown}".`);
  }
}

export const isChosen = (choice: Choice, key: keyof Choice, name: string): boolean =>
  choice[key].length === 0 || choice[key].includes(name);
