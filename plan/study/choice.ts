import { setting } from '../../lib/general/settings.js';
import { nearestNames } from '../../lib/general/suggestions.js';
import { UsageError } from '../../pipeline/errors.js';
import type { Study } from './load.js';

/** The part of a study to run; an empty list means all. */
export interface Choice {
  corpus: string[];
  author: string[];
  learner: string[];
  method: string[];
}

/** What can be checked before any data is there. */
export function assertChoiceIsKnown(study: Study, choice: Choice): void {
  const foreign = (study.methods ? (['author', 'learner'] as const) : (['method'] as const)).find(
    (key) => choice[key].length > 0,
  );
  if (foreign)
    throw new UsageError(
      `${setting(foreign)}: this study runs ${study.methods ? 'methods' : "the paper's verifiers"}; choose among them with ${setting(study.methods ? 'method' : 'learner')}.`,
    );
  const known = {
    method: study.methods ?? [],
    corpus: study.corpora.map(({ name }) => name),
    learner: [...study.learners, ...study.disputed.map(({ learner }) => learner)],
  };
  for (const key of ['corpus', 'learner', 'method'] as const) {
    const names: string[] = [...new Set(known[key])];
    const unknown = choice[key].find((name) => !names.includes(name));
    if (unknown !== undefined)
      throw new UsageError(
        `${setting(key)}: expected one of ${nearestNames(unknown, names)}, found "${unknown}".`,
      );
  }
}

export const isChosen = (choice: Choice, key: keyof Choice, name: string): boolean =>
  choice[key].length === 0 || choice[key].includes(name);
