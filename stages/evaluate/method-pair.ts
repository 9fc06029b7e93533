import type { Authorship } from '../../lib/attribution/corpus/authorship.js';
import { comparePair, type PairQuestion } from '../../lib/attribution/judging/pairs.js';
import { compareBeside } from '../../lib/attribution/library/with-library.js';
import type { LibraryWork } from '../../lib/library/strangers.js';
import type { Step } from '../../pipeline/worker/task-io.js';
import { ATTRIBUTION, COMPARISON } from '../../schemas/source/methods/attribution.js';
import { CORPUS_TEXTS } from '../../schemas/source/methods/data.js';
import { CLEAN_TEXT } from '../../schemas/source/texts.js';
import { loadMethod, loadProblem, type MethodParams } from '../shared/method.js';
import { loadShelf } from '../shared/shelf.js';

interface Params extends MethodParams, Pick<PairQuestion, 'without' | 'pairs'> {
  authorship: Authorship;
  /** Of the library, whose shelf then takes the place of `features`. */
  works?: LibraryWork[];
}

/** Its inputs are the corpus's `texts` and `features`, and each `text` of the two with its `attribution`. */
export const run: Step<Params> = async ({ authorship, without, pairs, works, ...params }, io) => {
  const [first, second] = io.list('text').map((input) => io.read(CLEAN_TEXT, input).text);
  const attributions = io.list('attribution').map((input) => io.read(ATTRIBUTION, input));
  const method = await loadMethod(params.method, io);
  const texts = io.read(CORPUS_TEXTS, 'texts');
  const question = { first, second, attributions, without, pairs };
  const comparison = works
    ? compareBeside(method, texts, { ...params, authorship }, loadShelf(works, io), question)
    : comparePair(
        method,
        loadProblem({ ...params, authorOf: authorship.authorOf, scored: authorship.parts[0] }, io),
        authorship,
        texts,
        question,
      );
  return { main: io.write(COMPARISON, comparison) };
};
