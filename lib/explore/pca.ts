import { EigenvalueDecomposition, Matrix as LibraryMatrix } from 'ml-matrix';
import { timesTransposed } from '../numeric/dense.js';
import { range, sum } from '../numeric/elementary.js';
import {
  columnMoments,
  dot,
  type Matrix,
  matrixOf,
  rowsOf,
  standardised,
  transposed,
} from '../numeric/matrix.js';
import type { PcaKind } from './options.js';

const NEGLIGIBLE = 1e-12;

export interface Component {
  variance: number;
  /** Of the variance of all components. */
  share: number;
  /** One for each word. The largest in size is positive. */
  loadings: number[];
  /** One for each text. */
  coordinates: number[];
}

/** Up to `count` components, the largest first. There are fewer if the texts vary in fewer ways. */
export function principalComponents(frequencies: Matrix, kind: PcaKind, count = Infinity): Component[] {
  const { means, deviations } = columnMoments(frequencies);
  const centred = standardised(frequencies, {
    means,
    deviations: kind === 'correlation' ? deviations : deviations.map(() => 1),
  });
  const byWord = transposed(centred);
  // The two products have the same eigenvalues, so the smaller will do.
  const isWide = centred.rows < centred.columns;
  const product = isWide ? timesTransposed(centred, centred) : timesTransposed(byWord, byWord);
  const { realEigenvalues: values, eigenvectorMatrix: vectors } = new EigenvalueDecomposition(
    new LibraryMatrix(rowsOf(product)),
    { assumeSymmetric: true },
  );
  const all = sum(values);
  return range(values.length)
    .filter((component) => values[component] > NEGLIGIBLE * all)
    .sort((a, b) => values[b] - values[a])
    .slice(0, count)
    .map((component) => {
      const vector = vectors.getColumn(component);
      const direction = isWide ? [...timesTransposed(matrixOf([vector]), byWord).values] : vector;
      const largest = direction.reduce((most, value) => (Math.abs(value) > Math.abs(most) ? value : most));
      const scale = Math.sign(largest) / Math.sqrt(dot(direction, direction));
      const loadings = direction.map((value) => value * scale);
      return {
        variance: values[component] / (centred.rows - 1),
        share: values[component] / all,
        loadings,
        coordinates: rowsOf(centred).map((row) => dot(row, loadings)),
      };
    });
}
