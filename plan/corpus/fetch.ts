import path from 'node:path';
import { InputError } from '../../lib/errors.js';
import { counted } from '../../lib/general/phrases.js';
import { setting } from '../../lib/general/settings.js';
import { describeError, errorCode, UsageError } from '../../pipeline/errors.js';
import { readIfPresent } from '../../pipeline/files/atomic.js';
import { canonical, sha256 } from '../../pipeline/files/hash.js';
import { displayPath, walk } from '../../pipeline/files/walk.js';
import { MAX_DATASET_FILES } from '../../stages/fetch/sources/local.js';
import { readReceipt } from '../../stages/fetch/sources/receipt.js';
import type { DataChange } from '../../stages/report/shared/inputs.js';
import type { Study } from '../study/load.js';
import type { ParamsOf, StepTask, TaskOf } from '../tasks/steps.js';
import { chooseSource, type FetchOptions } from './choose-source.js';

export interface FetchPlan {
  task: TaskOf<'fetch/dataset'>;
  folder: string;
  /** Whether there is a copy to plan from, be it from another source. */
  isFetched: boolean;
}

export function planFetch(
  study: Study,
  workFolder: string,
  options: FetchOptions,
  notify: (message: string) => void,
): FetchPlan | undefined {
  if (!study.dataset) return undefined;
  const { name, file } = study.dataset;
  const { restore = false } = options;
  const folder = path.join(workFolder, 'data', name);
  const expected = path.posix.normalize(study.corpora[0].path);
  const receipt = readReceipt(folder);
  const { location, identity, origin } = chooseSource(
    study.dataset,
    { workFolder, folder, expected, receipt },
    options,
    notify,
  );

  const params: ParamsOf<'fetch/dataset'> = { identity, name, file };
  const context: StepTask<'fetch/dataset'>['context'] = { location, folder, expected, restore, origin };
  const mustRun = [
    !receipt && `${displayPath(folder)} has not been fetched`,
    receipt?.source.identity !== identity &&
      `${displayPath(folder)} was fetched from another source, or its source has changed`,
    restore && `${setting('restore')} was given`,
    canonical(receipt?.origin) !== canonical(origin) && 'its source is named anew',
  ].find((reason) => typeof reason === 'string');
  return {
    folder,
    isFetched: receipt !== undefined,
    task: {
      id: `fetch ${name}`,
      stage: 'fetch',
      step: 'dataset',
      params,
      context,
      inputs: {},
      cost: 0,
      isOnline: true,
      mustRun,
    },
  };
}

/** Planning fails on a file that is missing. If the user deleted it, that is the thing to say. */
export function withRestoreAdvice<Result>(
  fetch: FetchPlan | undefined,
  study: Study,
  plan: () => Result,
): Result {
  try {
    return plan();
  } catch (error) {
    const isAboutInput =
      error instanceof InputError ? !(error instanceof UsageError) : errorCode(error) === 'ENOENT';
    const deleted =
      fetch && isAboutInput
        ? dataChanges(fetch.folder).filter(({ change }) => change === 'deleted').length
        : 0;
    if (deleted === 0) throw error;
    const named = study.identity.startsWith('built-in') ? study.name : study.origin;
    throw new InputError(
      `${describeError(error)}\n${displayPath(fetch!.folder)} lacks ${counted(deleted, 'file')} that it was fetched with. \`medlatin fetch --restore ${named}\` puts them back.`,
    );
  }
}

/** How the editable copy differs from what was fetched. `hashes` are those of the files that have been read already. */
export function dataChanges(folder: string, hashes?: Map<string, string>): DataChange[] {
  const fetched = new Map(Object.entries(readReceipt(folder)?.files ?? {}));
  const changes = walk(folder, MAX_DATASET_FILES).files.flatMap(({ name }): DataChange[] => {
    const original = fetched.get(name);
    if (!fetched.delete(name)) return [{ file: name, change: 'added' }];
    const file = path.join(folder, name);
    return (hashes?.get(file) ?? sha256(readIfPresent(file) ?? '')) === original
      ? []
      : [{ file: name, change: 'edited' }];
  });
  return [...changes, ...[...fetched.keys()].map((file): DataChange => ({ file, change: 'deleted' }))];
}
