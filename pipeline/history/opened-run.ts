import { RUN, type RunRecord } from '../../schemas/source/history.js';
import { NUMBERS, type Numbers } from '../../schemas/source/numbers.js';
import { type History, labelOf, type NumberedEntry } from './history.js';

/** A run from a history, a report's folder or a deposit. */
export interface OpenedRun extends Numbers {
  label: string;
  date?: string;
  headline: string;
  complete: boolean;
  /** Of its results.json. */
  digest: string;
  /** The report of an earlier release has none. */
  record?: RunRecord;
  /** One of its files, if that is at hand. */
  content(file: RunRecord['files'][number]): Uint8Array | undefined;
}

export const openEntry = (history: History, entry: NumberedEntry): OpenedRun => ({
  ...history.read(NUMBERS, entry.numbers, entry),
  label: labelOf(entry),
  date: entry.date,
  headline: entry.headline,
  complete: entry.complete,
  digest: entry.digest,
  record: entry.kept && history.read(RUN, entry.kept.run, entry),
  content: ({ sha256 }) => history.bytes(sha256),
});

/** What a run is compared with: the last whole one before it, or for a partial one failing that, any. */
export function baselineOf(
  history: History,
  { name, number, complete }: Pick<NumberedEntry, 'name' | 'number' | 'complete'>,
): NumberedEntry | undefined {
  const whole = history.last(name, (other) => other.number < number && other.complete);
  return whole ?? (complete ? undefined : history.last(name, (other) => other.number < number));
}
