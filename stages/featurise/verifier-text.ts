import { countText, type FeatureRules } from '../../lib/features/count.js';
import { sum } from '../../lib/numeric/elementary.js';
import type { Step } from '../../pipeline/worker/task-io.js';
import { SEGMENTS } from '../../schemas/source/texts.js';
import { TEXT_FEATURES } from '../../schemas/source/verifier/features.js';

export const run: Step<{ rules: FeatureRules }, { text: typeof SEGMENTS }, { main: typeof TEXT_FEATURES }> = (
  { rules },
  io,
) => {
  const text = io.read(SEGMENTS, io.inputs.text);
  const { sentenceWords, segmentEnds } = text;
  const segmentWords = segmentEnds.map((end, index) =>
    sum(sentenceWords.slice(segmentEnds[index - 1] ?? 0, end)),
  );
  const blocks = countText(text, rules).map((block) => ({
    ...block,
    rowStart: [...block.rowStart],
    columns: [...block.columns],
    counts: [...block.counts],
  }));
  return { main: io.write(TEXT_FEATURES, { rowWords: [sum(sentenceWords), ...segmentWords], blocks }) };
};
