import { whole } from '../../../lib/general/phrases.js';
import type { Snapshot } from '../../../schemas/source/report.js';
import type { Results } from '../../../schemas/source/verifier/results.js';
import { decimal, verdictName, yesNo } from '../shared/wording.js';
import { gridValue, strength, strengthName } from './wording.js';

type Entry = Snapshot['figures'][number];

/** The figures and decisions as they are printed. */
export function snapshotOf({ arms: variants }: Results): Snapshot {
  const snapshot: Snapshot = { figures: [], decisions: [] };
  variants.forEach(({ protocol, corpora, validations, verdicts }, index) => {
    const add = (list: Entry[], about: string[], values: Record<string, string>): void => {
      for (const [name, value] of Object.entries(values))
        list.push({ label: `${[...(index > 0 ? [protocol] : []), ...about].join(', ')}: ${name}`, value });
    };
    for (const { name, rows, features } of corpora)
      add(snapshot.figures, [name], { rows: whole(rows), features: whole(features) });
    for (const { corpus, learner, complete, macroF1, microF1, accuracy, errors, verifiers } of validations) {
      if (complete)
        add(snapshot.figures, [corpus, learner], {
          'macro-F1': decimal(macroF1),
          'micro-F1': decimal(microF1),
          accuracy: decimal(accuracy),
          errors: whole(errors),
        });
      for (const verifier of verifiers) {
        const about = [corpus, learner, verifier.author];
        add(snapshot.figures, about, { F1: decimal(verifier.f1), accuracy: decimal(verifier.accuracy) });
        for (const { document, decision } of verifier.decisions)
          add(snapshot.decisions, about, { [document]: yesNo(decision) });
      }
    }
    for (const verdict of verdicts) {
      const { label, author, learner, decision, parameter } = verdict;
      const about =
        verdicts.filter((other) => other.label === label).length > 1
          ? [label, verdict.corpus, author, learner]
          : [label];
      add(snapshot.figures, about, {
        verdict: verdictName(author, decision),
        [strengthName(verdict)]: strength(verdict),
        'grid value': gridValue(parameter),
      });
    }
  });
  return snapshot;
}
