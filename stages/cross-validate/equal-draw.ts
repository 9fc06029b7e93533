import { aboutFile } from '../../lib/errors.js';
import type { Learner } from '../../lib/learners/learner.js';
import type { EqualDataRules, runEqualData } from '../../lib/verifier/equal-data.js';
import type { TaskIo } from '../../pipeline/worker/task-io.js';
import { SEGMENTS } from '../../schemas/source/texts.js';
import { EQUAL_DRAW } from '../../schemas/source/verifier/learning.js';

/** The inputs are segments: `document 0` and on, and `text 0` and on. */
export interface EqualDrawParams {
  learner: string;
  draw: EqualDataRules;
  documents: { name: string; author: string }[];
  texts: number;
}

export async function runEqualDraw(params: EqualDrawParams, io: TaskIo, corpus: string): Promise<string> {
  const { fit } = await io.loadPlugin<{ fit: Learner }>(`learners/${params.learner}`);
  // Apart, so that the code that counts features stays out of this stage's other tasks.
  const plugin = await io.loadPlugin<{ runEqualData: typeof runEqualData }>('conditions/equal-data');
  const documents = params.documents.map((document, index) => ({
    ...document,
    ...io.read(SEGMENTS, `document ${index}`),
  }));
  const texts = Array.from({ length: params.texts }, (_, index) => io.read(SEGMENTS, `text ${index}`));
  return io.write(EQUAL_DRAW, {
    trials: aboutFile(corpus, () => plugin.runEqualData(documents, texts, params.draw, fit)),
  });
}
