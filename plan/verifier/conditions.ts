// The experiments that differ from a study in one thing. What a condition leaves as it was has the study's own fingerprint.
import { range } from '../../lib/numeric/elementary.js';
import { type Condition, DRAWS } from '../../lib/verifier/conditions.js';
import { featureRules, type Settings, tuningRules } from '../../lib/verifier/settings.js';
import { displayPath } from '../../pipeline/files/walk.js';
import type { ConditionsPlan, EqualDataPlan } from '../../stages/evaluate/verifier/plan.js';
import { inCorpus } from '../corpus/open.js';
import type { PlanContext } from '../tasks/context.js';
import { COST } from '../tasks/sizes.js';
import type { SurveyedCorpus } from './survey-corpus.js';
import type { SurveyedText } from './survey-texts.js';
import type { Survey } from './survey.js';
import { VariantPlanner } from './variant.js';

/** Few, since each run trains again the verifiers that most documents share. */
const RUNS = 5;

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
  const variants = conditions
    .filter((condition) => condition !== 'equal-data')
    .map((condition) => {
      const study = { ...context.study, ...CHANGES[condition], disputedOrders: 0 };
      return { condition, ...new VariantPlanner({ ...context, study, condition }, survey, study, 0).plan() };
    });
  const equalData = conditions.includes('equal-data')
    ? survey.corpora.map((corpus) => planDraws(context, survey, corpus, learner))
    : [];
  return { learner, variants, equalData };
}

function planDraws(
  context: PlanContext,
  survey: Survey,
  corpus: SurveyedCorpus,
  learner: Survey['learners'][number],
): EqualDataPlan {
  const { study, tasks, forEvaluation } = context;
  const own = new VariantPlanner(context, survey, study, 0);
  const texts = survey.disputed.filter((text) => text.corpus === corpus.name);
  const verifiers = [...new Set([...corpus.validated, ...texts.map(({ author }) => author)])];
  const documents = { document: corpus.documents.map((document) => own.segment(inCorpus(corpus, document))) };
  const rules = {
    seeds: range(DRAWS).map((place) => study.seed + place + 1),
    features: featureRules(study),
    ratio: study.selectionRatio,
    verifiers: verifiers.map((author) => tuningRules(study, learner, author)),
  };
  const listed = corpus.documents.map(({ name, author }) => ({ name, author }));
  const draw = (
    label: string,
    from: number,
    to: number,
    judged: SurveyedText[],
  ): EqualDataPlan['draws'][number] =>
    forEvaluation(
      tasks.add('cross-validate/verifier-equal-data', ['equal-data', corpus.name, label], () => ({
        params: { learner, rules: { ...rules, from, to }, documents: listed },
        inputs: {
          ...documents,
          text: judged.map((text) => own.segment(text)),
        },
        context: { shownAs: displayPath(corpus.folder) },
        plugins: [`learners/${learner}`],
        cost: COST.equalCycle * verifiers.length * (1 + Math.min(to - from, 4)),
        holds: `equal-data ${corpus.name}`,
        isHeavy: true,
      })),
      { protocol: 'equal-data', corpus: corpus.name, learner },
    );
  const count = corpus.validated.length > 0 ? corpus.documents.length : 0;
  const edge = (run: number): number => Math.floor((count * run) / Math.min(RUNS, count));
  const draws = [
    ...range(Math.min(RUNS, count)).map((run) =>
      draw(`${edge(run) + 1}-${edge(run + 1)}`, edge(run), edge(run + 1), []),
    ),
    ...(texts.length > 0 ? [draw('texts', 0, 0, texts)] : []),
  ];
  return {
    corpus: corpus.name,
    verifiers,
    validated: corpus.validated.length,
    texts: texts.map(({ label, author }) => ({ label, author })),
    draws,
  };
}
