import type { FromWorker, Progress } from '../messages.js';

const FRAME_MS = 100;

let lastAt = -Infinity;

export const send = (message: FromWorker): void => postMessage(message);

/** `isDue` before a long task, during which nothing more can be said. */
export function report(progress: Progress, isDue = false): void {
  if (!isDue && performance.now() - lastAt < FRAME_MS) return;
  lastAt = performance.now();
  send({ progress });
}
