import { InputError, reworded } from '../../../lib/errors.js';
import { listZip } from '../../../lib/input/zip.js';
import { isClutter } from '../../../pipeline/files/walk.js';
import { type DatasetFiles, MAX_DATASET_BYTES, MAX_DATASET_FILES } from './local.js';

/** Unpacks into memory, so that a bad archive is refused before anything is written. Paths start at the folder that holds `expected`. */
export function unzipDataset(zip: Buffer, source: string, expected: string): DatasetFiles {
  const refusal = (cause: string): string =>
    `${source}: ${cause}. Nothing was written. Get the zip again, or name another with --source.`;
  return reworded(refusal, () => {
    const wanted = listZip(zip, { files: MAX_DATASET_FILES, bytes: MAX_DATASET_BYTES }).filter(
      ({ name }) => !name.split('/').some(isClutter),
    );
    const marker = expected === '.' ? '/' : `/${expected.replace(/\/$/, '')}/`;
    const inside = wanted.find(({ name }) => `/${name}`.includes(marker))?.name;
    if (inside === undefined) throw new InputError(`it holds no folder ${expected}`);
    const root = inside.slice(0, `/${inside}`.indexOf(marker));
    return new Map(
      wanted
        .filter(({ name }) => name.startsWith(root))
        .map(({ name, read }) => [name.slice(root.length), read()]),
    );
  });
}
