// A folder's name is usually an author's, but people also sort Author_Title files into folders.
import { groupBy } from '../general/groups.js';
import { setting } from '../general/settings.js';
import { authorKey } from './author-names.js';
import { splitFileName, wholeOf } from './document-names.js';
import { TEXT_EXTENSION } from './formats/index.js';

const CONTAINER =
  /^(?:(?:primary|secondary|training|train|test|reference|questioned)[ _-]?set|addenda|additions?|additional|added|corpus|corpora|texts?|txt|xml|tei|la|documents|files|extras?|new|old|more|prose|verse|poetry)$/i;

/** Where a corpus may happen to lie. Within one, these may be what the user calls a group of texts. */
const PLACE = /^(?:downloads?|desktop|latin|data|works|sources?|library|project|thesis|misc)$/i;

export const isContainerName = (folder: string): boolean => CONTAINER.test(folder) || PLACE.test(folder);

/** What decided a file's author. */
export type AuthorSource = 'table' | 'cts' | 'library' | 'folder' | 'file-name' | 'header' | 'corpus';

export interface Naming {
  author: string;
  title: string;
  authorFrom?: AuthorSource;
  /** Said to the user, since the names allow another reading. */
  doubt?: string;
}

/** Authors and titles from the paths within a corpus. A path that gives no author has none. */
export function namesFromPaths(paths: readonly string[]): Map<string, Naming> {
  const files = paths.map((path) => {
    const parts = path.split('/');
    // The folder of a work's parts is named for the work.
    if (parts.length > 1 && parts.at(-2) === wholeOf(parts.at(-1)!) && splitFileName(parts.at(-2)!))
      parts.splice(-2, 1);
    const depth = parts.length;
    const split = splitFileName(parts.at(-1)!);
    const own: Naming | undefined = split && { ...split, authorFrom: 'file-name' };
    // Author/Title.txt stays what it is, whatever the author is called.
    while (parts.length > 1 && CONTAINER.test(parts[0]) && (own || parts.length > 2)) parts.shift();
    return {
      path,
      own,
      isMoved: parts.length < depth,
      folder: parts.length > 1 ? parts[0].trim() : undefined,
      inFolder: parts.slice(1).join('/').replace(TEXT_EXTENSION, ''),
    };
  });
  const loose = files.flatMap(({ own, folder }) => (own && !folder ? authorKey(own.author) : []));
  const authors = new Set([...loose, ...files.flatMap(({ folder }) => (folder ? authorKey(folder) : []))]);
  const names = new Map<string, Naming>();
  for (const [folder, inside] of groupBy(files, (file) => file.folder)) {
    if (folder === undefined) {
      for (const { path, own, isMoved } of inside)
        if (own) names.set(path, isMoved ? byFileName(own, path) : own);
      continue;
    }
    // A stray file beside those that name their authors does not make their folder one.
    if (CONTAINER.test(folder) && files.some(({ path, isMoved }) => isMoved && path.startsWith(`${folder}/`)))
      continue;
    const prefixed = inside.flatMap(({ own }) =>
      own && authorKey(own.author) !== authorKey(folder) ? own : [],
    );
    const isKnown = ({ author }: Naming): boolean => authors.has(authorKey(author));
    const isContainer =
      !loose.includes(authorKey(folder)) && prefixed.length === inside.length && prefixed.every(isKnown);
    // Dante/Epistola_1.txt is plain enough.
    const looksLikeAuthors = (own: Naming): boolean =>
      isKnown(own) ||
      (!loose.includes(authorKey(folder)) &&
        (!/^[\dIVXLC]+[a-z]?$/.test(own.title) || (/^\p{Lu}/u.test(own.author) && !/^\p{Lu}/u.test(folder))));
    for (const { path, own, inFolder } of inside) {
      if (isContainer) names.set(path, byFileName(own!, path));
      else {
        const doubt =
          own && prefixed.includes(own) && looksLikeAuthors(own)
            ? `counted as by "${folder}", the folder's name, though the file's name may give another author; if so, move it up or give its author in ${setting('metadata')}`
            : undefined;
        names.set(path, { author: folder, title: inFolder, authorFrom: 'folder', doubt });
      }
    }
  }
  return names;
}

const byFileName = (own: Naming, path: string): Naming => ({
  ...own,
  doubt: `counted by the author in the file's name, not as by "${path.split('/')[0]}"`,
});
