import { knownWindows } from '../../lib/attribution/windows.js';
import type { MethodName } from '../../lib/methods/catalogue.js';
import type { Step } from '../../pipeline/worker/task-io.js';
import { loadMethod, loadTexts, readData, writeData } from '../shared/method.js';

/** Its inputs are the library's `texts` and `features`. */
export const run: Step<{ method: MethodName }> = async ({ method }, io) => {
  const { library } = await loadMethod(method, io);
  const windows = knownWindows(loadTexts(io.objects, io.input('texts')), true);
  const features = readData(io.objects, io.input('features'));
  return { main: writeData(io, method, 'library', library?.prepare(features, windows) ?? features) };
};
