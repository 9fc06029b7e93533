// From a number, through the tasks behind it, to the texts.
import type { RunRecord, RunSource, RunTask } from '../../schemas/source/history.js';
import type { Selector } from '../../schemas/source/numbers.js';

export interface Trace {
  /** Each after those that it needs. */
  tasks: RunTask[];
  files: RunRecord['files'];
}

const agrees = (source: RunSource, { document, ...keys }: Selector): boolean =>
  Object.entries(keys).every(([key, value]) => source[key as keyof typeof keys] === value) &&
  (document === undefined || (document >= (source.from ?? 0) && document < (source.to ?? Infinity)));

export const sourcesBehind = ({ sources }: RunRecord, behind: Selector[]): RunSource[] =>
  sources.filter((source) => behind.some((selector) => agrees(source, selector)));

/** The last two tasks of a run join all results and report them. Of the first one's inputs, only the sources are followed. */
export function traceOf({ tasks, files, datasets }: RunRecord, sources: RunSource[]): Trace {
  const reached = new Set(sources.flatMap(({ task }) => task ?? []));
  // A set's loop also visits what is added during it.
  for (const place of reached) for (const need of tasks[place]?.needs ?? []) reached.add(need);
  const behind = tasks.filter((_, place) => reached.has(place));
  const read = new Set([
    ...behind.flatMap(({ reads }) => reads),
    ...sources.flatMap(({ file }) => file ?? []),
  ]);
  // A text is read from the user's copy, not from an output of fetch, but the copy came from there.
  const fetches = datasets.length > 0 ? tasks.filter(({ step }) => step === 'dataset') : [];
  const [evaluate, report] = tasks.slice(-2);
  const inputs = Object.fromEntries(sources.map(({ input }) => [input, evaluate.inputs[input]]));
  return {
    tasks: [...fetches, ...behind, { ...evaluate, inputs }, report],
    files: files.filter(({ isSetting }, place) => isSetting || read.has(place)),
  };
}
