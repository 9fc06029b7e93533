import type { MethodName } from '../../lib/methods/catalogue.js';
import type { Step } from '../../pipeline/worker/task-io.js';
import { loadMethod, writeData } from '../shared/method.js';

/** Each treebank names an input. */
export const run: Step<{ method: MethodName; treebanks: string[] }> = async ({ method, treebanks }, io) => {
  const { trainTagger } = await loadMethod(method, io);
  const files = treebanks.map((name) => ({ name, content: io.objects.bytes(io.input(name)) }));
  return { main: writeData(io, method, 'tagger', trainTagger!(files)) };
};
