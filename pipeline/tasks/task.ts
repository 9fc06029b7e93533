import type { Fingerprint } from '../../schemas/source/bookkeeping.js';

declare const HOLDS: unique symbol;

/** The name of a file in the store. `Holds` is its kind of artifact, or 'source' for a user's file. */
export type Stored<Holds = unknown> = string & { readonly [HOLDS]: Holds };

/** The name of one of a task's inputs, for a step whose parameters say what each input is. */
export type Ref<Holds> = string & { readonly [HOLDS]: Stored<Holds> };

/** Another task's main output, one of its other outputs, or a file that is already in the store. */
export type Input<Holds = unknown> = Task<{ main: Holds }> | Output<Holds> | Stored<Holds>;

export interface Output<Holds = unknown> {
  task: Task;
  output: string;
  /** Never set: it only carries the type. */
  holds?: Holds;
}

/** What a step says that it takes, as the planner gives it. */
export type Wired<Inputs> = { [Name in keyof Inputs]: WiredOne<Inputs[Name]> };
type WiredOne<Holds> = Holds extends (infer Each)[]
  ? Input<Each>[]
  : Holds extends undefined
    ? undefined
    : Input<Holds>;

export interface Task<Outputs = unknown> {
  /** Unique in its graph, and the same from run to run. It does not enter the fingerprint. */
  id: string;
  stage: string;
  step: string;
  /** Bundles that the step loads besides its own, such as `learners/lr`. */
  plugins?: string[];
  params: object;
  inputs: Record<string, Input>;
  /** Never set: it only carries the type. */
  outputs?: Outputs;
  /** Where the user's files among its inputs lie, or what they are called in a download. */
  reads?: string[];
  /** What the step needs to know but must not affect its output, such as a path to name in an error. */
  context?: object;
  /** Estimated CPU seconds, for the time left and for packing cluster jobs. */
  cost: number;
  /** Estimated bytes at its peak, where that may be more than a worker is usually allowed. */
  memory?: number;
  /** Names the large data that it leaves in its process. A task with other such data gets a new one. */
  holds?: string;
  /** Worth sending to a cluster. */
  isHeavy?: boolean;
  /** It may download. */
  isOnline?: boolean;
  /** Why the task must run although its record is fresh: it has an effect outside the store. */
  mustRun?: string;
}

/** A task whose inputs are known: what a stage process is handed. */
export interface Job {
  id: string;
  fingerprint: Fingerprint;
  context?: object;
}

export const jobOf = ({ id, context }: Task, fingerprint: Fingerprint): Job => ({ id, fingerprint, context });

export const outputOf = <Outputs, Name extends keyof Outputs & string>(
  task: Task<Outputs>,
  output: Name,
): Output<NonNullable<Outputs[Name]>> => ({ task, output });

export const originOf = (input: Exclude<Input, string>): Output =>
  'task' in input ? input : { task: input, output: 'main' };

export function dependenciesOf({ inputs }: Task): Task[] {
  const tasks = new Set<Task>();
  for (const input of Object.values(inputs))
    if (typeof input !== 'string') tasks.add('task' in input ? input.task : input);
  return [...tasks];
}

/** A list's inputs are numbered, and the step gets them back from `io.list`. */
export const flatInputs = (inputs: Record<string, Input | Input[] | undefined>): Task['inputs'] =>
  Object.fromEntries(
    Object.entries(inputs).flatMap(([name, input = []]): [string, Input][] =>
      Array.isArray(input) ? input.map((each, at) => [`${name} ${at}`, each]) : [[name, input]],
    ),
  );

/** These tasks and all that they need, each after its dependencies. */
export function withDependencies(tasks: Task[], ordered = new Set<Task>()): Set<Task> {
  for (const task of tasks) if (!ordered.has(task)) withDependencies(dependenciesOf(task), ordered).add(task);
  return ordered;
}
