import type { Command } from 'commander';
import { InputError } from '../../lib/errors.js';
import { addTo } from '../../lib/general/groups.js';
import { counted } from '../../lib/general/phrases.js';
import { nearestNames } from '../../lib/general/suggestions.js';
import type { OpenedRun } from '../../pipeline/history/opened-run.js';
import { stepsOf } from '../../pipeline/history/trace-steps.js';
import { sourcesBehind, type Trace, traceOf } from '../../pipeline/history/trace.js';
import { openRun } from '../../plan/runs/find.js';
import type { Quantity } from '../../schemas/source/numbers.js';
import { type FolderFlags, storeOf, withFolder } from '../options.js';
import { alignedRows, print, printJson, warn } from '../output.js';

/** With the rest, they fill 24 lines at most. */
const LINES_OF_FILES = 8;
const LONGEST_NAMES = 70;

export function addTraceCommand(program: Command): void {
  withFolder(program.command('trace').description('follow a number through every stage to its texts'))
    .argument('<run>', "NAME, NAME@N, a report's folder or a deposit")
    .argument('<id>', "from the report's numbers.csv")
    .option('--all', 'list every task with its artifacts, and every text')
    .action(trace);
}

export function traceNumber({ label, numbers, record }: OpenedRun, id: string): Trace & { number: Quantity } {
  if (!record)
    throw new InputError(
      `${label}: this run is from an earlier release, which kept no trace. Run the study once more.`,
    );
  const number = numbers.find((each) => each.id === id);
  if (number) return { number, ...traceOf(record, sourcesBehind(record, number.behind)) };
  const words = id.toLowerCase().split(/[\s/,:]+/);
  const fitting = numbers.filter((each) =>
    words.every((word) => `${each.id} ${each.label}`.toLowerCase().includes(word)),
  );
  const nearest = nearestNames(
    id,
    (fitting.length > 0 ? fitting : numbers).map((each) => each.id),
  );
  throw new InputError(
    `${id}: ${label} has no such number. The nearest ids are ${nearest}; the report's numbers.csv has them all.`,
  );
}

function trace(given: string, id: string, flags: FolderFlags & { all?: boolean }): void {
  const run = openRun(storeOf(flags), given, warn);
  const { number, tasks, files } = traceNumber(run, id);
  const { label, value, printed } = number;
  if (flags.json)
    return printJson({
      id,
      label,
      value,
      tasks: tasks.map(({ stage, step, name, inputs, outputs }) => ({ stage, step, name, inputs, outputs })),
      files: files.map(({ file, sha256 }) => ({ file, sha256 })),
    });
  const steps = stepsOf(tasks);
  const room = Math.max(1, Math.min(LINES_OF_FILES, 18 - steps.length));
  // A disputed text is what a reader looks for first, and the one that shares its folder with the fewest.
  const folderOf = ({ file }: Trace['files'][number]): string => file.slice(0, file.lastIndexOf('/') + 1);
  const sizes = new Map<string, number>();
  for (const file of files) addTo(sizes, folderOf(file), 1);
  const shown = flags.all
    ? files
    : files.toSorted((a, b) => sizes.get(folderOf(a))! - sizes.get(folderOf(b))!).slice(0, room);
  const shortened = (names: string): string =>
    names.length > LONGEST_NAMES ? `${names.slice(0, LONGEST_NAMES - 1)}…` : names;
  print(
    [
      `${label} is ${printed}${printed === String(value) ? '' : ` (${value})`} in ${run.label}. It comes from:`,
      ...(flags.all
        ? tasks
            .toReversed()
            .flatMap(({ name, inputs, outputs }) => [
              `  ${name}`,
              ...Object.entries(outputs).map(([output, object]) => `    wrote ${object}  ${output}`),
              ...Object.entries(inputs).map(([input, object]) => `    read  ${object}  ${input}`),
            ])
        : alignedRows(
            steps.map(({ stage, tasks: own, names }) => [
              `  ${stage}`,
              counted(own.length, 'task'),
              shortened(names),
            ]),
            3,
          )),
      `and so from ${counted(files.length, 'file')}, by SHA-256 and name:`,
      ...shown.map(({ file, sha256 }) => `  ${sha256}  ${file}`),
      ...(shown.length < files.length
        ? [`  and ${files.length - shown.length} more; --all lists every task and file`]
        : []),
    ].join('\n'),
  );
}
