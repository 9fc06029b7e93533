import { knownWindows } from '../../lib/attribution/corpus/windows.js';
import type { MethodName } from '../../lib/methods/catalogue.js';
import type { Step } from '../../pipeline/worker/task-io.js';
import { loadMethod, loadTexts, writeData } from '../shared/method.js';

/** Its input is the library's `texts`. The method has a shortcut. */
export const run: Step<{ method: MethodName }> = async ({ method }, io) => {
  const { library } = await loadMethod(method, io);
  const corpus = loadTexts(io.objects, io.input('texts'));
  return {
    main: writeData(io, method, 'library', library!.prepare(corpus.texts, knownWindows(corpus, true))),
  };
};
