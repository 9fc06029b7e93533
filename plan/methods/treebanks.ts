import path from 'node:path';
import { InputError } from '../../lib/errors.js';
import { byCodePoint } from '../../lib/general/code-points.js';
import { MEBIBYTE } from '../../lib/input/limits.js';
import { displayPath, isFolder, walk } from '../../pipeline/files/walk.js';
import { type NamedText, textNamer } from '../corpus/source-files.js';

const MAX_FILES = 10_000;
/** A token takes some 100 bytes, so a treebank is far larger than its text. */
const MAX_BYTES = 256 * MEBIBYTE;

/** A folder stands for its .conllu files. They are sorted by name, so that the order of naming them changes nothing. */
export function listTreebanks(places: string[]): NamedText[] {
  const locations = places.flatMap((place) => {
    if (!isFolder(place)) return place;
    const files = walk(place, MAX_FILES).files.filter(({ name }) => /\.conllu$/i.test(name));
    if (files.length === 0)
      throw new InputError(
        `${displayPath(place)}: this folder has no .conllu file. Name a treebank of Universal Dependencies.`,
      );
    return files.map(({ name }) => path.join(place, name));
  });
  const nameOf = textNamer();
  return [...new Set(locations)]
    .sort((a, b) => byCodePoint(path.basename(a), path.basename(b)) || byCodePoint(a, b))
    .map((location) => ({ name: nameOf(location), location, maxBytes: MAX_BYTES }));
}
