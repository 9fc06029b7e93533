// Copies a report from the store into reports/, and adds what only the run knows. The runner loads this after every complete run, cached or not.
import fs from 'node:fs';
import path from 'node:path';
import { counted } from '../../../../lib/general/phrases.js';
import {
  type Content,
  createAtomically,
  readIfPresent,
  writeAtomically,
} from '../../../../pipeline/files/atomic.js';
import { sha256 } from '../../../../pipeline/files/hash.js';
import { displayPath } from '../../../../pipeline/files/walk.js';
import { hashIn, type ObjectStore } from '../../../../pipeline/store/objects.js';
import type { TaskRecord } from '../../../../schemas/source/bookkeeping.js';
import type { RunRecord } from '../../../../schemas/source/history.js';
import type { Quantity } from '../../../../schemas/source/numbers.js';
import type { Report } from '../../../../schemas/source/report.js';
import { renderBlocks } from '../blocks-html.js';
import { type Moved, movedBlocks } from './moved.js';
import { changedFiles, CRATE, hashesInCrate, SLOT } from './published.js';
import { reportCrate } from './ro-crate.js';
import { commandBlocks, runBlocks } from './run-log-blocks.js';
import { writeStudyIndex } from './study-index.js';
import { tracePage } from './trace-page.js';

/** Set by the build: this package and the libraries in its bundles. */
declare const VERSIONS: Record<string, string>;

const MOST_NAMED = 3;

export interface Publication {
  folder: string;
  report: Report;
  run: RunRecord;
  /** Further ones, by name. */
  files: Record<string, string>;
  date: string;
  licence?: string;
  records: TaskRecord[];
  objects: ObjectStore;
  /** As a shell takes it. It holds paths, and so stays out of the artifacts. */
  command: string;
  /** The hash of each file that was published last time; empty if an earlier release did not note it. */
  written: Record<string, string>;
  /** Whether that was from the very same run. */
  isCurrent: boolean;
  numbers(): Quantity[];
  moved(): Moved | undefined;
  notify(message: string): void;
}

/** Returns the hash of each file that it is now responsible for. Files of the user's own in the folder are left alone. */
export function publish(publication: Publication): Record<string, string> {
  const { folder, written, isCurrent } = publication;
  const changed = changedFiles(folder, written);
  const hashes = isCurrent && changed.length === 0 ? written : writeFiles(publication, changed);
  writeStudyIndex(path.dirname(folder));
  return hashes;
}

function writeFiles(publication: Publication, changed: string[]): Record<string, string> {
  const { folder, report, run, records, objects, command, written, notify } = publication;
  const moved = publication.moved();
  const slots: Record<string, string> = {
    moved: moved ? renderBlocks(movedBlocks(moved)) : '',
    command: renderBlocks(commandBlocks(command, run.name)),
    run: renderBlocks(
      runBlocks(records, { ...VERSIONS, ...(run.tool.commit && { commit: run.tool.commit }), ...runtime() }),
    ),
  };
  const stored = (name: string): Buffer => objects.bytes(report.files[name]);
  const own: Record<string, Content> = {
    ...publication.files,
    'index.html': stored('index.html')
      .toString()
      .replace(SLOT, (_, slot: string) => slots[slot]),
    'trace.html': tracePage(run, publication.numbers(), stored('provenance.json')),
  };
  const hashes = Object.fromEntries([
    ...Object.entries(report.files).map(([name, object]) => [name, hashIn(object)] as const),
    ...Object.entries(own).map(([name, content]) => [name, sha256(content)] as const),
  ]);
  own[CRATE] = reportCrate({ ...publication, hashes });
  hashes[CRATE] = sha256(own[CRATE]);

  const wasThere = fs.existsSync(folder);
  const before = { ...hashesInCrate(readIfPresent(path.join(folder, CRATE))), ...written };
  // Before anything is written: on some file systems a name in another case is the same file.
  for (const name of Object.keys(before))
    if (!Object.hasOwn(hashes, name) && !name.split(/[\\/]/).includes('..'))
      fs.rmSync(path.join(folder, name), { force: true });
  const repaired = Object.keys(hashes).filter((name) => {
    const file = path.join(folder, name);
    const present = readIfPresent(file);
    if (present && sha256(present) === hashes[name]) return false;
    if (present && name === 'study.json' && sha256(present) !== before[name])
      keepStudy(present, folder, notify);
    writeAtomically(file, own[name] ?? stored(name));
    return wasThere && changed.includes(name) && written[name] !== '';
  });
  if (repaired.length > 0)
    notify(
      `Repaired the report in ${displayPath(folder)}: ${repaired.length > MOST_NAMED ? counted(repaired.length, 'file') : repaired.join(', ')} had been changed or deleted.`,
    );
  return hashes;
}

/** A study is made to be edited, and a user may have kept their own here. */
function keepStudy(content: Buffer, folder: string, notify: Publication['notify']): void {
  const file = path.join(folder, `study-${sha256(content).slice(0, 8)}.json`);
  createAtomically(file, content);
  notify(`Your version of ${displayPath(path.join(folder, 'study.json'))} is kept as ${displayPath(file)}.`);
}

const runtime = (): Record<string, string> =>
  process.versions.browser ? { browser: process.versions.browser } : { 'Node.js': process.versions.node };
