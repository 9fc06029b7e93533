import { MAX_DOCUMENTS } from '../../lib/input/limits.js';
import { type Held, hold } from '../desk.js';

export const chosenFiles = (files: FileList): Held[] =>
  Array.from(files, (file) => hold(file.webkitRelativePath || file.name, file));

/** Must be called during the drop, after which the browser empties the list. */
export async function droppedFiles({ items }: DataTransfer): Promise<Held[]> {
  const dropped = Array.from(items, (item) => item.webkitGetAsEntry() ?? item.getAsFile());
  const held: Held[] = [];
  for (const each of dropped) {
    if (each instanceof File) held.push(hold(each.name, each));
    else if (each)
      await collect(each, held).catch((error: Error) => {
        throw new Error(
          `${each.name}: the browser could not list it (${error.message}). Choose it with the button, or drop it as a zip.`,
        );
      });
  }
  return held;
}

async function collect(entry: FileSystemEntry, held: Held[]): Promise<void> {
  // One past the limit is enough for the worker to refuse them. A repository's .git may hold thousands.
  if (held.length > MAX_DOCUMENTS || (entry.isDirectory && entry.name.startsWith('.'))) return;
  if (entry.isFile) {
    const file = await new Promise<File>((resolve, reject) =>
      (entry as FileSystemFileEntry).file(resolve, reject),
    );
    return void held.push(hold(entry.fullPath.slice(1), file));
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  // A folder comes a hundred entries at a time.
  const next = (): Promise<FileSystemEntry[]> =>
    new Promise((resolve, reject) => reader.readEntries(resolve, reject));
  for (let some = await next(); some.length > 0; some = await next())
    for (const inner of some) await collect(inner, held);
}
