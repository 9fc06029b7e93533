import type { Selector } from '../../../schemas/source/numbers.js';
import type { ConditionResult, Results, Variant } from '../../../schemas/source/verifier/results.js';
import { count, NumberList, shown, type Subject } from '../shared/numbers.js';
import { decimal, verdictName, yesNo } from '../shared/wording.js';
import { gridValue, strength, strengthName } from './wording.js';

const MACRO = { isMacro: true };

export function verifierNumbers(results: Results): NumberList {
  const { arms: variants, comparison, conditions = [] } = results;
  const list = new NumberList(results);
  if (comparison)
    list.add(
      {
        id: [],
        label: 'decisions',
        behind: [{ stage: 'cross-validate', protocol: variants[0].protocol }, { stage: 'fetch' }],
      },
      {
        'decisions-equal': { ...count(comparison.decisionsEqual), name: 'equal', rank: 'headline' },
        'decisions-compared': { ...count(comparison.decisionsCompared), name: 'compared' },
      },
      MACRO,
    );
  if (comparison)
    list.add(
      { id: [], label: 'The paper', behind: [{}] },
      { answer: { value: comparison.answer, rank: 'verdict' } },
    );
  variants.forEach((variant, index) => addVariant(list, variant, index > 0 ? variant.protocol : undefined));
  for (const condition of conditions.filter((each) => each.condition !== variants[0].protocol))
    addCondition(list, condition);
  return list;
}

/** `other` names a variant that is not the study's own. */
function addVariant(
  list: NumberList,
  { protocol, corpora, validations, verdicts }: Variant,
  other?: string,
): void {
  const subject = (id: string[], behind: Selector[], label = id): Subject => ({
    id: [...id, other],
    label: [...(other ? [other] : []), ...label].join(', '),
    behind: behind.map((selector) => ({ protocol, ...selector })),
  });
  for (const { name: corpus, rows, features } of corpora) {
    list.add(subject([corpus], [{ stage: 'featurise', corpus, learner: '' }]), { rows: count(rows) }, MACRO);
    list.add(subject([corpus], [{ stage: 'select', corpus }]), { features: count(features) }, MACRO);
  }
  for (const { corpus, learner, complete, macroF1, microF1, accuracy, errors, verifiers } of validations) {
    const cycles = { stage: 'cross-validate', corpus, learner };
    if (complete)
      list.add(
        subject([corpus, learner], [cycles]),
        {
          'macro-F1': shown(macroF1, decimal),
          'micro-F1': shown(microF1, decimal),
          accuracy: shown(accuracy, decimal),
          errors: count(errors),
        },
        { ...MACRO, rank: 'headline' },
      );
    for (const { author, f1, accuracy: own, decisions } of verifiers) {
      const about = [corpus, learner, author];
      list.add(
        subject(about, [{ ...cycles, author }]),
        { F1: shown(f1, decimal), accuracy: shown(own, decimal) },
        MACRO,
      );
      decisions.forEach(({ document: name, decision }, document) =>
        list.add(subject([...about, name], [{ ...cycles, author, document }], about), {
          decision: { value: yesNo(decision), name, rank: 'decision' },
        }),
      );
    }
  }
  for (const verdict of verdicts) {
    const { text, label, corpus, author, learner, decision, parameter, posterior, score } = verdict;
    const isShared = verdicts.filter((each) => each.label === label).length > 1;
    const behind = [
      { stage: 'train', corpus, learner, author },
      { stage: 'featurise', text },
    ];
    list.add(
      subject([text, corpus, learner, author], behind, isShared ? [label, corpus, author, learner] : [label]),
      {
        verdict: { value: verdictName(author, decision), rank: 'verdict' },
        [strengthName(verdict)]: { value: posterior ?? score, printed: strength(verdict), rank: 'headline' },
        'grid-value': shown(parameter, gridValue, 'grid value'),
      },
      MACRO,
    );
  }
}

function addCondition(list: NumberList, { corpus, condition, words, trials }: ConditionResult): void {
  const protocol = words === undefined ? condition : 'equal-data';
  trials.forEach(({ verifiers, verdicts }, at) => {
    const where = [corpus, condition, ...(trials.length > 1 ? [`draw ${at + 1}`] : [])];
    const subject = (parts: string[], behind: Selector): Subject => ({
      id: [...where, ...parts],
      label: [...where, ...parts].join(', '),
      behind: [{ protocol, corpus, ...(words === undefined && behind) }],
    });
    for (const { author, f1, errors } of verifiers)
      list.add(subject([author], { stage: 'cross-validate', author }), {
        F1: shown(f1, decimal),
        errors: count(errors),
      });
    for (const verdict of verdicts)
      list.add(subject([verdict.label, verdict.author], {}), {
        verdict: { value: verdictName(verdict.author, verdict.decision), rank: 'decision' },
        [verdict.posterior === undefined ? 'score' : 'posterior']: {
          value: verdict.posterior ?? verdict.score,
          printed: strength(verdict),
        },
      });
  });
}
