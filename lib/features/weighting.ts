import { ln } from '../numeric/elementary.js';
import type { Protocol } from '../protocol.js';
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

/** For each column, the number of rows that have it. */
export function rowFrequencies({ width, columns }: CountMatrix): Uint32Array {
  const frequencies = new Uint32Array(width);
  for (let entry = 0; entry < columns.length; entry++) frequencies[columns[entry]]++;
  return frequencies;
}

export const unitScale = (squaredNorm: number): number => (squaredNorm > 0 ? 1 / Math.sqrt(squaredNorm) : 0);
