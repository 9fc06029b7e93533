import fs from 'node:fs';
import path from 'node:path';
import { readIfPresent } from '../../pipeline/files/atomic.js';
import { isFolder } from '../../pipeline/files/walk.js';
import type { Store } from '../../pipeline/store/store.js';
import { changedFiles, CRATE, hashesInCrate } from '../../stages/report/shared/publishing/published.js';

/** Holds each report's files to the hashes that its run noted; or if an earlier release wrote it, to those in its crate. */
export function checkReports(store: Store): { reports: number; problems: string[] } {
  const all = path.join(store.workFolder, 'reports');
  const reports = (isFolder(all) ? fs.readdirSync(all).sort() : [])
    .filter((name) => isFolder(path.join(all, name)))
    .map((name) => {
      const folder = path.join(all, name);
      const listed = Object.entries(hashesInCrate(readIfPresent(path.join(folder, CRATE)))).filter(
        ([file]) => !file.split(/[\\/]/).includes('..'),
      );
      return { folder, hashes: store.readLog(name).report?.hashes ?? Object.fromEntries(listed) };
    })
    .filter(({ hashes }) => Object.keys(hashes).length > 0);
  const problems = reports.flatMap(({ folder, hashes }) =>
    changedFiles(folder, hashes).map(
      (name) => `${path.join(folder, name)}: it was changed or deleted after the run wrote it.`,
    ),
  );
  return { reports: reports.length, problems };
}
