// Puts texts back. What it replaces is set aside first, in a form that can itself be restored.
import fs from 'node:fs';
import path from 'node:path';
import { InputError } from '../../lib/errors.js';
import { nearestNames } from '../../lib/general/suggestions.js';
import { PLACES, RUN, SET_ASIDE, type SetAside } from '../../schemas/source/history.js';
import { readIfPresent, writeAtomically } from '../files/atomic.js';
import { sha256 } from '../files/hash.js';
import { displayPath, isFolder, isWithin } from '../files/walk.js';
import { decode, encode } from '../store/formats.js';
import { type History, labelOf, type NumberedEntry, unlessDamaged } from './history.js';

const LIST = 'set-aside.json';

/** A file as it should be. Without a hash it should not be there, and without a location it cannot be written. */
type Wanted = Omit<SetAside['files'][number], 'location'> & { location?: string };

export interface EarlierTexts {
  label: string;
  files: Wanted[];
  content(file: Wanted & { sha256: string }): Uint8Array;
}

export interface Restoration {
  restored: { file: string; location: string; change: 'replaced' | 'put back' | 'removed' }[];
  /** The folder of what was replaced. */
  setAside?: string;
  /** Files that lie in a zip, which is left as it is. */
  inZip: string[];
}

/** A document that a later run found in one of its corpora must go, or the corpus would not be the same. */
export function textsOfRun(history: History, entry: NumberedEntry): EarlierTexts {
  const label = labelOf(entry);
  if (!entry.kept)
    throw new InputError(
      `${label}: this run is from an earlier release, which kept no texts. Name a later one.`,
    );
  const { files, unread } = history.read(RUN, entry.kept.run, entry);
  const places = history.read(PLACES, entry.kept.places, entry);
  const own = new Set([...Object.values(places.files)]);
  const later = new Map<string, Wanted>();
  for (const number of history.numbers(entry.name).filter((other) => other > entry.number)) {
    const theirs = unlessDamaged(() => {
      const other = history.entry(entry.name, number);
      return other.kept && history.read(PLACES, other.kept.places, other);
    });
    for (const [file, location] of Object.entries(theirs?.files ?? {}))
      if (
        !own.has(location) &&
        !unread.includes(file) &&
        places.folders.some((folder) => theirs!.folders.includes(folder) && isWithin(location, folder))
      )
        later.set(location, { file, location });
  }
  return {
    label,
    files: [
      ...files
        .filter(({ file, fetched }) => !fetched || places.files[file])
        .map(({ file, sha256: hash }) => ({ file, sha256: hash, location: places.files[file] })),
      ...later.values(),
    ],
    content: ({ file, sha256: hash }) => history.require(hash, entry, file),
  };
}

export function textsSetAside(folder: string): EarlierTexts | undefined {
  const list = path.join(folder, LIST);
  const bytes = isFolder(folder) && readIfPresent(list);
  if (!bytes) return undefined;
  return {
    label: displayPath(folder),
    files: decode(SET_ASIDE, bytes, displayPath(list), 'Copy the texts beside it back by hand.').files,
    content: ({ file }) => fs.readFileSync(path.join(folder, 'texts', file)),
  };
}

/** `names` choose some of the files. */
export function restore(workFolder: string, earlier: EarlierTexts, names: string[]): Restoration {
  const located = (file: Wanted): string | undefined =>
    file.location && path.resolve(workFolder, file.location);
  const chosen =
    names.length > 0 ? [...new Set(names.map((name) => fileCalled(name, earlier, located)))] : earlier.files;
  // All is read before anything is written, so that a fault leaves the texts as they are.
  const steps = chosen.flatMap((wanted) => {
    const place = located(wanted);
    if (!place) return [];
    if (!isWithin(place, workFolder) && !isFolder(path.dirname(place)) && wanted.sha256)
      throw new InputError(
        `${displayPath(path.dirname(place))}: there is no such folder, so the work folder or the texts may have moved. Make the folder, or run the study where its texts now lie.`,
      );
    const present = readIfPresent(place);
    if ((present && sha256(present)) === wanted.sha256) return [];
    return {
      wanted,
      place,
      present,
      content: wanted.sha256 && earlier.content({ ...wanted, sha256: wanted.sha256 }),
    };
  });
  const inZip = chosen.filter((file) => !file.location).map(({ file }) => file);
  if (steps.length === 0) return { restored: [], inZip };

  const stamp = new Date().toISOString().replace(/:|Z/g, '');
  const setAside = path.join(workFolder, 'data', '.replaced', `restore-${stamp}`);
  for (const { wanted, present } of steps)
    if (present) writeAtomically(path.join(setAside, 'texts', wanted.file), present);
  const files = steps.map(({ wanted: { file, location }, present }) => ({
    file,
    location: location!,
    sha256: present && sha256(present),
  }));
  writeAtomically(path.join(setAside, LIST), encode(SET_ASIDE, { files }));
  // What is to go goes first: on some file systems a name in another case is the same file.
  for (const { place, content } of steps) if (!content) fs.rmSync(place);
  // Through a link, so that it stays one.
  for (const { place, content } of steps)
    if (content) writeAtomically(fs.existsSync(place) ? fs.realpathSync(place) : place, content);
  return {
    restored: steps.map(({ wanted, place, present, content }) => ({
      file: wanted.file,
      location: place,
      change: !content ? 'removed' : present ? 'replaced' : 'put back',
    })),
    setAside,
    inZip,
  };
}

/** By its path from here, or by the end of its path in the study. */
function fileCalled(
  name: string,
  { label, files }: EarlierTexts,
  located: (file: Wanted) => string | undefined,
): Wanted {
  const ending = `/${path.normalize(name).split(path.sep).join('/')}`.normalize('NFC');
  const exact = files.filter(
    (file) => located(file) === path.resolve(name) || `/${file.file}`.normalize('NFC') === ending,
  );
  const found =
    exact.length > 0
      ? exact.slice(0, 1)
      : files.filter(({ file }) => `/${file}`.normalize('NFC').endsWith(ending));
  if (found.length === 1) return found[0];
  const all = (found.length > 0 ? found : files).map(({ file }) => file);
  throw new InputError(
    `${name}: ${label} has ${found.length > 0 ? 'several such texts' : 'no such text'}, and nothing was restored. The nearest are ${nearestNames(name, all)}.`,
  );
}
