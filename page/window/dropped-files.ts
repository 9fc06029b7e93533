import { MAX_DOCUMENTS } from '../../lib/input/limits.js';
import { type Held, hold } from '../desk.js';

/** Browsers have two ways into a dropped folder. Firefox has only the entry, and in Chromium that fails on a page from file://. */
type Place = FileSystemEntry | FileSystemHandle;

type Item = DataTransferItem & { getAsFileSystemHandle?(): Promise<FileSystemHandle | null> };

export const chosenFiles = (files: FileList): Held[] =>
  Array.from(files, (file) => hold(file.webkitRelativePath || file.name, file));

/** Must be called during the drop, after which the browser empties the list. */
export async function droppedFiles({ items }: DataTransfer): Promise<Held[]> {
  const dropped = Array.from(items, (item: Item) => {
    const entry = item.webkitGetAsEntry();
    return {
      file: item.getAsFile(),
      folder: entry?.isDirectory ? entry : undefined,
      handle: entry?.isDirectory && item.getAsFileSystemHandle?.(),
    };
  });
  const held: Held[] = [];
  for (const { file, folder, handle } of dropped) {
    try {
      if (folder) await collect((await handle) || folder, folder.name, held);
      else if (file) held.push(hold(file.name, file));
    } catch {
      throw new Error(
        `${folder!.name}: the browser could not list this folder. Choose it with the button, or drop it as a zip.`,
      );
    }
  }
  return held;
}

async function collect(place: Place, path: string, held: Held[]): Promise<void> {
  // One past the limit is enough for the worker to refuse them. A repository's .git may hold thousands.
  if (held.length > MAX_DOCUMENTS || place.name.startsWith('.')) return;
  if ('kind' in place ? place.kind === 'file' : place.isFile) held.push(hold(path, await fileOf(place)));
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
