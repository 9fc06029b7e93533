// Characters in 16 dimensions, 64 filters of width 5, ReLU, the maximum over positions, and a sigmoid for each author.
// A filter's response is a sum of five table entries, since the embedding is linear. Only winning windows have gradients.
import { Arena } from '../../numeric/arena.js';
import { timesTransposed } from '../../numeric/dense.js';
import { sigmoid, softplus } from '../../numeric/elementary.js';
import { dot, type Matrix, rowOf, transposed, zeros } from '../../numeric/matrix.js';
import type { Random } from '../../numeric/random.js';
import compiled from './compiled/convolution.js';

export const PASSAGE_LENGTH = 500;
const DIMENSIONS = 16;
const FILTERS = 64;
const WIDTH = 5;

export interface Weights {
  /** Symbol × dimension. */
  embedding: Matrix;
  /** (Place in the window, filter) × dimension. */
  filters: Matrix;
  biases: Matrix;
  /** Author × filter, and a last column for the intercept. */
  outputs: Matrix;
}

export interface Sample {
  symbols: Uint16Array;
  author: number;
}

interface Kernel {
  pool(
    symbols: number,
    windows: number,
    table: number,
    placeBytes: number,
    best: number,
    where: number,
  ): void;
}

let shared: Arena<Kernel> | undefined;

export function initialWeights(symbols: number, authors: number, random: Random): Weights {
  const drawn = (rows: number, columns: number, reach: number): Matrix => ({
    rows,
    columns,
    values: new Float64Array(rows * columns).map(() => reach * (random(2001) / 1000 - 1)),
  });
  return {
    embedding: drawn(symbols, DIMENSIONS, 1),
    filters: drawn(WIDTH * FILTERS, DIMENSIONS, 1 / Math.sqrt(WIDTH * DIMENSIONS)),
    biases: zeros(1, FILTERS),
    outputs: drawn(authors, FILTERS + 1, 0.02),
  };
}

/** Holds the table of one set of weights, until the next network is made. */
export class Network {
  private readonly arena = (shared ??= new Arena<Kernel>(compiled));
  private readonly at: Record<'table' | 'symbols' | 'best' | 'where', number>;
  private readonly hidden = new Float64Array(FILTERS + 1).fill(1);

  constructor(private readonly weights: Weights) {
    const table = timesTransposed(weights.embedding, weights.filters).values;
    this.at = this.arena.layOut({
      table: 4 * table.length,
      symbols: 4 * PASSAGE_LENGTH,
      best: 4 * FILTERS,
      where: 4 * FILTERS,
    });
    this.arena.floats.set(table, this.at.table / 4);
  }

  /** The log odds of each author, for up to 500 symbols. */
  logits(symbols: Uint16Array): number[] {
    const { at, hidden, weights } = this;
    const { words, floats, kernel } = this.arena;
    const length = Math.max(WIDTH, symbols.length);
    for (let place = 0, first = at.symbols >> 2; place < length; place++)
      words[first + place] = place < symbols.length ? 4 * WIDTH * FILTERS * symbols[place] : 0;
    kernel.pool(at.symbols, length - WIDTH + 1, at.table, 4 * FILTERS, at.best, at.where);
    for (let filter = 0; filter < FILTERS; filter++)
      hidden[filter] = Math.max(0, floats[(at.best >> 2) + filter] + weights.biases.values[filter]);
    const logits: number[] = [];
    for (let author = 0; author < weights.outputs.rows; author++)
      logits.push(dot(rowOf(weights.outputs, author), hidden));
    return logits;
  }

  /** The mean cross-entropy, in which an author's own passages weigh as much as all others', and its gradient. */
  gradient(batch: readonly Sample[]): { loss: number; gradient: Weights } {
    const { embedding, filters, outputs } = this.weights;
    const ofTable = zeros(embedding.rows, filters.rows);
    const ofBiases = zeros(1, FILTERS);
    const ofOutputs = zeros(outputs.rows, outputs.columns);
    const ofHidden = new Float64Array(FILTERS + 1);
    const { hidden } = this;
    let loss = 0;
    for (const { symbols, author } of batch) {
      ofHidden.fill(0);
      this.logits(symbols).forEach((logit, output) => {
        const isOwn = output === author;
        const weight = 1 / (batch.length * (isOwn ? 1 : outputs.rows - 1));
        loss += weight * softplus(isOwn ? -logit : logit);
        const slope = weight * (sigmoid(logit) - +isOwn);
        for (let filter = 0, place = output * outputs.columns; filter <= FILTERS; filter++, place++) {
          ofOutputs.values[place] += slope * hidden[filter];
          ofHidden[filter] += slope * outputs.values[place];
        }
      });
      for (let filter = 0; filter < FILTERS; filter++) {
        if (hidden[filter] === 0) continue;
        ofBiases.values[filter] += ofHidden[filter];
        const window = this.arena.words[(this.at.where >> 2) + filter];
        for (let place = 0; place < WIDTH; place++)
          ofTable.values[((symbols[window + place] ?? 0) * WIDTH + place) * FILTERS + filter] +=
            ofHidden[filter];
      }
    }
    const gradient = {
      embedding: timesTransposed(ofTable, transposed(filters)),
      filters: timesTransposed(transposed(ofTable), transposed(embedding)),
      biases: ofBiases,
      outputs: ofOutputs,
    };
    return { loss, gradient };
  }
}
