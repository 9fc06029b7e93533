import path from 'node:path';
import type { Command } from 'commander';
import { InputError } from '../../lib/errors.js';
import { counted } from '../../lib/general/phrases.js';
import { displayPath } from '../../pipeline/files/walk.js';
import { History } from '../../pipeline/history/history.js';
import { restore, textsOfRun, textsSetAside } from '../../pipeline/history/restore.js';
import { withLock } from '../../pipeline/store/lock.js';
import { requireEntry } from '../../plan/runs/find.js';
import { commandFor } from '../command-line.js';
import { type FolderFlags, storeOf, withFolder } from '../options.js';
import { print, printJson, warn } from '../output.js';

export function addRestoreCommand(program: Command): void {
  withFolder(program.command('restore').description('put texts back as a run read them'))
    .argument('<run>', 'NAME@N; or the folder in which an earlier restore kept what it replaced')
    .argument('[file...]', 'only these texts')
    .action(restoreTexts);
}

async function restoreTexts(given: string, names: string[], flags: FolderFlags): Promise<void> {
  const store = storeOf(flags);
  const { workFolder } = store;
  // Only this work folder's own, since the list in it says where to write.
  const isSetAside = path.dirname(path.resolve(given)) === path.join(workFolder, 'data', '.replaced');
  const earlier =
    (isSetAside && textsSetAside(path.resolve(given))) ||
    textsOfRun(new History(workFolder), requireEntry(store, given));
  const { restored, setAside, inZip } = await withLock(store, warn, () =>
    Promise.resolve(restore(workFolder, earlier, names)),
  );
  const undo = setAside && commandFor(['restore', displayPath(setAside)], flags.dir);
  if (flags.json)
    printJson({
      restored: restored.map(({ location }) => displayPath(location)),
      kept: setAside ?? null,
      undo: undo ?? null,
    });
  else if (setAside)
    print(
      [
        ...restored.map(({ location, change }) => `${displayPath(location)}: ${change}`),
        `Restored ${counted(restored.length, 'text')} as in ${earlier.label}. Run the study again for its results.`,
        `What was there is kept in ${displayPath(setAside)}. To get it back:`,
        `  ${undo}`,
      ].join('\n'),
    );
  else if (inZip.length === 0)
    print(
      `Nothing to restore: ${names.length > 0 ? 'those texts' : 'the texts'} are as in ${earlier.label}.`,
    );
  if (inZip.length === 0) return;
  const message = `${inZip[0]}${inZip.length > 1 ? ` and ${inZip.length - 1} more` : ''}: a text in a zip is not restored. \`medlatin diff ${earlier.label}\` shows its edits. Unpack the zip, and run the study on its folder.`;
  if (restored.length === 0) throw new InputError(message);
  warn(message);
}
