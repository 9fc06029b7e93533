import { compareAlone } from '../../lib/attribution/judging/pair-alone.js';
import type { Step } from '../../pipeline/worker/task-io.js';
import { COMPARISON } from '../../schemas/source/methods/attribution.js';
import { CLEAN_TEXT } from '../../schemas/source/texts.js';

type Inputs = Record<'text' | 'printed', (typeof CLEAN_TEXT)[]>;

export const run: Step<{ without: string[] }, Inputs, { main: typeof COMPARISON }> = ({ without }, io) => {
  const textsOf = (name: keyof Inputs): string[] =>
    io.list(name).map((input) => io.read(CLEAN_TEXT, input).text);
  const printed = textsOf('printed');
  const texts = textsOf('text').map((text, at) => ({ text, printed: printed[at] }));
  return { main: io.write(COMPARISON, compareAlone(texts, without)) };
};
