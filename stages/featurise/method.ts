import { assertFewPassages } from '../../lib/attribution/authorship.js';
import { aboutFile } from '../../lib/errors.js';
import { sum } from '../../lib/numeric/elementary.js';
import { passageCount } from '../../lib/text/passages.js';
import type { Step } from '../../pipeline/worker/task-io.js';
import { loadMethod, loadTexts, type MethodParams, readingOptions, writeData } from '../shared/method.js';

export const run: Step<MethodParams & { maxPassages?: number }, { shownAs: string }> = async (
  { method, options, maxPassages },
  io,
  { shownAs },
) => {
  const { featurise } = await loadMethod(method, io);
  const { texts, words } = loadTexts(io.objects, io.input('texts'));
  const features = aboutFile(shownAs, () => {
    assertFewPassages(sum(words.map(passageCount)), method, maxPassages);
    return featurise(texts, readingOptions(options, io));
  });
  return { main: writeData(io, method, 'features', features) };
};
