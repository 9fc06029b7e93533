// Kabala's logistic regression, on the z of the commonest words in each passage.
import { termLimit } from '../../frequencies/counting.js';
import { sharesReader, termTable } from '../../frequencies/frequencies.js';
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
    const documentOf = passages.flatMap((own, document) => own.map(() => document));
    const size = termLimit(options, USUAL_OPTIONS['frequent-words'].words);
    const { words, frequencies } = termTable(passages.flat(), size, options, documentOf);
    const { means, deviations } = columnMoments(frequencies);
    // Rows then have a length of about 1, which the solver expects.
    const moments = { means, deviations: deviations.map((deviation) => deviation * Math.sqrt(words.length)) };
    return { words, moments, rows: standardised(frequencies, moments), documentOf };
  },
  rowsFor({ words, moments }, texts) {
    const sharesOf = sharesReader(words, {});
    return standardised(matrixOf(texts.map((text) => sharesOf(letterRuns(text)))), moments);
  },
  learner: fit,
  grid: [COST],
});
