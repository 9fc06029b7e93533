import type { Way } from '../../lib/attribution/corpus/resolve.js';
import { variationOf } from '../../lib/attribution/judging/attribution.js';
import { examine } from '../../lib/attribution/judging/examine.js';
import { rivalsIn, trainWithout } from '../../lib/attribution/judging/without-rival.js';
import type { LibraryWork } from '../../lib/library/strangers.js';
import type { Io, Step } from '../../pipeline/worker/task-io.js';
import { ATTRIBUTION, VARIATIONS } from '../../schemas/source/methods/attribution.js';
import { CORPUS_TEXTS } from '../../schemas/source/methods/data.js';
import { type LentInputs, type LibraryInputs, loadLibrary, loadTraining } from '../shared/library.js';
import { loadMethod } from '../shared/method.js';
import { type QuestionInputs, type QuestionParams, readClose, readQuestion } from './shared/question.js';

interface Params extends QuestionParams {
  /** From 0. Who that is, only the answer tells, so this task trains by itself. */
  rank: number;
  library?: { works: LibraryWork[]; way: Way };
}

type Inputs = QuestionInputs &
  Partial<LibraryInputs> &
  LentInputs & { attribution: typeof ATTRIBUTION; texts: typeof CORPUS_TEXTS };

export const run: Step<Params, Inputs, { main: typeof VARIATIONS }> = async (params, io) => {
  const { rank, library } = params;
  const method = await loadMethod(params.method, io);
  const answer = io.read(ATTRIBUTION, io.inputs.attribution);
  const rival = rivalsIn(answer).at(rank);
  const attributor =
    rival !== undefined &&
    trainWithout(rival, method, params, {
      texts: io.read(CORPUS_TEXTS, io.inputs.texts).texts,
      close: readClose(params, io),
      library: library && {
        ...loadLibrary(library.works, io as Io<LibraryInputs>),
        training: loadTraining(library.way, true, method, io),
      },
    });
  const variations = attributor
    ? [variationOf(`without ${rival}`, examine(attributor, readQuestion(params, io)), answer.focus)]
    : [];
  return { main: io.write(VARIATIONS, { variations }) };
};
