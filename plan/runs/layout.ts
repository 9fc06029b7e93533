// The paths that a study's files have in a run's record and in a deposit. They tell nothing of the disk above the study.
import path from 'node:path';
import { isWithin, withSlashes } from '../../pipeline/files/walk.js';
import type { StudyFile } from '../../schemas/source/study.js';
import { pathsIn } from '../study/paths.js';
import { isShipped } from './study-file.js';

export const STUDY_FILE = 'study.json';
export const PAGES_FOLDER = 'library-pages';

/**
 * Returns what gives a file's path. What lies below `root` keeps its own. Whatever the study names elsewhere comes to lie
 * in the root under its name, which the results may hold; or if that is taken, in a folder with a number.
 */
export function layoutOf(keys: StudyFile, root: string): (location: string) => string {
  const firstPart = (location: string): string =>
    path.relative(root, location).split(path.sep)[0].toLowerCase();
  const isBelow = (location: string): boolean =>
    isWithin(location, root) && !['', STUDY_FILE, PAGES_FOLDER].includes(firstPart(location));
  const named = pathsIn(keys)
    .map((location) => path.resolve(root, location))
    .filter((location) => !isShipped(location));
  // A table of cases names its texts from its own folder.
  const ofCases = (keys.cases ?? [])
    .filter((table) => named.includes(table) && !isBelow(table))
    .map((table) => path.dirname(table));
  const places = [...named, ...ofCases].sort((a, b) => a.length - b.length);
  const topOf = (location: string): string => places.find((place) => isWithin(location, place)) ?? location;
  const tops = [...new Set(named.map(topOf))];
  const taken = new Set([STUDY_FILE, PAGES_FOLDER, ...tops.filter(isBelow).map(firstPart)]);
  const prefixes = new Map<string, string>();
  const prefixOf = (parent: string): string => {
    if (!prefixes.has(parent)) {
      let names = tops
        .filter((top) => !isBelow(top) && path.dirname(top) === parent)
        .map((top) => path.basename(top).toLowerCase());
      let prefix = '';
      for (let copy = 2; names.length === 0 || names.some((name) => taken.has(name)); copy++)
        names = [(prefix = `${copy}`)];
      for (const name of names) taken.add(name);
      prefixes.set(parent, prefix);
    }
    return prefixes.get(parent)!;
  };
  for (const top of tops.filter((each) => !isBelow(each))) prefixOf(path.dirname(top));
  return (location) => {
    if (isShipped(location)) return path.basename(location);
    const top = topOf(location);
    const parent = path.dirname(top);
    return withSlashes(
      isBelow(top)
        ? path.relative(root, location)
        : path.join(prefixOf(parent), path.relative(parent, location)),
    );
  };
}
