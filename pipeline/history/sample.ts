import { groupBy } from '../../lib/general/groups.js';
import { sha256 } from '../files/hash.js';

export interface Sampled {
  name: string;
  stage: string;
  /** That it took when it was computed. */
  seconds: number;
}

/** Handing a task over and reading its inputs is in no record. */
const OVERHEAD_SECONDS = 0.005;

/**
 * A seeded sample that should take about so long, and has a task of every stage, however long that takes. The stage that has had the
 * least time draws next, so cheap stages are covered whole. It goes by recorded times, so that a seed gives the same sample again.
 */
export function sampleOf<Task extends Sampled>(
  tasks: Task[],
  seconds: number,
  seed: number,
): { first: Task[]; rest: Task[] } {
  const costOf = (task: Task): number => task.seconds + OVERHEAD_SECONDS;
  const lots = new Map(tasks.map((task) => [task, sha256(`${seed} ${task.name}`)]));
  const shuffled = tasks.toSorted((a, b) => (lots.get(a)! < lots.get(b)! ? -1 : 1));
  const byStage = [...groupBy(shuffled, ({ stage }) => stage).values()];
  const stages = byStage.map((own) => {
    const cheapest = own.reduce((least, task) => (costOf(task) < costOf(least) ? task : least));
    const first = own.find((task) => costOf(task) <= seconds / byStage.length) ?? cheapest;
    return { first, spent: costOf(first), left: own.filter((task) => task !== first).reverse() };
  });
  let room = stages.reduce((left, { spent }) => left - spent, seconds);
  const rest: Task[] = [];
  for (let open; (open = stages.filter(({ left }) => left.length > 0)).length > 0;) {
    const stage = open.reduce((least, each) => (each.spent < least.spent ? each : least));
    const task = stage.left.pop()!;
    if (costOf(task) > room) continue;
    rest.push(task);
    stage.spent += costOf(task);
    room -= costOf(task);
  }
  return { first: stages.map(({ first }) => first), rest };
}
