import type { createLogUpdate } from 'log-update';
import { asFlags } from '../../lib/general/flags.js';
import type { RunEvent } from '../tasks/events.js';
import { doneIn, formatDuration, type StageProgress, type Tracker } from './tracker.js';

const BAR_WIDTH = 24;
const FRAME_MS = 200;
const SECONDS_BETWEEN_LINES = 15;
const TASKS_SHOWN = 4;
const MANY_TASKS = 50;

export interface Display {
  /** Called after the tracker has recorded the event. */
  show(event: RunEvent): void;
  close(): void;
}

/** Bars on a terminal, plain lines anywhere else. */
export function openDisplay(tracker: Tracker, stream: NodeJS.WriteStream = process.stderr): Display {
  return stream.isTTY && process.env.TERM !== 'dumb'
    ? terminalDisplay(tracker, stream)
    : plainDisplay(tracker, stream);
}

/** Settings become flags. File names may hold escape codes, which a terminal would obey. */
export const printable = (text: string): string => asFlags(text).replace(/(?![\n\t])\p{Cc}/gu, '?');

function terminalDisplay(tracker: Tracker, stream: NodeJS.WriteStream): Display {
  // It is slow to load, and only a terminal needs it.
  let update: ReturnType<typeof createLogUpdate> | undefined;
  void import('log-update').then((loaded) => (update = loaded.createLogUpdate(stream, { showCursor: true })));
  const draw = (): void =>
    update?.(
      frame(tracker)
        .map((line) => line.slice(0, (stream.columns || 80) - 1))
        .join('\n'),
    );
  const timer = setInterval(draw, FRAME_MS);
  return {
    show(event) {
      const message = messageOf(event);
      if (message === undefined) return;
      update?.clear();
      stream.write(`${message}\n`);
    },
    close() {
      clearInterval(timer);
      update?.clear();
      for (const line of stageLines(tracker)) stream.write(`${line}\n`);
    },
  };
}

function plainDisplay(tracker: Tracker, stream: NodeJS.WriteStream): Display {
  let lastLineAt = 0;
  return {
    show(event) {
      const message = messageOf(event);
      if (message !== undefined) stream.write(`${message}\n`);
      if (event.type === 'planned' && event.isPartial && event.tasks.length >= MANY_TASKS)
        stream.write(`${event.tasks[0].stage}: 0/${event.tasks.length}\n`);
      if (event.type !== 'ran' && event.type !== 'cached') return;
      const stage = tracker.stages[event.task.stage];
      const isComplete = doneIn(stage) === stage.total;
      if (!isComplete && tracker.elapsed - lastLineAt < SECONDS_BETWEEN_LINES) return;
      lastLineAt = tracker.elapsed;
      stream.write(`${event.task.stage}: ${counts(stage)}${isComplete ? '' : `; ${clock(tracker)}`}\n`);
    },
    close: () => undefined,
  };
}

function messageOf(event: RunEvent): string | undefined {
  if (event.type === 'notice') return printable(event.message);
  return event.type === 'failed' ? printable(`Failed: ${event.task.id}\n${event.message}`) : undefined;
}

function frame(tracker: Tracker): string[] {
  const running = [...tracker.running.keys()].slice(0, TASKS_SHOWN).map(({ id }) => `  ${printable(id)}`);
  return [...stageLines(tracker), clock(tracker), ...running];
}

function stageLines({ stages }: Tracker): string[] {
  return Object.keys(stages)
    .filter((name) => stages[name].total > 0)
    .map((name) => {
      const filled = Math.floor((BAR_WIDTH * doneIn(stages[name])) / stages[name].total);
      return `${name.padEnd(15)}${'█'.repeat(filled).padEnd(BAR_WIDTH, '░')} ${counts(stages[name])}`;
    });
}

function counts(stage: StageProgress): string {
  const parts = (['ran', 'cached', 'running', 'failed'] as const)
    .filter((key) => stage[key] > 0)
    .map((key) => `${stage[key]} ${key}`);
  return `${doneIn(stage)}/${stage.total}${parts.length > 0 ? ` (${parts.join(', ')})` : ''}`;
}

function clock({ elapsed, secondsLeft }: Tracker): string {
  return `${formatDuration(elapsed)} elapsed${secondsLeft === undefined ? '' : `, about ${formatDuration(secondsLeft)} left`}`;
}
