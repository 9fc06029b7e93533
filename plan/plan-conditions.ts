// The experiments that differ from a study in one thing. What a condition leaves as it was has the study's own fingerprint.
import { range } from '../lib/numeric/elementary.js';
import { featureRules, type Settings, tuningRules } from '../lib/settings.js';
import { type Condition, DRAWS } from '../lib/verification/conditions.js';
import { displayPath } from '../pipeline/files/walk.js';
import type { EqualDrawParams } from '../stages/cross-validate/equal-draw.js';
import type { ConditionsPlan, EqualDataPlan } from '../stages/evaluate/plan.js';
import { ArmPlanner } from './plan-arm.js';
import type { PlanContext } from './plan-context.js';
import type { SurveyedCorpus } from './survey-corpus.js';
import type { Survey } from './survey.js';
import { COST } from './task-sizes.js';

const CHANGES: Record<Exclude<Condition, 'equal-data'>, Partial<Settings>> = {
  levelled: { normalise: 'levelled' },
  'no-leak': { hidesHeldOut: true },
  'citations-mended': { citations: 'mend' },
};

export function planConditions(context: PlanContext, whole: Survey, conditions: Condition[]): ConditionsPlan {
  const [learner = context.study.learners[0]] = whole.learners;
  const survey: Survey = {
    ...whole,
    learners: whole.learners.slice(0, 1),
    disputed: whole.disputed
      .filter((text) => text.learner === learner)
      .map((text) => ({ ...text, paragraphs: [] })),
  };
  const arms = conditions
    .filter((condition) => condition !== 'equal-data')
    .map((condition) => {
      const study = { ...context.study, ...CHANGES[condition], disputedOrders: 0 };
      return { condition, ...new ArmPlanner({ ...context, study, condition }, survey, study, 0).plan() };
    });
  const equalData = conditions.includes('equal-data')
    ? survey.corpora.map((corpus) => planDraws(context, survey, corpus, learner))
    : [];
  return { learner, arms, equalData };
}

function planDraws(
  context: PlanContext,
  survey: Survey,
  corpus: SurveyedCorpus,
  learner: Survey['learners'][number],
): EqualDataPlan {
  const { study, tasks, forEvaluation } = context;
  const own = new ArmPlanner(context, survey, study, 0);
  const texts = survey.disputed.filter((text) => text.corpus === corpus.name);
  const verifiers = [...new Set([...corpus.validated, ...texts.map(({ author }) => author)])];
  const inputs = Object.fromEntries([
    ...corpus.documents.map(
      (document, index) =>
        [`document ${index}`, own.segment(`${corpus.name}/${document.name}`, document)] as const,
    ),
    ...texts.map((text, index) => [`text ${index}`, own.segment(text.name, text)] as const),
  ]);
  const draws = range(DRAWS).map((draw) => {
    const params: EqualDrawParams = {
      learner,
      draw: {
        seed: study.seed + draw + 1,
        features: featureRules(study),
        ratio: study.selectionRatio,
        verifiers: verifiers.map((author) => tuningRules(study, learner, author)),
      },
      documents: corpus.documents.map(({ name, author }) => ({ name, author })),
      texts: texts.length,
    };
    return forEvaluation(
      tasks.add('cross-validate', ['equal-data', corpus.name, `draw ${draw + 1}`], () => ({
        params,
        inputs,
        context: { shownAs: displayPath(corpus.folder) },
        plugins: [`learners/${learner}`, 'conditions/equal-data'],
        cost: COST.equalCycle * verifiers.length * Math.min(corpus.documents.length, 30),
        isHeavy: true,
      })),
    );
  });
  return {
    corpus: corpus.name,
    verifiers,
    validated: corpus.validated.length,
    texts: texts.map(({ label, author }) => ({ label, author })),
    draws,
  };
}
