import type { Fitting } from '../../lib/attribution/corpus/resolve.js';
import { comparePair, type PairQuestion } from '../../lib/attribution/judging/pairs.js';
import { compareWithLibrary } from '../../lib/attribution/library/training.js';
import type { LibraryWork } from '../../lib/library/strangers.js';
import type { Io, Step } from '../../pipeline/worker/task-io.js';
import { ATTRIBUTION, COMPARISON } from '../../schemas/source/methods/attribution.js';
import { CORPUS_TEXTS } from '../../schemas/source/methods/data.js';
import { CLEAN_TEXT } from '../../schemas/source/texts.js';
import { loadMethod, loadProblem, type ProblemInputs } from '../shared/method.js';
import { type LibraryInputs, loadLibrary } from '../shared/library.js';

interface Params extends Fitting, Pick<PairQuestion, 'without' | 'pairs'> {
  /** Of the library, whose texts then take the place of `features`. */
  works?: LibraryWork[];
}

type Inputs = Partial<LibraryInputs & ProblemInputs> & {
  texts: typeof CORPUS_TEXTS;
  text: (typeof CLEAN_TEXT)[];
  attribution: (typeof ATTRIBUTION)[];
};

export const run: Step<Params, Inputs, { main: typeof COMPARISON }> = async (
  { without, pairs, works, ...params },
  io,
) => {
  const { authorship } = params;
  const [first, second] = io.list('text').map((input) => io.read(CLEAN_TEXT, input).text);
  const attributions = io.list('attribution').map((input) => io.read(ATTRIBUTION, input));
  const method = await loadMethod(params.method, io);
  const texts = io.read(CORPUS_TEXTS, io.inputs.texts);
  const question = { first, second, attributions, without, pairs, isLatin: params.isLatin };
  const comparison = works
    ? compareWithLibrary(method, texts, params, loadLibrary(works, io as Io<LibraryInputs>), question)
    : comparePair(
        method,
        loadProblem(
          { ...params, authorOf: authorship.authorOf, scored: authorship.parts[0] },
          io as Io<ProblemInputs>,
        ),
        authorship,
        texts,
        question,
      );
  return { main: io.write(COMPARISON, comparison) };
};
