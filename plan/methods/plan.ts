import { referenceWritersCalled, WITHOUT_RIVALS } from '../../lib/attribution/corpus/resolve.js';
import { aboutFile, InputError } from '../../lib/errors.js';
import { LIBRARY_METHODS, type MethodName, METHODS } from '../../lib/methods/catalogue.js';
import { NO_TREEBANK } from '../../lib/methods/pos-svm/no-treebank.js';
import { displayPath } from '../../pipeline/files/walk.js';
import { outputOf } from '../../pipeline/tasks/task.js';
import type { ResultsParams } from '../../stages/evaluate/methods.js';
import type { TextPlan } from '../../stages/evaluate/shared/corpora.js';
import { labelOf, withTitles } from '../corpus/labels.js';
import { corpusPlan, type PlanContext, type Planned, textPlan } from '../tasks/context.js';
import { listSources } from './borrowings.js';
import { MethodQuestions, pairAlone } from './questions.js';
import { surveyMethods } from './survey.js';

/** The tasks of a study with methods, and what evaluate must know of them. */
export function planMethods(context: PlanContext): Planned<'evaluate/methods'> {
  const { study, forEvaluation } = context;
  const survey = surveyMethods(context);
  const { library } = survey;
  const lacking = survey.methods.filter(
    (method) => METHODS[method].needsTreebank && !study.treebanks?.length,
  );
  if (lacking.length === survey.methods.length && !study.leaveOneOut)
    throw new InputError(`${study.origin}: ${NO_TREEBANK}.`);
  const { name, title, synthetic, normalise, caution } = study;
  const params: ResultsParams = {
    study: { name, title, synthetic, normalise, caution },
    complete: survey.isComplete,
    corpora: [],
    methods: [],
    attributions: [],
    comparisons: [],
    controls: survey.controls.map((text) => textPlan(context, text)),
    warnings: [],
    notComputed: lacking.map((method) => ({ method, reason: NO_TREEBANK })),
  };

  const sources = listSources(context);
  const found: ResultsParams['warnings'] = [];
  for (const corpus of survey.corpora) {
    const disputed = survey.disputed.filter((text) => text.corpus === corpus.name);
    const pairs = survey.pairs.filter((pair) => pair.corpus === corpus.name);
    const texts = [...disputed, ...pairs.flatMap((pair) => pair.texts)];
    const plannerOf = (method: MethodName): MethodQuestions =>
      new MethodQuestions(context, method, { corpus, library, texts, sources });
    const asked = survey.methods.map(plannerOf);
    const [first] = asked;
    const { isAlone } = first.resolved;
    const all = isAlone ? [first] : asked;
    const others = study.sensitivity && !isAlone ? LIBRARY_METHODS : [];
    params.warnings.push(...first.own.listCheck().map((task) => forEvaluation(task)));
    if (first.library)
      params.warnings.push(forEvaluation(outputOf(first.library.inputs.strangers, 'warnings')));
    const { unmeasurable, documents, fitting } = first.resolved;
    if (unmeasurable && texts.length === 0)
      throw new InputError(
        `${displayPath(corpus.folder)}: ${isAlone ? '' : 'it is too small to measure a method on: '}${unmeasurable}.`,
      );

    for (const planner of all) {
      const { method, authorship } = planner.resolved.fitting;
      if (lacking.includes(method)) continue;
      found.push(
        ...planner.own.warnings([...disputed, ...survey.controls]).map((task) => forEvaluation(task)),
      );
      if (planner.own.mayBeThinned)
        params.warnings.push(forEvaluation(outputOf(planner.own.texts(), 'warnings')));
      const about = { corpus: corpus.name, method };
      const source = { corpus: corpus.name, learner: method };
      if (study.leaveOneOut || disputed.length > 0) {
        const task = planner.calibration();
        const calibration = forEvaluation(task, source);
        const heldOut =
          study.leaveOneOut && !unmeasurable
            ? forEvaluation(outputOf(task, 'heldOut'), source, `${task.id}, held out`)
            : undefined;
        const pairsTask = heldOut && planner.oneHand();
        const oneHand = pairsTask && forEvaluation(pairsTask, { corpus: corpus.name });
        params.methods.push({ ...about, authorship, calibration, heldOut, oneHand });
      }
      for (const { label, author, ...text } of disputed) {
        const named = author && planner.candidate(author);
        const judgement = planner.judgement(text, named, survey.controls);
        const ofText = { ...source, text: text.name };
        params.attributions.push({
          ...about,
          text: textPlan(context, text),
          label,
          asked: named,
          attribution: forEvaluation(judgement, ofText),
          withoutRivals: (study.sensitivity ? planner.withoutRivals(text, named, judgement) : []).map(
            (task) => forEvaluation(task, ofText),
          ),
          byOthers: others
            .filter((other) => other !== method)
            .map((other) => ({
              method: other,
              attribution: forEvaluation(plannerOf(other).judgement(text, named, survey.controls), {
                ...ofText,
                learner: other,
              }),
            })),
        });
      }
      for (const { texts: two, without = [] } of METHODS[method].pairs || isAlone ? pairs : []) {
        const comparison = forEvaluation(planner.comparison(two, without), {
          ...source,
          text: two.map((text) => text.name).join('/'),
        });
        params.comparisons.push({
          ...about,
          texts: two.map((text) => textPlan(context, text)),
          comparison,
        });
      }
    }
    const { authors, validated } = fitting.authorship;
    params.corpora.push(
      corpusPlan(
        context,
        { ...corpus, documents },
        validated.map((author) => authors[author]),
      ),
    );
  }
  for (const { texts, corpus, without = [] } of study.corpora.length === 0 ? survey.pairs : []) {
    const absent = aboutFile('without', () => referenceWritersCalled(without));
    const source = { corpus, learner: WITHOUT_RIVALS, text: texts.map((text) => text.name).join('/') };
    params.comparisons.push({
      corpus,
      method: WITHOUT_RIVALS,
      texts: texts.map((text) => textPlan(context, text)),
      comparison: forEvaluation(pairAlone(context, texts, absent), source),
    });
  }
  params.warnings.push(...found);
  const placeOf = ({ name: text }: TextPlan): number =>
    survey.disputed.findIndex((each) => each.name === text);
  params.attributions.sort((a, b) => placeOf(a.text) - placeOf(b.text));
  const further = [...survey.disputed, ...survey.pairs.flatMap(({ texts }) => texts), ...survey.controls];
  const strangers = (library?.documents ?? []).map((work) => ({ name: work.name, label: labelOf(work) }));
  return { params, texts: [...withTitles(further, survey.corpora), ...strangers] };
}
