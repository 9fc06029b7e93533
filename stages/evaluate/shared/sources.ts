import type { Stored } from '../../../pipeline/tasks/task.js';
import type { Io } from '../../../pipeline/worker/task-io.js';
import { type Source, SOURCES } from '../../../schemas/source/report.js';
import type { StatedSettings } from '../../../schemas/source/settings.js';

/** What the evaluate step of every kind of study is told. */
export interface CommonParams {
  settings: StatedSettings;
  /** What the inputs are about. `task` is an input's name. */
  sources: Omit<Source, 'object'>[];
}

export type Evaluated<Results> = { main: Results; sources: typeof SOURCES };

export const writeSources = (
  { sources }: CommonParams,
  io: Io<Record<string, unknown>>,
): Stored<typeof SOURCES> =>
  io.write(SOURCES, { artifacts: sources.map((source) => ({ ...source, object: io.inputs[source.task] })) });
