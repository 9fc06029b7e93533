import { ln } from '../numeric/elementary.js';
import type { Protocol } from '../text/protocol.js';
import type { CountMatrix } from './count-matrix.js';

const SMALL_COUNT_WEIGHTS = Float64Array.from({ length: 1024 }, (_, count) => (count ? 1 + ln(count) : 0));

/** The factor that a count contributes to its feature's value. */
export function countWeight(count: number, isNgram: boolean): number {
  if (!isNgram) return count;
  return count < SMALL_COUNT_WEIGHTS.length ? SMALL_COUNT_WEIGHTS[count] : 1 + ln(count);
}

export function inverseFrequency(protocol: Protocol, rows: number, rowsWithTerm: number): number {
  return protocol === 'as-run' ? 1 + ln((1 + rows) / (1 + rowsWithTerm)) : ln(rows / rowsWithTerm);
}

/** By the number of rows with a term. There are far fewer such numbers than columns. */
export const inverseFrequencies = (protocol: Protocol, rows: number): Float64Array =>
  new Float64Array(rows + 1).map((_, rowsWithTerm) => inverseFrequency(protocol, rows, rowsWithTerm));

const knownFrequencies = new WeakMap<CountMatrix, Uint32Array>();

/** For each column, the number of rows that have it. All verifiers share the array. */
export function rowFrequencies(matrix: CountMatrix): Uint32Array {
  if (!knownFrequencies.has(matrix)) {
    const { width, columns } = matrix;
    const frequencies = new Uint32Array(width);
    for (let entry = 0; entry < columns.length; entry++) frequencies[columns[entry]]++;
    knownFrequencies.set(matrix, frequencies);
  }
  return knownFrequencies.get(matrix)!;
}

export function idfOfColumns(frequencies: Uint32Array, byRows: Float64Array): Float64Array {
  const idf = new Float64Array(frequencies.length);
  for (let column = 0; column < idf.length; column++) idf[column] = byRows[frequencies[column]];
  return idf;
}

export const unitScale = (squaredNorm: number): number => (squaredNorm > 0 ? 1 / Math.sqrt(squaredNorm) : 0);
