import path from 'node:path';
import { type Command, InvalidArgumentError } from 'commander';
import { InputError } from '../../lib/errors.js';
import { counted } from '../../lib/general/phrases.js';
import { importBundle } from '../../pipeline/files/installation.js';
import { displayPath, expandHome } from '../../pipeline/files/walk.js';
import { History, labelOf, type NumberedEntry } from '../../pipeline/history/history.js';
import type { Store } from '../../pipeline/store/store.js';
import { TaskIo } from '../../pipeline/worker/task-io.js';
import { exportFolder, writeExport } from '../../plan/runs/export-folder.js';
import { requireEntry } from '../../plan/runs/find.js';
import { RUN } from '../../schemas/source/history.js';
import type { exportReport } from '../../stages/report/export/export.js';
import { collect, type FolderFlags, storeOf, withFolder } from '../options.js';
import { print, printJson, warn } from '../output.js';

/** In TeX's points. */
const UNITS: Record<string, number> = { cm: 72.27 / 2.54, mm: 72.27 / 25.4, in: 72.27, pt: 1 };
const CENTIMETRES = { least: 8, most: 26 };

interface ExportFlags extends FolderFlags {
  width?: number;
  prefix?: string;
  title?: string[];
}

export function addExportCommand(program: Command): void {
  withFolder(
    program
      .command('export')
      .description('write the tables and figures of a run for a LaTeX or Word manuscript'),
  )
    .argument('<name>', 'a folder of reports/, such as paper or attribute')
    .argument('<folder>', 'where to write them; files of your own there are left alone')
    .option(
      '--width <length>',
      "the manuscript's text width, such as 12cm (default: 345pt, as in LaTeX's article)",
      parseWidth,
    )
    .option(
      '--title <[file=]title>',
      'what to call a text in captions, tables and figures (repeatable)',
      collect,
    )
    .option('--prefix <word>', "tells this report's labels and macros from those of others", parsePrefix)
    .action(exportRun);
}

function parseWidth(given: string): number {
  const [, number, unit] = /^(\d+(?:[.,]\d+)?) ?(cm|mm|in|pt)$/.exec(given.trim()) ?? [];
  const width = Number(number?.replace(',', '.')) * UNITS[unit];
  const centimetres = Number((width / UNITS.cm).toFixed(3));
  if (centimetres >= CENTIMETRES.least && centimetres <= CENTIMETRES.most) return width;
  throw new InvalidArgumentError(
    `Expected a length from ${CENTIMETRES.least}cm to ${CENTIMETRES.most}cm, in cm, mm, in or pt.`,
  );
}

function parsePrefix(given: string): string {
  if (/^[A-Za-z][A-Za-z0-9-]*$/.test(given)) return given;
  throw new InvalidArgumentError('Expected a letter from a to z, and then letters, digits or hyphens.');
}

async function exportRun(name: string, given: string, flags: ExportFlags): Promise<void> {
  const store = storeOf(flags);
  const entry = requireEntry(store, name);
  const task = reportTask(store, entry);
  const folder = exportFolder(path.resolve(expandHome(given)), entry.name, warn);
  const exporter = await importBundle<{ exportReport: typeof exportReport }>('cli/export');
  const { files, prefix, warnings } = await exporter.exportReport(task, {
    ...flags,
    titles: flags.title ?? [],
  });
  for (const warning of warnings) warn(warning);
  const written = writeExport(folder, entry.name, files, warn);
  if (flags.json)
    return printJson({
      files: written.map((file) => path.join(folder, file)),
      folder,
      run: labelOf(entry),
      prefix,
    });
  const count = (pattern: RegExp, noun: string): string =>
    counted(written.filter((file) => pattern.test(file)).length, noun);
  print(
    [
      `Wrote ${count(/^tables\//, 'table')} and ${count(/^figures\/.*\.tex$/, 'figure')} of ${entry.complete ? '' : 'the partial run '}${labelOf(entry)} into ${displayPath(folder)}.`,
      `For LaTeX, proof.tex shows how to use them; their labels begin with tab:${prefix}: and fig:${prefix}:.`,
      'For Word, there are tables.docx and the PNG files in figures/.',
    ].join('\n'),
  );
}

/** What the run's last task was given. */
function reportTask(store: Store, entry: NumberedEntry): Parameters<typeof exportReport>[0] {
  const tasks = entry.kept ? new History(store.workFolder).read(RUN, entry.kept.run, entry).tasks : [];
  const task = tasks.find(({ stage }) => stage === 'report');
  const fingerprint = task && store.records.get(task.key)?.fingerprint;
  if (!fingerprint || !Object.values(fingerprint.inputs).every((object) => store.isIntact(object)))
    throw new InputError(
      `${labelOf(entry)}: its results are not in ${displayPath(store.folder)}, or are damaged. Run it again; \`medlatin restore\` puts an earlier run's texts back.`,
    );
  const io = new TaskIo(store.objects, { id: task.name, fingerprint }, warn);
  return { step: task.step, params: fingerprint.params, io: io as Parameters<typeof exportReport>[0]['io'] };
}
