import { knownWindows } from '../../lib/attribution/corpus/windows.js';
import { aboutFile } from '../../lib/errors.js';
import type { Step } from '../../pipeline/worker/task-io.js';
import { CORPUS_TEXTS } from '../../schemas/source/methods/data.js';
import {
  type Data,
  loadMethod,
  type MethodParams,
  readingOptions,
  type Tagging,
  writeData,
} from '../shared/method.js';

/** In the role `library`, they are all that the method's shortcut prepares. */
type Params = MethodParams & { role: 'features' | 'library' };
type Inputs = { texts: typeof CORPUS_TEXTS } & Tagging;

export const run: Step<Params, Inputs, { main: Data<Params['role']> }, { shownAs: string }> = async (
  { method, options, role },
  io,
  { shownAs },
) => {
  const { featurise, library } = await loadMethod(method, io);
  const corpus = io.read(CORPUS_TEXTS, io.inputs.texts);
  const features = aboutFile(shownAs, () =>
    role === 'library'
      ? library!.prepare(corpus.texts, knownWindows(corpus, true))
      : featurise(corpus.texts, readingOptions(options, io)),
  );
  return { main: writeData(io, method, role, features) };
};
