import type { Authorship } from '../../lib/attribution/corpus/authorship.js';
import { oneHandIn } from '../../lib/attribution/findings/one-hand.js';
import type { Step } from '../../pipeline/worker/task-io.js';
import { CLOSE_COUNTS, ONE_HAND } from '../../schemas/source/methods/attribution.js';

export const run: Step<
  { authorship: Authorship; without: string[] },
  { close: typeof CLOSE_COUNTS },
  { main: typeof ONE_HAND }
> = ({ authorship, without }, io) => {
  const { texts } = io.read(CLOSE_COUNTS, io.inputs.close);
  return { main: io.write(ONE_HAND, { pairs: oneHandIn(authorship, { texts, without }) }) };
};
