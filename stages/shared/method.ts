// How the stages reach a method, and the data that it hands from one to the next.
import { pack, unpack } from '../../lib/general/packing.js';
import type { MethodName } from '../../lib/methods/catalogue.js';
import type { Method, MethodOptions, Problem, ReadingOptions } from '../../lib/methods/method.js';
import type { ObjectStore } from '../../pipeline/store/objects.js';
import type { TaskIo } from '../../pipeline/worker/task-io.js';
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

export const writeData = (
  io: TaskIo,
  method: MethodName,
  role: BodyOf<typeof METHOD_DATA>['role'],
  data: unknown,
): string => io.write(METHOD_DATA, { method, role, data: pack(data, (array) => io.writeArray(array)) });

export const readData = (objects: ObjectStore, name: string): unknown =>
  unpack(objects.artifact(METHOD_DATA, name).data, (array) => objects.array(array));

/** From the task's input `features`, and `selection` if it has one. */
export function loadProblem({ authorOf, scored, options }: ProblemParams, io: TaskIo): Problem {
  const selection = io.input('selection') ? readData(io.objects, io.input('selection')) : undefined;
  return { features: readData(io.objects, io.input('features')), selection, authorOf, scored, options };
}

/** Adds the task's input `tagger`, if it has one. */
export const readingOptions = (options: MethodOptions, io: TaskIo): ReadingOptions =>
  io.input('tagger')
    ? { ...options, tagger: readData(io.objects, io.input('tagger')) as ReadingOptions['tagger'] }
    : options;
