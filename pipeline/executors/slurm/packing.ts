import type { Assignment } from '../executor.js';

/** Packs tasks of one stage, in order, into array elements of about this much work. */
export function packElements<Item extends Assignment>(tasks: Item[], seconds: number): Item[][] {
  const elements: Item[][] = [];
  let packed = Infinity;
  for (const item of tasks) {
    if (packed + item.task.cost > seconds) {
      elements.push([]);
      packed = 0;
    }
    elements.at(-1)!.push(item);
    packed += item.task.cost;
  }
  return elements;
}
