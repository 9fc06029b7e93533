import { zipSync } from 'fflate/browser';

/** The same files must give the same bytes. A zip holds local time, so this is one date in every zone. */
const NO_TIME = new Date(2000, 0, 1);
/** In bytes. Starting the compressor takes longer than writing so little. */
const WORTH_PACKING = 64 * 1024;

/** fflate keys an object by the names, so a user's name must stand in a folder. */
export const zipOf = (files: [name: string, content: Uint8Array][]): Uint8Array<ArrayBuffer> =>
  zipSync(Object.fromEntries(files), {
    mtime: NO_TIME,
    level: files.reduce((bytes, [, { length }]) => bytes + length, 0) < WORTH_PACKING ? 0 : 6,
  });
