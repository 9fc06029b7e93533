import type { Authorship } from '../../lib/attribution/authorship.js';
import { confusionsOf, measureMethods } from '../../lib/attribution/benchmark.js';
import { controlWarnings, uncalibrated } from '../../lib/attribution/warnings.js';
import { groupBy } from '../../lib/general/groups.js';
import { twinWarnings } from '../../lib/input/text-warnings.js';
import { type MethodName, METHODS } from '../../lib/methods/catalogue.js';
import { f1, summarise } from '../../lib/metrics/confusion.js';
import { type Step, TaskIo } from '../../pipeline/worker/task-io.js';
import { ATTRIBUTION, CALIBRATION, COMPARISON, HELD_OUT } from '../../schemas/source/methods/attribution.js';
import { type Benchmark, METHOD_RESULTS, type MethodResults } from '../../schemas/source/methods/results.js';
import { type Source, SOURCES } from '../../schemas/source/report.js';
import { Warning } from '../../schemas/source/texts.js';
import { readData } from '../shared/method.js';
import {
  type CorpusPlan,
  describeCorpus,
  distinct,
  type NotesOf,
  notesReader,
  textWarnings,
} from './shared/corpora.js';

// Fields that hold an artifact are names of the task's inputs.
export interface TextPlan {
  name: string;
  notes: string;
}

export interface MethodPlan {
  corpus: string;
  method: MethodName;
  authorship: Authorship;
  calibration: string;
  heldOut?: string;
}

export interface ResultsParams {
  study: MethodResults['study'];
  complete: boolean;
  corpora: CorpusPlan[];
  methods: MethodPlan[];
  attributions: (TextPlan & {
    label: string;
    corpus: string;
    method: MethodName;
    asked?: string;
    attribution: string;
  })[];
  comparisons: { texts: TextPlan[]; corpus: string; method: MethodName; comparison: string }[];
  controls: TextPlan[];
  /** What the methods found in the texts. */
  warnings: string[];
  notComputed: MethodResults['notComputed'];
}

export const run: Step<ResultsParams> = (params, io) => {
  const { study, complete, methods } = params;
  const notesOf = notesReader(io);
  const attributions = params.attributions.map(({ name, label, corpus, method, asked, attribution }) => ({
    text: name,
    label,
    corpus,
    method,
    asked,
    ...bodyOf(io.read(ATTRIBUTION, attribution)),
  }));
  const comparisons = params.comparisons.map(({ texts, corpus, method, comparison }) => ({
    texts: texts.map(({ name }) => name),
    corpus,
    method,
    ...bodyOf(io.read(COMPARISON, comparison)),
  }));
  const warnings = [
    ...attributions.flatMap((each) =>
      controlWarnings(each).map((warning) => ({ file: each.text, ...warning })),
    ),
    ...params.comparisons.flatMap(({ texts }) =>
      twinWarnings(texts.map(({ name, notes }) => ({ file: name, notes: notesOf(notes) }))),
    ),
    ...[...methods.map(({ corpus, authorship }) => ({ corpus, ...authorship })), ...comparisons].flatMap(
      ({ corpus, shortfall }) => (shortfall ? { file: corpus, ...uncalibrated(shortfall) } : []),
    ),
    ...params.warnings.flatMap((input) => readData(io.objects, io.input(input)) as Warning[]),
    ...params.corpora.flatMap((corpus) => corpusWarnings(corpus, params, notesOf)),
  ];
  const results: MethodResults = {
    study,
    complete,
    corpora: params.corpora.map((corpus) => describeCorpus(corpus, notesOf)),
    calibrations: methods.map(({ corpus, method, authorship, calibration }) => ({
      corpus,
      method,
      rungs: io.read(CALIBRATION, calibration).rungs,
      shortfall: authorship.shortfall,
      unranked: authorship.authors.filter((_, author) => !authorship.candidates.includes(author)),
    })),
    benchmarks: [
      ...groupBy(
        methods.filter(({ heldOut }) => heldOut),
        ({ corpus }) => corpus,
      ).values(),
    ].flatMap((own) => benchmarks(own, io)),
    notComputed: params.notComputed,
    attributions,
    comparisons,
    warnings: distinct(warnings),
  };
  return {
    main: io.write(METHOD_RESULTS, results),
    sources: io.write(SOURCES, { artifacts: listSources(params, io) }),
  };
};

const bodyOf = <Body extends object>(artifact: Body): Body =>
  Object.fromEntries(Object.entries(artifact).filter(([key]) => key !== 'kind' && key !== 'version')) as Body;

function corpusWarnings(corpus: CorpusPlan, params: ResultsParams, notesOf: NotesOf): Warning[] {
  const isOwn = (plan: { corpus: string }): boolean => plan.corpus === corpus.name;
  const judged = [
    ...params.attributions.filter(isOwn),
    ...params.comparisons.filter(isOwn).flatMap(({ texts }) => texts),
  ];
  const texts = new Map(
    [...judged, ...(judged.length > 0 ? params.controls : [])].map((text) => [text.name, text]),
  );
  return textWarnings(corpus, [...texts.values()], notesOf, params.study.normalise !== 'levelled');
}

/** All the methods on one corpus. */
function benchmarks(plans: MethodPlan[], io: TaskIo): Benchmark[] {
  const { authorship } = plans[0];
  const heldOut = plans.map((plan) => io.read(HELD_OUT, plan.heldOut!));
  return measureMethods(heldOut, authorship).map((measured, index) => {
    const { corpus, method } = plans[index];
    const { scores, decisions, log10Lr } = heldOut[index];
    const { ownThreshold } = METHODS[method];
    const own =
      ownThreshold === undefined
        ? undefined
        : summarise(
            confusionsOf(
              scores.map((row) => row.map((score) => score > ownThreshold)),
              authorship,
            ),
          );
    return {
      corpus,
      method,
      ...measured,
      ownRule: own && { macroF1: own.macroF1, microF1: own.microF1 },
      authors: confusionsOf(decisions, authorship).map((confusion, row) => ({
        author: authorship.authors[authorship.validated[row]],
        confusion,
        f1: f1(confusion),
        decisions: decisions[row],
        log10Lr: log10Lr[row],
      })),
    };
  });
}

function listSources({ corpora, methods, attributions, comparisons }: ResultsParams, io: TaskIo): Source[] {
  const source = (task: string, { corpus, method = '' }: { corpus: string; method?: string }): Source => ({
    task,
    stage: task.split(' ')[0],
    protocol: '',
    corpus,
    learner: method,
    object: io.input(task),
  });
  return [
    ...corpora.flatMap(({ name, documents }) =>
      documents.map(({ notes }) => source(notes, { corpus: name })),
    ),
    ...methods.flatMap((plan) =>
      [plan.calibration, ...(plan.heldOut ? [plan.heldOut] : [])].map((task) => source(task, plan)),
    ),
    ...attributions.map((plan) => source(plan.attribution, plan)),
    ...comparisons.map((plan) => source(plan.comparison, plan)),
  ];
}
