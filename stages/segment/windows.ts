import { cutWindows } from '../../lib/attribution/windows.js';
import type { Step } from '../../pipeline/worker/task-io.js';
import { CORPUS_TEXTS } from '../../schemas/source/methods/data.js';
import { CLEAN_TEXT } from '../../schemas/source/texts.js';

export const run: Step<object> = (_, io) => ({
  main: io.write(
    CORPUS_TEXTS,
    cutWindows(io.list('document').map((input) => io.read(CLEAN_TEXT, input).text)),
  ),
});
