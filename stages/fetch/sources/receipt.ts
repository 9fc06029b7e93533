import path from 'node:path';
import { readIfPresent } from '../../../pipeline/files/atomic.js';
import { decode } from '../../../pipeline/store/formats.js';
import { LISTING, type Listing } from '../../../schemas/source/listing.js';
/** The listing lies with the data, since it must outlive the store: it is how a deleted file stays deleted. */
export const receiptPath = (dataFolder: string): string => path.join(dataFolder, '.fetched.json');

export function readReceipt(dataFolder: string): Listing | undefined {
  const file = receiptPath(dataFolder);
  const bytes = readIfPresent(file);
  return (
    bytes &&
    decode(LISTING, bytes, file, 'Delete it; the next run fetches again and keeps your edited files.')
  );
}
