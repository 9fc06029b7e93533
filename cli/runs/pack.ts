import path from 'node:path';
import type { Command } from 'commander';
import { InputError } from '../../lib/errors.js';
import { counted } from '../../lib/general/phrases.js';
import { readIfPresent, writeAtomically } from '../../pipeline/files/atomic.js';
import { displayPath, expandHome } from '../../pipeline/files/walk.js';
import { labelOf } from '../../pipeline/history/history.js';
import { withLock } from '../../pipeline/store/lock.js';
import { requireEntry } from '../../plan/runs/find.js';
import { type FolderFlags, storeOf, withFolder } from '../options.js';
import { print, printJson, warn } from '../output.js';

export function addPackCommand(program: Command): void {
  withFolder(
    program
      .command('pack')
      .description('write a run, with its study and texts, as one zip that others can run'),
  )
    .argument('<name>', 'a folder of reports/, such as paper or attribute')
    .argument('<file>', 'the zip to write')
    .option('--artifacts', 'add all that was computed, so that others can recheck it without running it')
    .action(pack);
}

async function pack(
  name: string,
  given: string,
  flags: FolderFlags & { artifacts?: boolean },
): Promise<void> {
  const store = storeOf(flags);
  const entry = requireEntry(store, name);
  const file = path.resolve(expandHome(given));
  // The compressor builds its tables as it loads, which every other command would pay for.
  const { packRun } = await import('../../plan/deposits/pack.js');
  const { zip, run } = await withLock(store, warn, () =>
    Promise.resolve(packRun(store, entry, Boolean(flags.artifacts))),
  );
  // It may be a deposit whose run is gone, or the corpus itself.
  if (readIfPresent(file)?.equals(zip) === false)
    throw new InputError(
      `${displayPath(file)}: it exists with other content, and is left as it is. Name another file, or delete this one.`,
    );
  writeAtomically(file, zip);
  const fetched = run.datasets.map((dataset) => ({
    ...dataset,
    files: run.files.filter((each) => each.fetched === dataset.name).length,
  }));
  if (flags.json) return printJson({ deposit: file, bytes: zip.length, run: labelOf(entry), fetched });
  print(
    [
      `Wrote ${displayPath(file)} (${(zip.length / 1e6).toFixed(1)} MB): ${entry.complete ? '' : 'the partial run '}${labelOf(entry)}, with ${counted(run.files.length, 'file')} as it read them${flags.artifacts ? ', and its artifacts' : ''}.`,
      ...fetched.map(
        ({ name: from, source, licence, files }) =>
          `${counted(files, 'file')} came from ${from} (${source}), and so ${files === 1 ? 'is' : 'are'} under another's licence${licence ? `, ${licence}` : ''}. Check that you may pass them on.`,
      ),
      ...(run.study.licence ? [] : ['The study states no licence for its results; its key "licence" can.']),
    ].join('\n'),
  );
}
