import type { Source } from '../../../schemas/source/report.js';
import type { EvaluateParams } from './plan.js';

/** Says for each input what it is about, so that the report can name the artifacts behind a table. */
export function listSources(
  { corpora, variants, conditions, authorsDecisions }: EvaluateParams,
  objectOf: (input: string) => string,
): Source[] {
  const source = (
    stage: string,
    task: string,
    about: { corpus: string; learner?: string },
    protocol = '',
  ): Source => ({
    task,
    stage,
    protocol,
    corpus: about.corpus,
    learner: about.learner ?? '',
    object: objectOf(task),
  });
  const varied = conditions?.variants.map((variant) => ({ ...variant, protocol: variant.condition })) ?? [];
  const sources = [
    ...authorsDecisions.map((entry) => source('fetch', entry.file, entry)),
    ...corpora.flatMap(({ name, documents }) =>
      documents.map(({ notes }) => source('clean', notes, { corpus: name })),
    ),
    ...(conditions?.equalData ?? []).flatMap(({ corpus, draws }) =>
      draws.map((task) =>
        source('cross-validate', task, { corpus, learner: conditions!.learner }, 'equal-data'),
      ),
    ),
    ...[...variants, ...varied].flatMap(({ protocol, ...variant }) => [
      ...variant.corpora.flatMap(({ name, features, selection }) => [
        source('featurise', features, { corpus: name }, protocol),
        source('select', selection, { corpus: name }, protocol),
      ]),
      ...variant.validations.flatMap((validation) =>
        validation.verifiers.flatMap(({ cycles, retunings }) =>
          [...cycles, ...retunings].map((task) => source('cross-validate', task, validation, protocol)),
        ),
      ),
      ...variant.disputed.flatMap((text) => [
        source('train', text.verifier, text, protocol),
        ...[text, ...text.paragraphs].map(({ features }) => source('featurise', features, text, protocol)),
      ]),
    ]),
  ];
  return [...new Map(sources.map((each) => [each.task, each])).values()];
}
