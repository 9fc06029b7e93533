import path from 'node:path';
import type { Listing } from '../schemas/source/listing.js';
import type { FetchContext, FetchParams } from '../stages/fetch/index.js';
import { readReceipt } from '../stages/fetch/receipt.js';
import type { DataChange } from '../stages/report/inputs.js';
import { readIfPresent } from '../pipeline/files/atomic.js';
import { isUrl, MAX_DATASET_FILES, readLocalSource } from '../stages/fetch/dataset.js';
import { sha256 } from '../pipeline/files/hash.js';
import { displayPath, walk } from '../pipeline/files/walk.js';
import type { Task } from '../pipeline/tasks/task.js';
import type { Study } from './load.js';

export interface FetchPlan {
  task: Task;
  folder: string;
  /** Whether there is a copy to plan from, be it from another source. */
  isFetched: boolean;
}

export interface FetchOptions {
  /** From --source or MEDLATIN_SOURCE. */
  source?: string;
  restore?: boolean;
}

export function planFetch(
  study: Study,
  workFolder: string,
  { source, restore = false }: FetchOptions,
): FetchPlan | undefined {
  if (!study.dataset) return undefined;
  const { name, file } = study.dataset;
  const folder = path.join(workFolder, 'data', name);
  const expected = path.posix.normalize(study.corpora[0].path);
  const given = source ?? study.dataset.source;
  const location = isUrl(given) ? given : path.resolve(given);
  const receipt = readReceipt(folder);
  // Once the data is there, a run that names no source must not go back to the default one.
  const identity =
    receipt && !source && !restore ? receipt.source.identity : identityOf(location, name, expected);

  const params: FetchParams = { identity, name, file };
  const context: FetchContext = { location, folder, expected, restore };
  const mustRun = whyFetchAgain(receipt, identity, folder) ?? (restore ? '--restore was given' : undefined);
  return {
    folder,
    isFetched: receipt !== undefined,
    task: { id: `fetch ${name}`, stage: 'fetch', params, context, inputs: {}, cost: 0, mustRun },
  };
}

/** How the editable copy differs from what was fetched. */
export function dataChanges(folder: string): DataChange[] {
  const fetched = new Map(Object.entries(readReceipt(folder)?.files ?? {}));
  const changes = walk(folder, MAX_DATASET_FILES).files.flatMap(({ name }): DataChange[] => {
    const original = fetched.get(name);
    if (!fetched.delete(name)) return [{ file: name, change: 'added' }];
    return sha256(readIfPresent(path.join(folder, name)) ?? '') === original
      ? []
      : [{ file: name, change: 'edited' }];
  });
  return [...changes, ...[...fetched.keys()].map((file): DataChange => ({ file, change: 'deleted' }))];
}

/** A URL is hashed, since it may hold a host's name or a token. */
function identityOf(location: string, name: string, expected: string): string {
  return isUrl(location)
    ? `url:${sha256(location)}`
    : `sha256:${readLocalSource(location, name, expected).sha256}`;
}

function whyFetchAgain(receipt: Listing | undefined, identity: string, folder: string): string | undefined {
  if (!receipt) return `${displayPath(folder)} has not been fetched`;
  return receipt.source.identity === identity
    ? undefined
    : `${displayPath(folder)} was fetched from another source`;
}
