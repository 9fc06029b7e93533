import type { Authorship } from '../../lib/attribution/authorship.js';
import { comparePair, type PairQuestion } from '../../lib/attribution/pairs.js';
import type { Step } from '../../pipeline/worker/task-io.js';
import { ATTRIBUTION, COMPARISON } from '../../schemas/source/methods/attribution.js';
import { CLEAN_TEXT } from '../../schemas/source/texts.js';
import { loadMethod, loadProblem, loadTexts, type MethodParams } from '../shared/method.js';

interface Params extends MethodParams, Pick<PairQuestion, 'without' | 'pairs'> {
  authorship: Authorship;
}

/** Its inputs are the corpus's `texts` and `features`, and each `text` of the two with its `attribution`. */
export const run: Step<Params> = async ({ authorship, without, pairs, ...params }, io) => {
  const [first, second] = io.list('text').map((input) => io.read(CLEAN_TEXT, input).text);
  const attributions = io.list('attribution').map((input) => io.read(ATTRIBUTION, input));
  const comparison = comparePair(
    await loadMethod(params.method, io),
    loadProblem({ ...params, authorOf: authorship.authorOf, scored: authorship.parts[0] }, io),
    authorship,
    loadTexts(io.objects, io.input('texts')),
    { first, second, attributions, without, pairs },
  );
  return { main: io.write(COMPARISON, comparison) };
};
