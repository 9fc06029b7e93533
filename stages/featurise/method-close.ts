import { markText } from '../../lib/attribution/close/reference.js';
import type { Step } from '../../pipeline/worker/task-io.js';
import { CLOSE_COUNTS } from '../../schemas/source/methods/attribution.js';
import { CLEAN_TEXT } from '../../schemas/source/texts.js';

export const run: Step<object, { document: (typeof CLEAN_TEXT)[] }, { main: typeof CLOSE_COUNTS }> = (
  _,
  io,
) => {
  const texts = io.list('document').map((input) => markText(io.read(CLEAN_TEXT, input).text));
  return { main: io.write(CLOSE_COUNTS, { texts }) };
};
