import type { Diagram } from '../../pipeline/tasks/graph-formats.js';
import { dependenciesOf, type Task } from '../../pipeline/tasks/task.js';
import { STAGES } from '../../stages/names.js';

/** How the stages follow each other, by their place in STAGES, before any task is known. */
const OUTLINE: Diagram['edges'] = [
  [0, 1],
  [1, 2],
  [2, 3],
  [3, 4],
  [4, 5],
  [4, 6],
  [5, 7],
  [6, 7],
  [7, 8],
];

/** One node per stage, with its number of tasks. */
export function stageDiagram(tasks?: Task[]): Diagram {
  if (!tasks) return { nodes: [...STAGES], edges: OUTLINE };
  const counts = new Map<string, number>();
  for (const { stage } of tasks) counts.set(stage, (counts.get(stage) ?? 0) + 1);
  return diagramOf(tasks, ({ stage }) => `${stage} (${counts.get(stage)})`);
}

export const taskDiagram = (tasks: Task[]): Diagram => diagramOf(tasks, ({ id }) => id);

function diagramOf(tasks: Task[], labelOf: (task: Task) => string): Diagram {
  const numbers = new Map([...new Set(tasks.map(labelOf))].map((label, at) => [label, at]));
  // Clean reads the user's copy, not an output of fetch, but the copy comes from there.
  const fetch = tasks.filter(({ stage, step }) => stage === 'fetch' && step === 'dataset');
  const edges = new Map<string, [number, number]>();
  for (const task of tasks) {
    for (const dependency of [...dependenciesOf(task), ...(task.stage === 'clean' ? fetch : [])]) {
      const edge: [number, number] = [numbers.get(labelOf(dependency))!, numbers.get(labelOf(task))!];
      if (edge[0] !== edge[1]) edges.set(edge.join(), edge);
    }
  }
  return { nodes: [...numbers.keys()], edges: [...edges.values()] };
}
