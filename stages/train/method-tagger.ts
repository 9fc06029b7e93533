import type { MethodName } from '../../lib/methods/catalogue.js';
import type { Step } from '../../pipeline/worker/task-io.js';
import { type Data, loadMethod, writeData } from '../shared/method.js';

/** Each treebank names an input. */
export const run: Step<
  { method: MethodName; treebanks: string[] },
  Record<string, 'source'>,
  { main: Data<'tagger'> }
> = async ({ method, treebanks }, io) => {
  const { trainTagger } = await loadMethod(method, io);
  const files = treebanks.map((name) => ({ name, content: io.objects.bytes(io.inputs[name]) }));
  return { main: writeData(io, method, 'tagger', trainTagger!(files)) };
};
