// Which source a run takes its dataset from: the one named now, the one named last time, or the study's own.
import fs from 'node:fs';
import path from 'node:path';
import { InputError } from '../../lib/errors.js';
import { setting } from '../../lib/general/settings.js';
import { sha256 } from '../../pipeline/files/hash.js';
import { displayPath, isFolder } from '../../pipeline/files/walk.js';
import type { Listing } from '../../schemas/source/listing.js';
import { readLocalSource } from '../../stages/fetch/sources/local.js';
import { isUrl, locateSource } from '../../stages/fetch/sources/location.js';
import type { Study } from '../study/load.js';

type Dataset = NonNullable<Study['dataset']>;

interface Copy {
  workFolder: string;
  folder: string;
  /** A folder that the dataset must hold. */
  expected: string;
  receipt?: Listing;
}

interface ChosenSource {
  location: string;
  identity: string;
  origin: NonNullable<Listing['origin']>;
}

export function chooseSource(
  dataset: Dataset,
  copy: Copy,
  { source, restore }: FetchOptions,
  notify: (message: string) => void,
): ChosenSource {
  const { workFolder, folder, receipt } = copy;
  const declared = sha256(dataset.written ?? dataset.source);
  const take = (location: string): ChosenSource => {
    const local = isUrl(location) ? undefined : readLocalSource(location, dataset.name, copy.expected);
    const isCopyItself =
      local?.form === 'folder' && isFolder(folder) && fs.realpathSync(local.root) === fs.realpathSync(folder);
    if (isCopyItself && receipt) {
      notify(`${displayPath(location)} is your editable copy, not a source, and is used as it is.`);
      if (restore)
        throw new InputError(
          `${displayPath(location)}: a copy cannot be restored from itself. Name the dataset with ${setting('source')}.`,
        );
      return {
        location,
        identity: receipt.source.identity,
        origin: receipt.origin ?? { declared, chosen: '' },
      };
    }
    const chosen =
      location === dataset.source && !isCopyItself
        ? undefined
        : isCopyItself
          ? ''
          : remembered(location, workFolder);
    // A URL is hashed, since it may hold a host's name or a token.
    return {
      location,
      identity: local ? `sha256:${local.sha256}` : `url:${sha256(location)}`,
      origin: { declared, chosen },
    };
  };
  if (source) return take(locateSource(source));
  if (!receipt || (receipt.origin && receipt.origin.declared !== declared)) return take(dataset.source);

  const { chosen } = receipt.origin ?? {};
  const last = chosen === undefined ? dataset.source : chosen && locateSource(chosen, workFolder);
  const isThere = isUrl(last) || fs.existsSync(last);
  const again = isThere ? take(last) : undefined;
  // The first release did not note where a copy came from, so only its content can show that it is the study's.
  if (again && (receipt.origin || again.identity === receipt.source.identity)) return again;

  if (restore)
    throw new InputError(
      `${displayPath(folder)}: the source that it was fetched from is ${last && !isThere ? `no longer at ${displayPath(last)}` : 'not known'}. Name it with ${setting('source')}.`,
    );
  if (last && !isThere && chosen === undefined)
    notify(`${displayPath(last)} is gone, so ${displayPath(folder)} is used as it was fetched.`);
  else if (again && !isUrl(last))
    notify(
      `${displayPath(folder)} was fetched from something else than ${displayPath(last)} holds now, and is used as it is. Name a source with ${setting('source')} to change that.`,
    );
  return {
    location: last,
    identity: receipt.source.identity,
    origin: receipt.origin ?? { declared, chosen: again ? '' : undefined },
  };
}

/** A URL with a password or a query is not written down. A path within the work folder moves with it. */
function remembered(location: string, workFolder: string): string {
  if (isUrl(location)) return /\/\/[^/]*@|\?(?!download=1$)/.test(location) ? '' : location;
  const relative = path.relative(workFolder, location);
  return relative.startsWith('..') ? location : `./${relative}`;
}

export interface FetchOptions {
  /** From --source or MEDLATIN_SOURCE. */
  source?: string;
  restore?: boolean;
}
