// Kabala's logistic regression, on the z of the commonest words in each passage.
import { frequencyTable, sharesOf } from '../../frequencies/frequencies.js';
import { fit } from '../../learners/lr.js';
import { columnMoments, matrixOf, standardised } from '../../numeric/matrix.js';
import { passagesOf } from '../../text/passages.js';
import { letterRuns } from '../../text/words.js';
import { oneAgainstRest, type Passages } from '../shared/one-against-rest.js';
import { USUAL_OPTIONS } from '../usual-options.js';

const COST = 10;

interface Features extends Passages {
  words: string[];
  moments: ReturnType<typeof columnMoments>;
}

export const method = oneAgainstRest<Features>({
  featurise(texts, options) {
    const passages = texts.map((text) => passagesOf(letterRuns(text)));
    const { words, frequencies } = frequencyTable(
      passages.flat(),
      options.words ?? USUAL_OPTIONS['frequent-words'].words,
    );
    const { means, deviations } = columnMoments(frequencies);
    // Rows then have a length of about 1, which the solver expects.
    const moments = { means, deviations: deviations.map((deviation) => deviation * Math.sqrt(words.length)) };
    return {
      words,
      moments,
      rows: standardised(frequencies, moments),
      documentOf: passages.flatMap((own, document) => own.map(() => document)),
    };
  },
  rowsFor: ({ words, moments }, texts) =>
    standardised(matrixOf(texts.map((text) => sharesOf(words, text))), moments),
  learner: fit,
  grid: [COST],
});
