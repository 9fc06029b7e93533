import { measureCases } from '../../lib/attribution/close/fitting.js';
import { closeOutcomes, heldOutRatio } from '../../lib/attribution/close/record.js';
import { closeRecordOf } from '../../lib/attribution/findings/close-record.js';
import { type JudgedCase, meritOf, outcomesOf } from '../../lib/attribution/findings/settled.js';
import { warningsAbout } from '../../lib/input/text-warnings.js';
import type { MethodName } from '../../lib/methods/catalogue.js';
import type { Ref } from '../../pipeline/tasks/task.js';
import type { Step } from '../../pipeline/worker/task-io.js';
import { ATTRIBUTION } from '../../schemas/source/methods/attribution.js';
import { WARNINGS } from '../../schemas/source/texts.js';
import { SETTLED_RESULTS, type SettledResults } from '../../schemas/source/methods/settled.js';
import { notedText, notesReader, type TextPlan } from './shared/corpora.js';
import { type CommonParams, type Evaluated, writeSources } from './shared/sources.js';

interface Params extends CommonParams, Pick<SettledResults, 'study' | 'complete' | 'warnings'> {
  methods: MethodName[];
  /** `attributions` go by method. `texts` are the user's own files. */
  cases: (Omit<JudgedCase, 'attribution'> & { attributions: Ref<typeof ATTRIBUTION>[]; texts: TextPlan[] })[];
  leftOut: Ref<typeof WARNINGS>[];
}

export const run: Step<Params, Record<string, unknown>, Evaluated<typeof SETTLED_RESULTS>> = (params, io) => {
  const { study, complete, settings, cases } = params;
  const measured = cases.some(({ fitsCloseRatio }) => fitsCloseRatio) ? measureCases() : undefined;
  const heldOut = measured && heldOutRatio(measured);
  const closeRecord = heldOut && closeRecordOf(closeOutcomes(measured, heldOut));
  const methods = params.methods.map((method, at) => {
    const outcomes = outcomesOf(
      cases.map((each) => ({ ...each, attribution: io.readAt(ATTRIBUTION, each.attributions[at]) })),
      heldOut,
    );
    return {
      method,
      ratio: meritOf(outcomes, ({ log10Lr }) => log10Lr),
      closeRatio: meritOf(outcomes, ({ closeLog10Lr }) => closeLog10Lr),
      cases: outcomes,
    };
  });
  const notesOf = notesReader(io);
  const warnings = [
    ...params.warnings,
    // That the claimed author is left out of the library goes without saying.
    ...params.leftOut
      .flatMap((input) => io.readAt(WARNINGS, input).warnings)
      .filter(({ code }) => code !== 'library-author'),
    ...cases.flatMap(({ texts }) =>
      warningsAbout(
        texts.map((text) => notedText(text, notesOf)),
        [],
      ),
    ),
  ];
  return {
    main: io.write(SETTLED_RESULTS, {
      study,
      complete,
      settings,
      corpora: [],
      methods,
      closeRecord,
      warnings,
    }),
    sources: writeSources(params, io),
  };
};
