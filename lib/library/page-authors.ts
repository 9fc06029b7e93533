// The Latin Library's file names are abbreviations: sen/ is Seneca, seneca.* is his father, and ep.* is nobody.
import { groupBy } from '../general/groups.js';
import { setting } from '../general/settings.js';
import type { Naming } from '../input/folder-authors.js';
import { LIBRARY_WORKS } from './built-in.js';
import type { SettledCase } from './cases.js';

/** With fewer, the names may be the user's own. */
const LEAST_LISTED = 3;

/** From the nearest kin to the farthest: the books of a work, then a folder or the first part of a name. */
const FAMILIES = [
  (page: string): string => page.replace(/\d*\.txt$/, ''),
  (page: string): string => page.split(/[/.\d]/)[0],
];

export interface PageNaming extends Naming {
  aliases: string[];
}

/** Nothing, unless the paths are those of a download. A page that it leaves out has no known author. */
export function namesFromLibrary(
  paths: readonly string[],
  cases: () => SettledCase[],
): Map<string, PageNaming> | undefined {
  const listed = new Map(LIBRARY_WORKS.flatMap(({ author, files }) => files.map((page) => [page, author])));
  const root = ['', ...new Set(paths.map((path) => path.slice(0, path.indexOf('/') + 1)))].find(
    (folder) =>
      paths.filter((path) => path.startsWith(folder) && listed.has(path.slice(folder.length))).length >=
      LEAST_LISTED,
  );
  if (root === undefined) return undefined;

  const settled = new Map<string, string | undefined>();
  for (const { claimed, isGenuine, files, known, without } of cases()) {
    for (const page of known.flatMap((work) => work.files)) settled.set(page, claimed);
    for (const page of files) settled.set(page, isGenuine ? claimed : (without[0] ?? settled.get(page)));
  }
  const families = FAMILIES.map((familyOf) => ({
    familyOf,
    members: groupBy(listed, ([page]) => familyOf(page)),
  }));
  const sole = (authors: string[] = []): string | undefined =>
    new Set(authors).size === 1 ? authors[0] : undefined;
  const guess = (page: string): string | undefined =>
    families
      .map(({ familyOf, members }) => sole(members.get(familyOf(page))?.map(([, author]) => author)))
      .find(Boolean) ?? (page.includes('/') ? page.split('/')[0] : undefined);

  const names = new Map<string, PageNaming>();
  for (const path of paths.filter((each) => each.startsWith(root))) {
    const page = path.slice(root.length);
    const isKnown = listed.has(page) || settled.has(page);
    const author = isKnown ? (listed.get(page) ?? settled.get(page)) : guess(page);
    const doubt = isKnown
      ? undefined
      : `not in the built-in library's list, so the author is guessed from the name; correct it in ${setting('metadata')}. \`medlatin inspect --write-metadata\` begins one`;
    if (author)
      names.set(path, { author, title: page.replace(/\.txt$/, ''), aliases: [FAMILIES[1](page)], doubt });
  }
  return names;
}
