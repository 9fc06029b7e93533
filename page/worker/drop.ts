// Reads one drop as the commands would read it alone. What is found stays with each file, whatever is dropped beside it.
import { groupBy } from '../../lib/general/groups.js';
import { isContainerName } from '../../lib/input/folder-authors.js';
import { displayPath } from '../../pipeline/files/walk.js';
import { whyNoText } from '../../plan/corpus/documents.js';
import type { Skipped } from '../../plan/corpus/files.js';
import type { Held, KnownFile } from '../desk.js';
import { inspect } from './inspect.js';

/** The files lie on the disk, in `folder`. */
export function readDrop(folder: string, files: Held[], metadata?: string): KnownFile[] {
  const plain = inspect(folder, { metadata });
  // A folder in which no file names an author is taken for one author's, as the commands do beside a library.
  const isOneAuthor =
    !isContainerName(folder) && plain.guesses.length > 0 && plain.guesses.every(({ author }) => !author);
  const found = isOneAuthor ? inspect(folder, { metadata, soleAuthor: folder }) : plain;
  const byFile = (notes: Skipped[]): Map<string, Skipped[]> =>
    groupBy(notes, ({ location }) => displayPath(location));
  const [skipped, remarks] = [found.skipped, found.remarks].map(byFile);
  const usualNames = new Map(found.guesses.map(({ file, author }) => [file, author]));
  return files.map((file) => {
    const name = file.path.slice(folder.length + 1);
    const naming = found.names.get(name);
    const isUnnamed = usualNames.get(name) === '';
    return {
      ...file,
      isText: !whyNoText({ name, location: file.path, bytes: file.bytes }),
      guess: naming && {
        author: usualNames.get(name) ?? naming.author,
        title: naming.title,
        isFromHeader: naming.authorFrom === 'header',
      },
      remarks: (remarks.get(file.path) ?? []).map(({ reason }) => reason),
      skipped: isUnnamed ? undefined : skipped.get(file.path)?.[0].reason,
    };
  });
}
