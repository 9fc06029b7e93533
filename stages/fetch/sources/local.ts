// What the planner and the fetch stage both need to know about a dataset's source.
import fs from 'node:fs';
import path from 'node:path';
import { InputError } from '../../../lib/errors.js';
import { setting } from '../../../lib/general/settings.js';
import { inMebibytes, MEBIBYTE } from '../../../lib/input/limits.js';
import { hashOf, sha256 } from '../../../pipeline/files/hash.js';
import { hashFiles, isFolder } from '../../../pipeline/files/walk.js';
import { walkTexts } from '../../shared/walk-texts.js';

export const MAX_DATASET_BYTES = 512 * MEBIBYTE;
export const MAX_DATASET_FILES = 100_000;

export type DatasetFiles = Map<string, Uint8Array>;

export type LocalSource = { sha256: string } & (
  { form: 'zip'; zip: Buffer } | { form: 'folder'; root: string; files: DatasetFiles }
);

/** `expected` is a path that the dataset holds: a folder source may be the dataset, or the folder around it. */
export function readLocalSource(location: string, name: string, expected: string): LocalSource {
  if (!fs.existsSync(location)) {
    throw new InputError(
      `${location}: there is no such file or folder. Give ${setting('source')} the dataset's zip, its folder or a URL.`,
    );
  }
  if (!isFolder(location)) {
    assertDatasetSize(location, fs.statSync(location).size);
    const zip = fs.readFileSync(location);
    return { form: 'zip', zip, sha256: sha256(zip) };
  }
  const root = [location, path.join(location, name)].find((folder) => isFolder(path.join(folder, expected)));
  if (!root)
    throw new InputError(
      `${location}: it holds no folder ${expected}. Give ${setting('source')} the unpacked ${name}, or its zip.`,
    );
  const listed = walkTexts(root, MAX_DATASET_FILES).files;
  assertDatasetSize(
    root,
    listed.reduce((total, { bytes }) => total + bytes, 0),
  );
  const files = new Map(listed.map((file) => [file.name, fs.readFileSync(path.join(root, file.name))]));
  return { form: 'folder', root, files, sha256: hashOf(hashFiles(files)) };
}

export function assertDatasetSize(source: string, bytes: number): void {
  if (bytes <= MAX_DATASET_BYTES) return;
  throw new InputError(
    `${source}: it is larger than ${inMebibytes(MAX_DATASET_BYTES)}, the limit for a dataset, packed or unpacked. ` +
      'Nothing was written. Check that it is the right source.',
  );
}
