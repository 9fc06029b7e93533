import { sum } from '../../numeric/elementary.js';
import { type Random, seededRandom } from '../../numeric/random.js';
import { initialWeights, Network, PASSAGE_LENGTH, type Sample, type Weights } from './network.js';

const BATCH = 50;
const EPOCHS = 100;
const MAX_STEPS = 6000;
const RATE = 0.01;
const MOMENTUM = 0.9;
const MEMORY = 0.999;
const EPSILON = 1e-8;

/** Takes author × text. Adam, at a rate that falls to 0, on passages that are drawn from every author alike. */
export function trainNetwork(authors: Uint16Array[][], symbols: number): Weights {
  const random = seededRandom(1);
  const weights = initialWeights(symbols, authors.length, random);
  const sizes = authors.map((texts) => sum(texts.map(({ length }) => length)));
  const present = sizes.flatMap((size, author) => (size > 0 ? author : []));
  const steps = Math.min(MAX_STEPS, Math.ceil((EPOCHS * sum(sizes)) / (PASSAGE_LENGTH * BATCH)));
  const parts = Object.keys(weights) as (keyof Weights)[];
  const moments = parts.map((part) => [0, 1].map(() => new Float64Array(weights[part].values.length)));
  for (let step = 0, firstBias = 1, secondBias = 1; step < steps; step++) {
    const batch = Array.from({ length: BATCH }, (_, place): Sample => {
      const author = present[(step * BATCH + place) % present.length];
      return { author, symbols: sampleOf(authors[author], sizes[author], random) };
    });
    const { gradient } = new Network(weights).gradient(batch);
    firstBias *= MOMENTUM;
    secondBias *= MEMORY;
    const rate = (RATE * (1 - step / steps) * Math.sqrt(1 - secondBias)) / (1 - firstBias);
    parts.forEach((part, index) =>
      descend(weights[part].values, gradient[part].values, moments[index], rate),
    );
  }
  return weights;
}

function descend(
  values: Float64Array,
  slopes: Float64Array,
  [first, second]: Float64Array[],
  rate: number,
): void {
  for (let at = 0; at < values.length; at++) {
    first[at] += (1 - MOMENTUM) * (slopes[at] - first[at]);
    second[at] += (1 - MEMORY) * (slopes[at] * slopes[at] - second[at]);
    values[at] -= (rate * first[at]) / (Math.sqrt(second[at]) + EPSILON);
  }
}

function sampleOf(texts: Uint16Array[], size: number, random: Random): Uint16Array {
  let left = random(size);
  const text = texts.find(({ length }) => (left -= length) < 0)!;
  const start = random(Math.max(0, text.length - PASSAGE_LENGTH) + 1);
  return text.subarray(start, start + PASSAGE_LENGTH);
}
