// The parts of the page that come from the run log, and so stay out of the hashed artifacts.
import { whole } from '../../../../lib/general/phrases.js';
import { sum } from '../../../../lib/numeric/elementary.js';
import { hashOf } from '../../../../pipeline/files/hash.js';
import type { TaskRecord } from '../../../../schemas/source/bookkeeping.js';
import { STAGES } from '../../../names.js';
import { type Block, numberColumns, textColumns } from '../document.js';

export const commandBlocks = (command: string, name: string): Block[] => [
  { heading: 'To make this report again' },
  { command },
  {
    remark:
      'Type it in the folder where it was first run, or in that of the study if it was saved from the page.',
  },
  {
    paragraph: `The study that it ran is study.json, in this folder. For others to run it, \`medlatin pack\` writes ${name} with its texts into one file.`,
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
