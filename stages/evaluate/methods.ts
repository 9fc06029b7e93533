import type { Authorship } from '../../lib/attribution/corpus/authorship.js';
import { type About, findingsOf } from '../../lib/attribution/findings/findings.js';
import { variationOf } from '../../lib/attribution/judging/attribution.js';
import { without } from '../../lib/general/groups.js';
import type { Normalisation } from '../../lib/input/normalise.js';
import type { NotedText } from '../../lib/input/text-warnings.js';
import type { Ref } from '../../pipeline/tasks/task.js';
import type { Step } from '../../pipeline/worker/task-io.js';
import {
  ATTRIBUTION,
  COMPARISON,
  HELD_OUT,
  ONE_HAND,
  VARIATIONS,
} from '../../schemas/source/methods/attribution.js';
import { METHOD_RESULTS, type MethodResults } from '../../schemas/source/methods/results.js';
import { WARNINGS } from '../../schemas/source/texts.js';
import { type Calibrated, readCalibration } from '../shared/calibration.js';
import {
  type CorpusPlan,
  describeCorpus,
  lostWarnings,
  notedDocuments,
  notedText,
  notesReader,
  type TextPlan,
} from './shared/corpora.js';
import { type CommonParams, type Evaluated, writeSources } from './shared/sources.js';

export interface ResultsParams extends Pick<MethodResults, 'study' | 'complete' | 'notComputed'> {
  corpora: CorpusPlan[];
  methods: (About & {
    authorship: Authorship;
    calibration: Ref<Calibrated['main']>;
    heldOut?: Ref<typeof HELD_OUT>;
    oneHand?: Ref<typeof ONE_HAND>;
  })[];
  attributions: (About & {
    text: TextPlan;
    label: string;
    asked?: string;
    attribution: Ref<typeof ATTRIBUTION>;
    withoutRivals: Ref<typeof VARIATIONS>[];
    byOthers: { method: string; attribution: Ref<typeof ATTRIBUTION> }[];
  })[];
  comparisons: (About & { texts: TextPlan[]; comparison: Ref<typeof COMPARISON> })[];
  controls: TextPlan[];
  /** Why works of the library, passages of the corpus or words of a list were left out, and what the methods found in the texts. */
  warnings: Ref<typeof WARNINGS>[];
}

export const run: Step<
  ResultsParams & CommonParams,
  Record<string, unknown>,
  Evaluated<typeof METHOD_RESULTS>
> = (params, io) => {
  const { study, complete, settings, corpora, notComputed } = params;
  const notesOf = notesReader(io);
  const noted = (text: TextPlan): NotedText => notedText(text, notesOf);
  const { calibrations, benchmarks, ...answers } = findingsOf({
    normalise: study.normalise as Normalisation,
    corpora: corpora.map((corpus) => ({ name: corpus.name, documents: notedDocuments(corpus, notesOf) })),
    methods: params.methods.map(({ calibration, heldOut, oneHand, ...plan }) => ({
      ...plan,
      ...readCalibration(io, io.follow(calibration)),
      heldOut: heldOut === undefined ? undefined : io.readAt(HELD_OUT, heldOut),
      oneHand: oneHand === undefined ? undefined : io.readAt(ONE_HAND, oneHand).pairs,
    })),
    attributions: params.attributions.map((plan) => {
      const attribution = without(io.readAt(ATTRIBUTION, plan.attribution), 'kind', 'version');
      const variations = [
        ...plan.withoutRivals.flatMap((input) => io.readAt(VARIATIONS, input).variations),
        ...plan.byOthers.map((other) =>
          variationOf(`by ${other.method}`, io.readAt(ATTRIBUTION, other.attribution), attribution.focus),
        ),
      ];
      return { ...plan, text: noted(plan.text), windowing: settings, attribution, variations };
    }),
    comparisons: params.comparisons.map((plan) => ({
      ...plan,
      texts: plan.texts.map(noted),
      comparison: without(io.readAt(COMPARISON, plan.comparison), 'kind', 'version'),
    })),
    controls: params.controls.map(noted),
    warnings: [
      ...params.warnings.flatMap((input) => io.readAt(WARNINGS, input).warnings),
      ...corpora.flatMap(lostWarnings),
    ],
  });
  const described = corpora.map((corpus) => describeCorpus(corpus, notesOf));
  return {
    main: io.write(METHOD_RESULTS, {
      study,
      complete,
      settings,
      corpora: described,
      calibrations,
      benchmarks,
      notComputed,
      ...answers,
    }),
    sources: writeSources(params, io),
  };
};
