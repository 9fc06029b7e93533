import type { MethodName } from '../../lib/methods/catalogue.js';
import type { TaskIo } from '../../pipeline/worker/task-io.js';
import { loadMethod, writeData } from '../shared/method.js';

export interface TaggerParams {
  method: MethodName;
  /** Each also names an input. */
  treebanks: string[];
}

export async function trainTagger({ method, treebanks }: TaggerParams, io: TaskIo): Promise<string> {
  const contents = treebanks.map((name) => ({
    name,
    content: io.objects.bytes(io.input(name)),
  }));
  return writeData(io, method, 'tagger', (await loadMethod(method, io)).trainTagger!(contents));
}
