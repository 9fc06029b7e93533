// A deposit is a stranger's file. It is checked whole before any of it is written or believed.
import fs from 'node:fs';
import path from 'node:path';
import { InputError, reworded } from '../../lib/errors.js';
import { inMebibytes, MAX_CORPUS_BYTES, MEBIBYTE } from '../../lib/input/limits.js';
import { listZip, type ZipEntry } from '../../lib/input/zip.js';
import { sum } from '../../lib/numeric/elementary.js';
import { sha256 } from '../../pipeline/files/hash.js';
import { displayPath, isClutter } from '../../pipeline/files/walk.js';
import type { OpenedRun } from '../../pipeline/history/opened-run.js';
import { decode } from '../../pipeline/store/formats.js';
import { DEPOSIT } from '../../schemas/source/history.js';
import { CRATE, hashesInCrate } from '../../stages/report/shared/publishing/published.js';
import { STUDY_FILE } from '../runs/layout.js';
import { openReport } from '../runs/open-report.js';
import { MANIFEST, PARTS } from './parts.js';

/** Unpacked. All but the artifacts must fit the limit for a corpus too. */
export const MAX_DEPOSIT_BYTES = 2000 * MEBIBYTE;
const MAX_FILES = 200_000;

export interface Deposit {
  shownAs: string;
  /** All but the artifacts, by their paths in it. */
  files: Map<string, Buffer>;
  /** By their paths in a store. None is unpacked until it is read. */
  artifacts: Pick<ZipEntry, 'name' | 'read'>[];
  /** Those of its files that are missing or new, or are not what its crate says. */
  altered: string[];
  /** A study that was saved before it was run has none. */
  run?: OpenedRun;
}

export const isDeposit = (location: string): boolean => /\.zip$/i.test(location) || startsAsZip(location);

export function openDeposit(location: string): Deposit {
  const shownAs = displayPath(path.resolve(location));
  const refusal = (cause: string): string =>
    `${shownAs}: ${cause}. Nothing was unpacked. Ask for the deposit again.`;
  const { size } = fs.statSync(location);
  const { files, artifacts } = reworded(refusal, () => {
    if (size > MAX_DEPOSIT_BYTES)
      throw new InputError(`it is larger than ${inMebibytes(MAX_DEPOSIT_BYTES)}, which is the limit`);
    const entries = withinRoot(
      listZip(fs.readFileSync(location), { files: MAX_FILES, bytes: MAX_DEPOSIT_BYTES }),
    );
    const own = entries.filter(({ name }) => !name.startsWith(PARTS.artifacts));
    if (sum(own.map(({ bytes }) => bytes)) > MAX_CORPUS_BYTES)
      throw new InputError(
        `unpacked, its texts and report are larger than ${inMebibytes(MAX_CORPUS_BYTES)}, which is the limit`,
      );
    assertDistinct(entries.map(({ name }) => name));
    return {
      files: new Map(own.map(({ name, read }) => [name, read()])),
      artifacts: entries
        .filter(({ name }) =>
          /^artifacts\/(?:records|objects\/[0-9a-f]{2})\/[0-9a-f]{64}\.[a-z]+$/.test(name),
        )
        .map(({ name, read }) => ({ name, read: () => reworded(refusal, read) })),
    };
  });
  const manifest = files.get(MANIFEST);
  if (manifest) decode(DEPOSIT, manifest, `${shownAs}/${MANIFEST}`, 'Ask for the deposit again.');
  const listed = hashesInCrate(files.get(CRATE));
  const isOurs = (name: string): boolean =>
    Object.hasOwn(listed, name) || (name !== CRATE && !name.split('/').some(isClutter));
  const altered = manifest
    ? [...new Set([...Object.keys(listed), ...files.keys()])].filter(
        (name) => isOurs(name) && !(files.has(name) && sha256(files.get(name)!) === listed[name]),
      )
    : [];
  const hasReport = [...files.keys(), ...Object.keys(listed)].some((name) => name.startsWith(PARTS.report));
  return { shownAs, files, artifacts, altered, run: hasReport ? runIn(shownAs, files) : undefined };
}

function runIn(shownAs: string, files: Deposit['files']): OpenedRun {
  const run = openReport(
    `${shownAs}/report`,
    (name) => files.get(PARTS.report + name),
    ({ file, sha256: hash }) => {
      const bytes = files.get(PARTS.study + file);
      return bytes && sha256(bytes) === hash ? bytes : undefined;
    },
  );
  return { ...run, label: shownAs };
}

/** Zipping its folder again puts that folder's name in front of every path. */
function withinRoot(entries: ZipEntry[]): ZipEntry[] {
  const [study] = entries
    .map(({ name }) => name)
    .filter((name) => `/${name}`.endsWith(`/${PARTS.study}${STUDY_FILE}`) && !name.startsWith('__MACOSX/'))
    .sort((a, b) => a.length - b.length);
  if (!study) throw new InputError(`it holds no ${PARTS.study}${STUDY_FILE}, and so is no deposit`);
  const root = study.slice(0, -(PARTS.study + STUDY_FILE).length);
  return entries
    .filter(({ name }) => name.startsWith(root))
    .map((entry) => ({ ...entry, name: path.posix.normalize(entry.name.slice(root.length)) }));
}

/** No disk has two files, or a file and a folder, of one name. */
function assertDistinct(names: string[]): void {
  const folders = new Set(
    names.flatMap((name) => name.split('/').map((_, depth, parts) => parts.slice(0, depth).join('/'))),
  );
  const seen = new Set<string>();
  const clash = names.find((name) => folders.has(name) || seen.size === seen.add(name).size);
  if (clash !== undefined) throw new InputError(`it holds "${clash}" twice`);
}

function startsAsZip(location: string): boolean {
  if (!fs.statSync(location, { throwIfNoEntry: false })?.isFile()) return false;
  const start = Buffer.alloc(4);
  const descriptor = fs.openSync(location, 'r');
  fs.readSync(descriptor, start);
  fs.closeSync(descriptor);
  return start.toString('latin1') === 'PK\x03\x04';
}
