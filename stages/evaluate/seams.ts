import type { Ref } from '../../pipeline/tasks/task.js';
import type { Step } from '../../pipeline/worker/task-io.js';
import { SEAM_RESULTS, type SeamResults, TEXT_SEAMS } from '../../schemas/source/seams/results.js';
import { notesReader, type TextPlan } from './shared/corpora.js';
import { type CommonParams, type Evaluated, writeSources } from './shared/sources.js';

interface Params extends CommonParams, Pick<SeamResults, 'study' | 'complete'> {
  texts: (TextPlan & { found: Ref<typeof TEXT_SEAMS> })[];
}

export const run: Step<Params, Record<string, unknown>, Evaluated<typeof SEAM_RESULTS>> = (params, io) => {
  const { study, complete, settings } = params;
  const notesOf = notesReader(io);
  const texts = params.texts.map(({ name, found }) => {
    const { words, untested, curve, threshold, seams } = io.readAt(TEXT_SEAMS, found);
    return { text: name, words, untested, curve, threshold, seams };
  });
  // Sentences play no part here.
  const warnings = params.texts
    .flatMap(({ name, notes }) => notesOf(notes).warnings.map((warning) => ({ file: name, ...warning })))
    .filter(({ code }) => !code.endsWith('sentence-marks'));
  return {
    main: io.write(SEAM_RESULTS, { study, complete, corpora: [], settings, texts, warnings }),
    sources: writeSources(params, io),
  };
};
