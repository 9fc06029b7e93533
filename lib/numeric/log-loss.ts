import { Arena } from './arena.js';
import compiled from './compiled/log-loss.js';

/** Pairs of known truth. One with weight 0 counts for nothing, but its features must be finite. */
export interface Examples {
  /** Feature × pair. */
  features: Float64Array[];
  truth: Uint8Array;
  weights: Float64Array;
}

interface Kernel {
  addDerivatives(
    examples: number,
    bytes: number,
    size: number,
    coefficients: number,
    room: number,
    gradient: number,
    curvature: number,
  ): void;
}

/** Adds the loss's derivatives at these coefficients to a gradient, and to a symmetric curvature. The intercept comes first. */
type AddDerivatives = (coefficients: number[], gradient: Float64Array, curvature: Float64Array) => void;

/** The kernel's two chunks. */
const ROOM_BYTES = 4096;

let shared: Arena<Kernel> | undefined;

/** The loss of a logistic regression on these examples. What it returns is void after the next call. */
export function logLossOf({ features, truth, weights }: Examples): AddDerivatives {
  const arena = (shared ??= new Arena<Kernel>(compiled));
  const size = features.length + 1;
  const length = 4 * Math.ceil(truth.length / 4);
  const at = arena.layOut({
    coefficients: 8 * size,
    gradient: 8 * size,
    curvature: 8 * size * size,
    room: ROOM_BYTES,
    examples: 8 * length * (2 + size),
  });
  const examples = arena.doublesAt(at.examples, length * (2 + size));
  examples.fill(0).fill(1, 2 * length, 3 * length);
  examples.set(weights);
  examples.set(truth, length);
  features.forEach((values, feature) => examples.set(values, (3 + feature) * length));
  return (coefficients, gradient, curvature) => {
    const slopes = arena.doublesAt(at.gradient, size);
    const bends = arena.doublesAt(at.curvature, size * size);
    arena.doublesAt(at.coefficients, size).set(coefficients);
    slopes.set(gradient);
    bends.set(curvature);
    arena.kernel.addDerivatives(
      at.examples,
      8 * length,
      size,
      at.coefficients,
      at.room,
      at.gradient,
      at.curvature,
    );
    gradient.set(slopes);
    for (let row = 0; row < size; row++)
      for (let column = 0; column <= row; column++)
        curvature[row * size + column] = curvature[column * size + row] = bends[row * size + column];
  };
}
