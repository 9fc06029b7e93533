import picomatch from 'picomatch';
import { setting } from '../../lib/general/settings.js';
import { authorKey } from '../../lib/input/author-names.js';

export interface Selection {
  only?: string[];
  exclude?: string[];
}

export interface Selectable {
  /** Its path within the corpus. */
  name: string;
  author?: string;
  aliases?: string[];
}

/** Those that `only` matches and `exclude` does not; and the patterns that match nothing, which may be slips. */
export function select<File extends Selectable>(
  files: File[],
  { only = [], exclude = [] }: Selection,
): { chosen: File[]; idle: string[] } {
  const [kept, dropped] = [only, exclude].map((patterns) =>
    patterns.map((pattern) => files.filter(matcher(pattern))),
  );
  const [isKept, isDropped] = [kept, dropped].map((lists) => new Set(lists.flat()));
  return {
    chosen: files.filter((file) => (only.length === 0 || isKept.has(file)) && !isDropped.has(file)),
    idle: [
      ...only.flatMap((pattern, at) => (kept[at].length === 0 ? setting('only', pattern) : [])),
      ...exclude.flatMap((pattern, at) => (dropped[at].length === 0 ? setting('exclude', pattern) : [])),
    ],
  };
}

/** A pattern for this file alone: its path, unless that would match others too. */
export const patternFor = (file: Selectable, files: Selectable[]): string =>
  files.filter(matcher(file.name)).length === 1 ? file.name : `/${file.name}`;

/** A folder stands for all in it, and a pattern without a slash may match at any depth. A leading slash makes it a plain path. */
function matcher(given: string): (file: Selectable) => boolean {
  if (given.startsWith('/'))
    return ({ name }) => `/${name}/`.startsWith(given.normalize('NFC').replace(/\/?$/, '/'));
  const pattern = given.normalize('NFC').replace(/^\.\/|\/$/g, '') || '*';
  const isGlob = picomatch(pattern, { nocase: true, dot: true, nonegate: true, windows: false });
  // A name may hold brackets, which a glob would take for a class.
  const matches = (text: string): boolean => text === pattern || isGlob(text);
  return ({ name, author, aliases = [] }) => {
    const parts = name.split('/');
    return (
      parts.some((part, at) => matches(part) || matches(parts.slice(0, at + 1).join('/'))) ||
      (author !== undefined &&
        [author, ...aliases].some((each) => matches(each) || authorKey(each) === authorKey(pattern)))
    );
  };
}
