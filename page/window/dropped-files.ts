import { inMebibytes, MAX_CORPUS_BYTES, MAX_DOCUMENTS, MAX_FILE_BYTES } from '../../lib/input/limits.js';
import { type Held, type Shelf, shelve } from '../desk.js';

/** Browsers have two ways into a dropped folder. Firefox has only the entry, and in Chromium that fails on a page from file://. */
type Place = FileSystemEntry | FileSystemHandle;

type Item = DataTransferItem & { getAsFileSystemHandle?(): Promise<FileSystemHandle | null> };

export type Listed = [path: string, file: File];

/** Scans often lie beside their transcripts, and are large. */
const PICTURE_OR_SOUND = /\.(?:jpe?g|jp2|png|gif|tiff?|bmp|webp|heic|djvu|mp[34]|m4a|wav|mov)$/i;

/** Reads them at once, so that a later change on the disk does not matter. */
export async function shelved(shelf: Shelf, listed: Listed[]): Promise<Held[]> {
  const isRead = ([path, { size }]: Listed): boolean =>
    !PICTURE_OR_SOUND.test(path) &&
    !/(?:^|\/)\./.test(path) &&
    size <= (/\.zip$/i.test(path) ? MAX_CORPUS_BYTES : MAX_FILE_BYTES);
  if (listed.filter(isRead).reduce((bytes, [, { size }]) => bytes + size, 0) > MAX_CORPUS_BYTES)
    throw new Error(
      `These files exceed ${inMebibytes(MAX_CORPUS_BYTES)}, the limit for a corpus. Drop fewer.`,
    );
  const held: Held[] = [];
  for (const [path, file] of listed) {
    try {
      held.push(
        shelve(shelf, path, isRead([path, file]) ? new Uint8Array(await file.arrayBuffer()) : file.size),
      );
    } catch {
      throw new Error(
        `${path}: the browser could not read it. Close any program that has it open, and drop it again.`,
      );
    }
  }
  return held;
}

export const chosenFiles = (files: FileList): Listed[] =>
  Array.from(files, (file) => [file.webkitRelativePath || file.name, file]);

/** Must be called during the drop, after which the browser empties the list. */
export async function droppedFiles({ items }: DataTransfer): Promise<Listed[]> {
  const dropped = Array.from(items, (item: Item) => {
    const entry = item.webkitGetAsEntry();
    return {
      file: item.getAsFile(),
      folder: entry?.isDirectory ? entry : undefined,
      handle: entry?.isDirectory && item.getAsFileSystemHandle?.(),
    };
  });
  const held: Listed[] = [];
  for (const { file, folder, handle } of dropped) {
    try {
      if (folder) await collect((await handle) || folder, folder.name, held);
      else if (file) held.push([file.name, file]);
    } catch {
      throw new Error(
        `${folder!.name}: the browser could not list this folder. Choose it with the button, or drop it as a zip.`,
      );
    }
  }
  return held;
}

async function collect(place: Place, path: string, held: Listed[]): Promise<void> {
  // One past the limit is enough for the worker to refuse them. A repository's .git may hold thousands.
  if (held.length > MAX_DOCUMENTS || place.name.startsWith('.')) return;
  if ('kind' in place ? place.kind === 'file' : place.isFile) held.push([path, await fileOf(place)]);
  else for await (const inner of placesIn(place)) await collect(inner, `${path}/${inner.name}`, held);
}

const fileOf = (place: Place): Promise<File> =>
  'kind' in place
    ? (place as FileSystemFileHandle).getFile()
    : new Promise((resolve, reject) => (place as FileSystemFileEntry).file(resolve, reject));

async function* placesIn(folder: Place): AsyncGenerator<Place> {
  if ('kind' in folder) return yield* (folder as FileSystemDirectoryHandle).values();
  const reader = (folder as FileSystemDirectoryEntry).createReader();
  // They come a hundred at a time.
  const next = (): Promise<FileSystemEntry[]> =>
    new Promise((resolve, reject) => reader.readEntries(resolve, reject));
  for (let some = await next(); some.length > 0; some = await next()) yield* some;
}
