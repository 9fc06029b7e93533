import type { NamedBlock } from '../features/count.js';
import { countWeight, unitScale } from '../features/weighting.js';
import { type LinearModel, type SparseRows, valuesOf } from '../learners/learner.js';
import type { Corpus } from './corpus.js';
import { type Experiment, retune, type Retuning, tune, type Tuning } from './cycle.js';

/** The columns that a verifier kept from one block, in order. */
export interface KeptBlock {
  name: string;
  isNgram: boolean;
  terms: string[];
}

/** Holds its own terms and idf, so that it can be applied without the corpus. */
export interface TrainedVerifier {
  blocks: KeptBlock[];
  idf: Float64Array;
  /** Halfway between the mean row of the author and that of the others. */
  midpoint: Float64Array;
  /** One for each value of `tuning.grid`. */
  models: LinearModel[];
  tuning: Tuning;
  orders: Retuning;
}

/** Runs the cycle with no document held out. `terms` names the columns of each block of the corpus. */
export function trainOnCorpus(experiment: Experiment, terms: string[][], orders: number): TrainedVerifier {
  const { training, corpusColumns, idf } = experiment.matrixFor(undefined);
  const { tuning, fits } = tune(experiment, training, undefined, experiment.rules.seed);
  const blocks = keptBlocks(experiment.corpus, corpusColumns, terms);
  const midpoint = classMidpoint(training, experiment);
  return {
    blocks,
    idf,
    midpoint,
    models: fits.map(({ model }) => model),
    tuning,
    orders: retune(experiment, undefined, tuning, orders),
  };
}

export function keptBlocks(corpus: Corpus, corpusColumns: Uint32Array, terms: string[][]): KeptBlock[] {
  let end = 0;
  return corpus.blocks.map(({ name, isNgram, width }, block) => {
    const start = end;
    end += width;
    const own = corpusColumns.filter((column) => column >= start && column < end);
    return { name, isNgram, terms: Array.from(own, (column) => terms[block][column - start]) };
  });
}

function classMidpoint(
  { width, rowStart, entries }: SparseRows,
  { corpus, rules }: Experiment,
): Float64Array {
  const values = valuesOf(entries);
  const isOwn = corpus.documents.flatMap(({ author, rows }) =>
    Array<boolean>(rows).fill(author === rules.author),
  );
  const ownRows = isOwn.filter(Boolean).length;
  const midpoint = new Float64Array(width);
  isOwn.forEach((own, row) => {
    const share = 0.5 / (own ? ownRows : isOwn.length - ownRows);
    for (let at = 2 * rowStart[row]; at < 2 * rowStart[row + 1]; at += 2)
      midpoint[entries[at]] += share * values[at + 1];
  });
  return midpoint;
}

export interface Feature {
  column: number;
  value: number;
}

/** Returns a function that weights the rows of a counted text as the verifier's training rows were weighted. */
export function featureReader({
  blocks,
  idf,
}: {
  blocks: KeptBlock[];
  idf: ArrayLike<number>;
}): (text: NamedBlock[], row: number) => Feature[] {
  const offsets = blocks.map((_, index) =>
    blocks.slice(0, index).reduce((total, { terms }) => total + terms.length, 0),
  );
  const columnsByTerm = blocks.map(({ terms }) => new Map(terms.map((term, column) => [term, column])));
  return (text, row) =>
    blocks.flatMap(({ isNgram }, index) => {
      const { rowStart, columns, counts, terms } = text[index];
      const features: Feature[] = [];
      for (let entry = rowStart[row]; entry < rowStart[row + 1]; entry++) {
        const term = terms[columns[entry]];
        // Fixed columns go by position, since as-run lists a few endings twice.
        const own = isNgram ? columnsByTerm[index].get(term) : columns[entry];
        if (own === undefined) continue;
        const column = offsets[index] + own;
        features.push({ column, value: countWeight(counts[entry], isNgram) * idf[column] });
      }
      const scale = unitScale(features.reduce((total, { value }) => total + value * value, 0));
      return features.map((feature) => ({ ...feature, value: feature.value * scale }));
    });
}

export const scoreFeatures = (features: Feature[], { weights, intercept }: LinearModel): number =>
  features.reduce((score, { column, value }) => score + value * weights[column], intercept);
