import { countCorpus } from '../../lib/features/count.js';
import { segment } from '../../lib/index.js';
import { valuesOf } from '../../lib/learners/learner.js';
import { fit as lr } from '../../lib/learners/lr.js';
import { fit as mnb } from '../../lib/learners/mnb.js';
import { fit as svm } from '../../lib/learners/svm.js';
import { CycleMatrices } from '../../lib/verifier/cycle-matrix.js';
import { selectFeatures } from '../../lib/verifier/selection.js';
import { DEFAULT_SETTINGS, featureRules, tuningRules } from '../../lib/verifier/settings.js';

export const LEARNERS = { lr, svm, mnb };

const matrices = new CycleMatrices();

/** `files` maps Author_Title.txt, with any folder before it, to its content. */
export function corpusOf(files, options = {}) {
  const settings = { ...DEFAULT_SETTINGS, ...options };
  const texts = Object.values(files).map((content) => segment(content, settings));
  const documents = Object.keys(files).map((file, index) => {
    const name = file.split('/').at(-1);
    return { name, author: name.split('_')[0], rows: 1 + texts[index].segmentEnds.length };
  });
  return {
    protocol: settings.protocol,
    documents,
    blocks: countCorpus(texts, featureRules(settings)),
    settings,
  };
}

export function experimentOn(
  corpus,
  author,
  learner = 'lr',
  selection = selectFeatures(corpus, { author, ratio: corpus.settings.selectionRatio, leaveOneOut: true }),
) {
  return {
    corpus,
    selection,
    rules: tuningRules(corpus.settings, learner, author),
    learner: LEARNERS[learner],
    matrixFor: (heldOut) => matrices.build(corpus, selection, heldOut),
  };
}

export function denseRows({ rows, width, rowStart, entries }) {
  const values = valuesOf(entries);
  return Array.from({ length: rows }, (_, row) => {
    const dense = new Array(width).fill(0);
    for (let at = 2 * rowStart[row]; at < 2 * rowStart[row + 1]; at += 2) dense[entries[at]] = values[at + 1];
    return dense;
  });
}

export function sparseRows(dense) {
  const cells = dense.map((row) =>
    row.flatMap((value, column) =>
      value === 0 ? [] : [column, new Uint32Array(Float32Array.of(value).buffer)[0]],
    ),
  );
  let end = 0;
  return {
    rows: dense.length,
    width: dense[0].length,
    rowStart: Uint32Array.from([0, ...cells.map((row) => (end += row.length / 2))]),
    entries: Uint32Array.from(cells.flat()),
  };
}

/** One row of a counted block, by term. */
export function termCounts({ rowStart, columns, counts, terms }, row) {
  const entries = Array.from(columns.subarray(rowStart[row], rowStart[row + 1]), (column, at) => [
    terms[column],
    counts[rowStart[row] + at],
  ]);
  return Object.fromEntries(entries);
}
