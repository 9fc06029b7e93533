// A study says only what its question needs. The rest of the desk is saved beside it.
import { byCodePoint } from '../../lib/general/code-points.js';
import { hashOf, sha256 } from '../../pipeline/files/hash.js';
import { decode, encode } from '../../pipeline/store/formats.js';
import { STUDY_FILE } from '../../plan/runs/layout.js';
import { DESK } from '../../schemas/source/desk.js';
import { type Desk, type Held, PASTED, withEachFile } from '../desk.js';
import { AUTHORS_FILE, DESK_FILE, type Layout } from './layout.js';
import { bufferOf, shelf } from './shelf.js';

/** A text may be corrected in the unpacked study, and the command may leave its own folders there. */
function digestOf(names: string[], read: (name: string) => Uint8Array): string {
  const own = names.filter((name) => name !== DESK_FILE && !/^(?:artifacts|reports|data)\//.test(name));
  return hashOf(
    own
      .sort(byCodePoint)
      .map((name) => (name === STUDY_FILE || name === AUTHORS_FILE ? sha256(read(name)) : name)),
  );
}

/** `saved` are the study's files, by their paths in its folder. */
export function deskFile(desk: Desk, layout: Layout, saved: Map<string, Uint8Array>): string {
  const places = new Map(layout.files.map(({ id, path }) => [id, path]));
  return encode(DESK, {
    study: digestOf([...saved.keys()], (name) => saved.get(name)!),
    // The pasted text is one of the files.
    desk: withEachFile({ ...desk, pasted: places.get(PASTED) ?? '' }, (file) =>
      shelf.has(file.id) ? { ...file, id: places.get(file.id)! } : undefined,
    ),
  });
}

/** Nothing if the study has none, or has been edited since. */
export function savedDesk(files: Map<string, Held>): Desk | undefined {
  if (!files.has(DESK_FILE)) return undefined;
  const read = (name: string): Buffer => bufferOf(files.get(name)!);
  const { study, desk } = decode(
    DESK,
    read(DESK_FILE),
    DESK_FILE,
    'Remove it from the study, and drop that again.',
  );
  if (study !== digestOf([...files.keys()], read)) return undefined;
  const pasted = files.has(desk.pasted) ? read(desk.pasted).toString() : '';
  return withEachFile({ ...desk, pasted }, (file) => {
    const found = files.get(file.id);
    return found && { ...file, id: found.id, bytes: found.bytes };
  });
}
