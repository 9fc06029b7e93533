// How the stages reach a method, and the data that it hands from one to the next.
import { pack, unpack } from '../../lib/general/packing.js';
import type { MethodName } from '../../lib/methods/catalogue.js';
import type { Method, MethodOptions, Problem, ReadingOptions } from '../../lib/methods/method.js';
import type { ObjectStore } from '../../pipeline/store/objects.js';
import type { Stored } from '../../pipeline/tasks/task.js';
import type { Io, TaskIo } from '../../pipeline/worker/task-io.js';
import type { BodyOf } from '../../schemas/source/common.js';
import { METHOD_DATA } from '../../schemas/source/methods/data.js';

export interface MethodParams {
  method: MethodName;
  options: MethodOptions;
}

export interface ProblemParams extends MethodParams {
  authorOf: number[];
  scored: number[];
}

export const loadMethod = async (name: MethodName, io: TaskIo): Promise<Method> =>
  (await io.load<{ method: Method }>(`methods/${name}`)).method;

type Role = BodyOf<typeof METHOD_DATA>['role'];

/** A method's data in one role. */
export type Data<Own extends Role> = { role: Own };
export type ProblemInputs = { features: Data<'features' | 'library'>; selection?: Data<'selection'> };
export type Tagging = { tagger?: Data<'tagger'> };

export const writeData = <Own extends Role>(
  io: TaskIo,
  method: MethodName,
  role: Own,
  data: unknown,
): Stored<Data<Own>> =>
  io.write(METHOD_DATA, {
    method,
    role,
    data: pack(data, (array) => io.writeArray(array)),
  }) as Stored as Stored<Data<Own>>;

export const readData = (objects: ObjectStore, name: Stored<Data<Role>>): unknown =>
  unpack(objects.artifact(METHOD_DATA, name).data, (array) => objects.array(array));

export function loadProblem(
  { authorOf, scored, options }: ProblemParams,
  { objects, inputs }: Io<ProblemInputs>,
): Problem {
  const selection = inputs.selection && readData(objects, inputs.selection);
  return { features: readData(objects, inputs.features), selection, authorOf, scored, options };
}

export const readingOptions = (options: MethodOptions, { objects, inputs }: Io<Tagging>): ReadingOptions => ({
  ...options,
  tagger: inputs.tagger && (readData(objects, inputs.tagger) as ReadingOptions['tagger']),
});
