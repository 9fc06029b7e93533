import { type Lists, type ListSpelling, listWarnings } from '../../lib/input/word-list.js';
import type { Step } from '../../pipeline/worker/task-io.js';
import { CLEAN_TEXT, WARNINGS } from '../../schemas/source/texts.js';

/** Holds a user's lists of words against each `document`. */
export const run: Step<
  Lists & { spelling: ListSpelling },
  { document: (typeof CLEAN_TEXT)[] },
  { main: typeof WARNINGS }
> = ({ spelling, ...lists }, io) => {
  const texts = io.list('document').map((input) => io.read(CLEAN_TEXT, input).text);
  return { main: io.write(WARNINGS, { warnings: listWarnings(lists, spelling, texts) }) };
};
