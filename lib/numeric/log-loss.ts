import { Arena } from './arena.js';
import compiled from './compiled/log-loss.js';

/** Pairs of known truth. One with weight 0 is left out. */
export interface Examples {
  /** Feature × pair. */
  features: Float64Array[];
  truth: Uint8Array;
  weights: Float64Array;
}

interface Kernel {
  addDerivatives(
    examples: number,
    count: number,
    size: number,
    rowBytes: number,
    coefficients: number,
    shares: number,
    gradient: number,
    curvature: number,
  ): void;
}

/** Adds the loss's derivatives at these coefficients to a gradient, and to a symmetric curvature. The intercept comes first. */
type AddDerivatives = (coefficients: number[], gradient: Float64Array, curvature: Float64Array) => void;

let shared: Arena<Kernel> | undefined;

/** The loss of a logistic regression on these examples. What it returns is void after the next call. */
export function logLossOf({ features, truth, weights }: Examples): AddDerivatives {
  const arena = (shared ??= new Arena<Kernel>(compiled));
  const size = features.length + 1;
  const width = size + (size % 2);
  const at = arena.layOut({
    coefficients: 8 * width,
    gradient: 8 * width,
    curvature: 8 * size * width,
    shares: 8 * (truth.length + 1),
    examples: 8 * truth.length * (2 + width),
  });
  const examples = arena.doublesAt(at.examples, truth.length * (2 + width));
  let count = 0;
  for (let pair = 0; pair < truth.length; pair++) {
    if (weights[pair] === 0) continue;
    const first = count++ * (2 + width);
    examples[first] = weights[pair];
    examples[first + 1] = truth[pair];
    examples[first + 2] = 1;
    for (let feature = 0; feature < features.length; feature++)
      examples[first + 3 + feature] = features[feature][pair];
  }
  return (coefficients, gradient, curvature) => {
    const [slopes, bends] = [arena.doublesAt(at.gradient, size), arena.doublesAt(at.curvature, size * width)];
    arena.doublesAt(at.coefficients, size).set(coefficients);
    slopes.set(gradient);
    for (let row = 0; row < size; row++)
      bends.set(curvature.subarray(row * size, (row + 1) * size), row * width);
    arena.kernel.addDerivatives(
      at.examples,
      count,
      size,
      8 * width,
      at.coefficients,
      at.shares,
      at.gradient,
      at.curvature,
    );
    gradient.set(slopes);
    for (let row = 0; row < size; row++)
      for (let column = 0; column <= row; column++)
        curvature[row * size + column] = curvature[column * size + row] = bends[row * width + column];
  };
}
