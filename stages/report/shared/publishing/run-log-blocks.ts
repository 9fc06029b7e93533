// The parts of the page that come from the run log, and so stay out of the hashed artifacts.
import { counted, whole } from '../../../../lib/general/phrases.js';
import { sum } from '../../../../lib/numeric/elementary.js';
import { hashOf } from '../../../../pipeline/files/hash.js';
import type { TaskRecord } from '../../../../schemas/source/bookkeeping.js';
import type { Snapshot } from '../../../../schemas/source/report.js';
import { STAGES } from '../../../names.js';
import { type Block, numberColumns, textColumns } from '../document.js';

export function movedBlocks(now: Snapshot, before: Snapshot, beforeDate: string): Block[] {
  const [figures, decisions] = (['figures', 'decisions'] as const).map((key) => {
    const earlier = new Map(before[key].map(({ label, value }) => [label, value]));
    const shared = now[key].filter(({ label }) => earlier.has(label));
    const rows = shared
      .filter(({ label, value }) => earlier.get(label) !== value)
      .map(({ label, value }) => [label, earlier.get(label)!, value]);
    return { key, rows, unshared: now[key].length + earlier.size - 2 * shared.length };
  });
  const unshared = figures.unshared + decisions.unshared;
  const paragraph =
    `Since the previous results (${beforeDate.slice(0, 16).replace('T', ' ')} UTC), ${counted(figures.rows.length, 'figure')} and ${counted(decisions.rows.length, 'decision')} moved.` +
    (unshared > 0 ? ` ${whole(unshared)} more are in only one of the two runs.` : '');
  const tables = [figures, decisions]
    .filter(({ rows }) => rows.length > 0)
    .map(({ key, rows }): Block => ({
      table: {
        id: `moved-${key}`,
        caption: `The ${key} that moved.`,
        columns: [...textColumns('What'), ...numberColumns('before', 'now')],
        rows,
      },
    }));
  return [{ heading: 'What moved' }, { paragraph }, ...tables];
}

export const commandBlocks = (command: string): Block[] => [
  { heading: 'To make this report again' },
  { command },
  {
    remark:
      'Type it in the folder where it was first run, or in that of the study if it was saved from the page.',
  },
];

export function runBlocks(records: TaskRecord[], versions: Record<string, string>): Block[] {
  const rows = STAGES.flatMap((stage) => {
    const own = records.filter(({ fingerprint }) => fingerprint.stage === stage);
    if (own.length === 0) return [];
    const seconds = [sum(own.map((record) => record.seconds)), sum(own.map((record) => record.cpuSeconds))];
    return [
      [
        stage,
        hashOf(Object.assign({}, ...own.map(({ fingerprint }) => fingerprint.code))).slice(0, 12),
        whole(own.length),
        ...seconds.map((value) => value.toFixed(1)),
      ],
    ];
  });
  const caption = 'Time per stage, summed over its tasks as measured when each was computed.';
  return [
    {
      table: {
        id: 'time-per-stage',
        caption,
        columns: [...textColumns('Stage', 'Code hash'), ...numberColumns('tasks', 'seconds', 'CPU seconds')],
        rows,
      },
    },
    {
      list: [
        {
          term: 'Versions.',
          text: `${Object.entries(versions)
            .map((entry) => entry.join(' '))
            .join(', ')}.`,
        },
      ],
    },
  ];
}
