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

export const run: Step<
  MethodParams,
  { texts: typeof CORPUS_TEXTS } & Tagging,
  { main: Data<'features'> },
  { shownAs: string }
> = async ({ method, options }, io, { shownAs }) => {
  const { featurise } = await loadMethod(method, io);
  const { texts } = io.read(CORPUS_TEXTS, io.inputs.texts);
  const features = aboutFile(shownAs, () => featurise(texts, readingOptions(options, io)));
  return { main: writeData(io, method, 'features', features) };
};
