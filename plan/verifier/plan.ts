import fs from 'node:fs';
import path from 'node:path';
import type { Published } from '../../schemas/source/published.js';
import { withTitles } from '../corpus/labels.js';
import { corpusPlan, type PlanContext, type Planned } from '../tasks/context.js';
import { planConditions } from './conditions.js';
import { verdictAnnouncer } from './early-verdicts.js';
import { type Survey, surveyStudy } from './survey.js';
import { VariantPlanner } from './variant.js';

/** The tasks of the paper's verifiers, and what evaluate must know of them. */
export function planVerifier(context: PlanContext): Planned<'evaluate/verifier'> {
  const { study, root, forEvaluation, snapshot } = context;
  // Under conditions, the question is no longer whether the paper reproduces.
  const published = study.conditions ? undefined : context.published;
  const survey = surveyStudy(context, context.choice);
  const variants = [new VariantPlanner(context, survey, study, study.validationOrders).plan()];
  if (study.compareProtocols) {
    const protocol = study.protocol === 'as-run' ? 'as-described' : 'as-run';
    variants.push(new VariantPlanner(context, survey, { ...study, protocol }, 0).plan());
  }
  const authorsDecisions = decisionFiles(published, survey)
    .filter(({ file }) => fs.existsSync(path.join(root, file)))
    .map(({ file, ...about }) => ({
      ...about,
      file: forEvaluation(snapshot({ location: path.join(root, file) }), about, file),
    }));

  const { name, title, synthetic, validationOrders } = study;
  const params = {
    study: { name, title, synthetic, validationOrders },
    complete: survey.isComplete,
    folds: study.folds,
    corpora: survey.corpora.map((corpus) => corpusPlan(context, corpus, corpus.verifiers)),
    variants,
    conditions: study.conditions && planConditions(context, survey, study.conditions),
    published,
    authorsDecisions,
  };
  return {
    params,
    texts: withTitles(survey.disputed, survey.corpora),
    announcer: (run) => verdictAnnouncer(variants[0], context, run),
  };
}

function decisionFiles(
  published: Published | undefined,
  survey: Survey,
): Record<'corpus' | 'learner' | 'file', string>[] {
  return survey.corpora.flatMap(({ name: corpus }) =>
    survey.learners.flatMap((learner) => {
      const file = published?.corpora.find(({ name }) => name === corpus)?.learners[learner]?.decisionsFile;
      return file ? { corpus, learner, file } : [];
    }),
  );
}
