import type { Fingerprint } from '../../schemas/source/bookkeeping.js';

/** Another task's main output, one of its other outputs, or the name of a file that is already in the store. */
export type Input = Task | { task: Task; output: string } | string;

export interface Task {
  /** Unique in its graph, and the same from run to run. It does not enter the fingerprint. */
  id: string;
  stage: string;
  step: string;
  /** Bundles that the step loads besides its own, such as `learners/lr`. */
  plugins?: string[];
  params: object;
  inputs: Record<string, Input>;
  /** What the step needs to know but must not affect its output, such as a path to name in an error. */
  context?: object;
  /** Estimated CPU seconds, for the time left and for packing cluster jobs. */
  cost: number;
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

export const outputOf = (task: Task, output = 'main'): Input => ({ task, output });

export const originOf = (input: Exclude<Input, string>): { task: Task; output: string } =>
  'task' in input ? input : { task: input, output: 'main' };

export function dependenciesOf({ inputs }: Task): Task[] {
  const tasks = new Set<Task>();
  for (const input of Object.values(inputs))
    if (typeof input !== 'string') tasks.add('task' in input ? input.task : input);
  return [...tasks];
}

/** Names a list of inputs, which the step gets back from `io.list`. */
export const numbered = (name: string, inputs: Input[]): Task['inputs'] =>
  Object.fromEntries(inputs.map((input, index) => [`${name} ${index}`, input]));

/** These tasks and all that they need, each after its dependencies. */
export function withDependencies(tasks: Task[], ordered = new Set<Task>()): Set<Task> {
  for (const task of tasks) if (!ordered.has(task)) withDependencies(dependenciesOf(task), ordered).add(task);
  return ordered;
}
