import { knownWindows } from '../../lib/attribution/corpus/windows.js';
import type { MethodName } from '../../lib/methods/catalogue.js';
import type { Step } from '../../pipeline/worker/task-io.js';
import { CORPUS_TEXTS } from '../../schemas/source/methods/data.js';
import { type Data, loadMethod, writeData } from '../shared/method.js';

/** For a method that has a shortcut. */
export const run: Step<
  { method: MethodName },
  { texts: typeof CORPUS_TEXTS },
  { main: Data<'library'> }
> = async ({ method }, io) => {
  const { library } = await loadMethod(method, io);
  const corpus = io.read(CORPUS_TEXTS, io.inputs.texts);
  return {
    main: writeData(io, method, 'library', library!.prepare(corpus.texts, knownWindows(corpus, true))),
  };
};
