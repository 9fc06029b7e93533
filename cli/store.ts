import fs from 'node:fs';
import path from 'node:path';
import type { Command } from 'commander';
import { InputError } from '../lib/errors.js';
import { counted } from '../lib/general/phrases.js';
import { checkStore } from '../pipeline/store/check.js';
import { collectGarbage } from '../pipeline/store/gc.js';
import { withLock } from '../pipeline/store/lock.js';
import { Store } from '../pipeline/store/store.js';
import { KINDS } from '../schemas/source/all.js';
import { type FolderFlags, withFolder } from './options.js';
import { print, printJson, warn } from './output.js';

export function addStoreCommands(program: Command): void {
  withFolder(program.command('check').description('rehash and validate everything in the store')).action(
    ({ dir, json }: FolderFlags) => {
      const result = checkStore(openStore(dir), KINDS);
      const { objects, records, problems } = result;
      const verdict =
        problems.length === 0
          ? 'all sound.'
          : `${counted(problems.length, 'problem')}. The next run rebuilds what it needs, and \`medlatin gc\` drops the rest.`;
      if (json) printJson(result);
      else
        print(
          [
            ...problems,
            `Checked ${counted(objects, 'file')} and ${counted(records, 'record')}: ${verdict}`,
          ].join('\n'),
        );
      if (problems.length > 0) process.exitCode = 1;
    },
  );

  withFolder(program.command('gc').description('delete the artifacts that the latest run of no study used'))
    .option('-n, --dry-run', 'only say what would be deleted')
    .action(async ({ dir, json, dryRun = false }: FolderFlags & { dryRun?: boolean }) => {
      const store = openStore(dir);
      const garbage = dryRun
        ? collectGarbage(store, true)
        : await withLock(store, warn, () => Promise.resolve(collectGarbage(store, false)));
      const what = `${counted(garbage.records, 'record')} and ${counted(garbage.files, 'file')} (${(garbage.bytes / 1e6).toFixed(1)} MB)`;
      if (json) printJson({ ...garbage, dryRun });
      else print(`${dryRun ? 'Would delete' : 'Deleted'} ${what}.`);
    });
}

function openStore(dir: string): Store {
  const store = new Store(path.resolve(dir));
  if (fs.existsSync(store.folder)) return store;
  throw new InputError(`${store.folder}: there is no store here. Name the work folder with --dir.`);
}
