// Copies a report from the store into reports/. The runner loads this after every complete run, cached or not.
import fs from 'node:fs';
import path from 'node:path';
import { readIfPresent, writeAtomically, writeIfChanged } from '../../../../pipeline/files/atomic.js';
import { sha256 } from '../../../../pipeline/files/hash.js';
import { hashIn, type ObjectStore } from '../../../../pipeline/store/objects.js';
import type { RunLog, TaskRecord } from '../../../../schemas/source/bookkeeping.js';
import { type Report, SNAPSHOT } from '../../../../schemas/source/report.js';
import { renderBlocks } from '../blocks-html.js';
import { CRATE, filesInCrate, SLOT } from './published.js';
import { roCrate } from './ro-crate.js';
import { commandBlocks, movedBlocks, runBlocks } from './run-log-blocks.js';
import { writeStudyIndex } from './study-index.js';

/** Set by the build: this package and the libraries in its bundles. */
declare const VERSIONS: Record<string, string>;

export interface Publication {
  folder: string;
  report: Report;
  log: RunLog;
  records: TaskRecord[];
  objects: ObjectStore;
  /** As a shell takes it. It holds paths, and so stays out of the artifacts. */
  command: string;
}

/** Returns the files that it is now responsible for. Files of the user's own in the folder are left alone. */
export function publish({ folder, report, log, records, objects, command }: Publication): string[] {
  const { current, previous } = log;
  const canCompare = current && previous && objects.isIntact(previous.snapshot);
  const slots: Record<string, string> = {
    moved: canCompare
      ? renderBlocks(
          movedBlocks(
            objects.artifact(SNAPSHOT, current.snapshot),
            objects.artifact(SNAPSHOT, previous.snapshot),
            previous.date,
          ),
        )
      : '',
    command: renderBlocks(commandBlocks(command)),
    run: renderBlocks(runBlocks(records, { ...VERSIONS, ...runtime() })),
  };
  // Before anything is written: on some file systems a name in another case is the same file.
  for (const name of new Set([...log.published, ...filesInCrate(folder)])) {
    if (!Object.hasOwn(report.files, name) && !name.split(/[\\/]/).includes('..'))
      fs.rmSync(path.join(folder, name), { force: true });
  }
  const hashes = new Map<string, string>();
  for (const [name, object] of Object.entries(report.files)) {
    const file = path.join(folder, name);
    const page =
      name === 'index.html' &&
      objects
        .bytes(object)
        .toString()
        .replace(SLOT, (_, slot: string) => slots[slot]);
    hashes.set(name, page ? sha256(page) : hashIn(object));
    const present = readIfPresent(file);
    if (!present || sha256(present) !== hashes.get(name))
      writeAtomically(file, page || objects.bytes(object));
  }
  writeIfChanged(
    path.join(folder, CRATE),
    roCrate({ report, hashes, date: current!.date, version: VERSIONS.medlatin }),
  );
  writeStudyIndex(path.dirname(folder));
  return [...hashes.keys()];
}

const runtime = (): Record<string, string> =>
  process.versions.browser ? { browser: process.versions.browser } : { 'Node.js': process.versions.node };
