import { TaskIo } from '../../../pipeline/worker/task-io.js';
import { type Source, SOURCES } from '../../../schemas/source/report.js';

export interface SourceParams {
  /** What the inputs are about. `task` is an input's name. */
  sources: Omit<Source, 'object'>[];
}

export const writeSources = ({ sources }: SourceParams, io: TaskIo): string =>
  io.write(SOURCES, { artifacts: sources.map((source) => ({ ...source, object: io.input(source.task) })) });
