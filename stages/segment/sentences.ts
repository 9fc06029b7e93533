import { type SegmentRules, segmentText } from '../../lib/text/segments.js';
import type { Step } from '../../pipeline/worker/task-io.js';
import { CLEAN_TEXT, SEGMENTS } from '../../schemas/source/texts.js';

export const run: Step<SegmentRules, { text: typeof CLEAN_TEXT }, { main: typeof SEGMENTS }> = (
  rules,
  io,
) => ({
  main: io.write(SEGMENTS, segmentText(io.read(CLEAN_TEXT, io.inputs.text).text, rules)),
});
