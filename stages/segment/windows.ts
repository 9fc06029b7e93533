import { withinRoom } from '../../lib/attribution/corpus/thinning.js';
import { cutWindows } from '../../lib/attribution/corpus/windows.js';
import type { Step } from '../../pipeline/worker/task-io.js';
import { CORPUS_TEXTS } from '../../schemas/source/methods/data.js';
import { CLEAN_TEXT, WARNINGS } from '../../schemas/source/texts.js';

/** A `limit` is given where the corpus may have more passages than the method has room for. */
export const run: Step<
  { limit?: { corpus: string; room: number } },
  { document: (typeof CLEAN_TEXT)[] },
  { main: typeof CORPUS_TEXTS; warnings?: typeof WARNINGS }
> = ({ limit }, io) => {
  const all = io.list('document').map((input) => io.read(CLEAN_TEXT, input).text);
  const { texts, warnings } = withinRoom(all, limit?.corpus ?? '', limit?.room);
  return {
    main: io.write(CORPUS_TEXTS, cutWindows(texts)),
    ...(limit && { warnings: io.write(WARNINGS, { warnings }) }),
  };
};
