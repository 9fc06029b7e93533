import { InputError } from '../../lib/errors.js';
import { counted } from '../../lib/general/phrases.js';
import { writeIfChanged } from '../../pipeline/files/atomic.js';
import { sha256 } from '../../pipeline/files/hash.js';
import { displayPath, hashFiles } from '../../pipeline/files/walk.js';
import { encode } from '../../pipeline/store/formats.js';
import type { Step } from '../../pipeline/worker/task-io.js';
import { LISTING, type Listing } from '../../schemas/source/listing.js';
import { DownloadError, shownUrl } from './sources/download-error.js';
import { type DatasetFiles, readLocalSource } from './sources/local.js';
import { isUrl } from './sources/location.js';
import { mergeInto } from './sources/merge.js';
import { readReceipt, receiptPath } from './sources/receipt.js';
import { unzipDataset } from './sources/unzip.js';
import { downloadDataset } from './sources/zenodo.js';

interface FetchParams {
  /** The hash of a local source's content, or of a URL. */
  identity: string;
  name: string;
  file?: string;
}

interface FetchContext {
  location: string;
  folder: string;
  /** A folder that the dataset must hold. */
  expected: string;
  restore: boolean;
  origin: Listing['origin'];
}

interface Obtained {
  source: Listing['source'];
  files: DatasetFiles;
}

export const run: Step<FetchParams, object, { main: typeof LISTING }, FetchContext> = async (
  params,
  io,
  context,
) => {
  const { folder, restore, origin } = context;
  const receipt = readReceipt(folder);
  const { source, files, edited } =
    receipt?.source.identity === params.identity && !restore
      ? receipt
      : await fetchInto(params, context, receipt, io.notify);
  writeIfChanged(receiptPath(folder), encode(LISTING, { source, files, edited, origin }));
  return { main: io.write(LISTING, { source, files }) };
};

async function fetchInto(
  params: FetchParams,
  context: FetchContext,
  receipt: Listing | undefined,
  notify: (message: string) => void,
): Promise<Listing> {
  const { folder, restore, location } = context;
  const { source, files } = isUrl(location)
    ? await fromUrl(params, context, notify)
    : fromDisk(params, context);
  const { kept, edited, setAside } = mergeInto(folder, files, receipt, restore);
  for (const name of kept)
    notify(`Kept your version of ${displayPath(folder)}/${name}, which differs from the source.`);
  if (setAside.files > 0)
    notify(
      `Replaced or deleted ${counted(setAside.files, 'file')} in ${displayPath(folder)}. What was there is kept in ${displayPath(setAside.folder)}.`,
    );
  return { source, files: hashFiles(files), edited: edited.length > 0 ? edited : undefined };
}

function fromDisk({ identity, name }: FetchParams, { location, expected }: FetchContext): Obtained {
  const local = readLocalSource(location, name, expected);
  if (identity !== `sha256:${local.sha256}`)
    throw new InputError(`${location}: it changed while it was being read. Run again.`);
  const files = local.form === 'zip' ? unzipDataset(local.zip, location, expected) : local.files;
  return { source: { identity, form: local.form, sha256: local.sha256, checksum: 'not-available' }, files };
}

async function fromUrl(
  { identity, name, file = `${name}.zip` }: FetchParams,
  { location, expected }: FetchContext,
  notify: (message: string) => void,
): Promise<Obtained> {
  try {
    const { zip, isVerified, licence } = await downloadDataset(location, file, notify);
    const checksum = isVerified ? 'verified' : 'not-available';
    return {
      source: { identity, form: 'download', sha256: sha256(zip), checksum, licence },
      files: unzipDataset(zip, shownUrl(location), expected),
    };
  } catch (error) {
    if (!(error instanceof DownloadError)) throw error;
    throw new InputError(
      `${shownUrl(location)}: the download failed: ${error.message}.\n` +
        `Get ${file} another way, and name it with --source or MEDLATIN_SOURCE:\n` +
        `  make MEDLATIN_SOURCE=/path/to/${file}\n  medlatin run --source /path/to/${file}\n` +
        '`make demo` (or `medlatin run demo`) needs no dataset and no network.',
    );
  }
}
