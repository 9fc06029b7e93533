import { knownWindows } from '../../lib/attribution/corpus/windows.js';
import type { MethodName } from '../../lib/methods/catalogue.js';
import type { Step } from '../../pipeline/worker/task-io.js';
import { CORPUS_TEXTS } from '../../schemas/source/methods/data.js';
import { loadMethod, writeData } from '../shared/method.js';

/** Its input is the library's `texts`. The method has a shortcut. */
export const run: Step<{ method: MethodName }> = async ({ method }, io) => {
  const { library } = await loadMethod(method, io);
  const corpus = io.read(CORPUS_TEXTS, 'texts');
  return {
    main: writeData(io, method, 'library', library!.prepare(corpus.texts, knownWindows(corpus, true))),
  };
};
