import { closePair } from '../../lib/attribution/judging/close-pair.js';
import { findSeams } from '../../lib/seams/seams.js';
import type { Step } from '../../pipeline/worker/task-io.js';
import { TEXT_SEAMS } from '../../schemas/source/seams/results.js';
import { CLEAN_TEXT } from '../../schemas/source/texts.js';

export const run: Step<object, { printed: typeof CLEAN_TEXT }, { main: typeof TEXT_SEAMS }> = (_, io) => ({
  main: io.write(TEXT_SEAMS, findSeams(io.read(CLEAN_TEXT, io.inputs.printed).text, closePair)),
});
