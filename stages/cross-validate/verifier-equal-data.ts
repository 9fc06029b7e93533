import { aboutFile } from '../../lib/errors.js';
import type { Learner } from '../../lib/learners/learner.js';
import { type EqualDataRules, runEqualData } from '../../lib/verifier/equal-data.js';
import type { Step } from '../../pipeline/worker/task-io.js';
import { SEGMENTS } from '../../schemas/source/texts.js';
import { EQUAL_DRAW } from '../../schemas/source/verifier/learning.js';

interface Params {
  learner: string;
  rules: EqualDataRules;
  documents: { name: string; author: string }[];
}

type Inputs = Record<'document' | 'text', (typeof SEGMENTS)[]>;

export const run: Step<Params, Inputs, { main: typeof EQUAL_DRAW }, { shownAs: string }> = async (
  { learner, rules, documents },
  io,
  { shownAs },
) => {
  const { fit } = await io.load<{ fit: Learner }>(`learners/${learner}`);
  const known = io.list('document').map((input, at) => ({ ...documents[at], ...io.read(SEGMENTS, input) }));
  const texts = io.list('text').map((input) => io.read(SEGMENTS, input));
  const trials = aboutFile(shownAs, () => runEqualData(known, texts, rules, fit));
  return { main: io.write(EQUAL_DRAW, { trials }) };
};
