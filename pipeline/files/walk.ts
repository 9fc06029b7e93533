import fs from 'node:fs';
import path from 'node:path';
import { InputError } from '../../lib/errors.js';
import { byCodePoint } from '../../lib/general/code-points.js';
import { sha256 } from './hash.js';

const CLUTTER = /^(?:\.|~\$|#.*#$|__MACOSX$|Thumbs\.db$|desktop\.ini$)|~$|\.lock$/i;

/** Hidden files, lock files and what operating systems leave behind. */
export const isClutter = (name: string): boolean => CLUTTER.test(name);

export interface FolderContents {
  /** Relative paths with `/`, by code point. */
  files: { name: string; bytes: number }[];
  clutter: string[];
}

/** Lists a folder and all below it, following links and passing over the `ignored` paths. */
export function walk(folder: string, maxFiles: number, ignored: string[] = []): FolderContents {
  const contents: FolderContents = { files: [], clutter: [] };
  const visited = new Set<string>();
  const visit = (prefix: string): void => {
    const real = fs.realpathSync(path.join(folder, prefix));
    if (visited.has(real)) return;
    visited.add(real);
    const entries = fs.readdirSync(real);
    if (contents.files.length + entries.length > maxFiles) {
      throw new InputError(
        `${folder}: it holds more than ${maxFiles} files, which is the limit. Name a smaller folder.`,
      );
    }
    for (const entry of entries.sort(byCodePoint)) {
      const name = prefix + entry;
      if (ignored.includes(name)) continue;
      const stats = isClutter(entry) ? undefined : fs.statSync(path.join(real, entry));
      if (stats?.isDirectory()) visit(`${name}/`);
      else if (stats?.isFile()) contents.files.push({ name, bytes: stats.size });
      else contents.clutter.push(name);
    }
  };
  visit('');
  contents.files.sort((a, b) => byCodePoint(a.name, b.name));
  return contents;
}

export const isFolder = (location: string): boolean =>
  fs.existsSync(location) && fs.statSync(location).isDirectory();

export const hashFiles = (files: Iterable<[name: string, content: Uint8Array]>): Record<string, string> =>
  Object.fromEntries(Array.from(files, ([name, content]) => [name, sha256(content)]));

/** A path as short as it can be shown to the user. */
export function displayPath(location: string): string {
  const relative = path.relative(process.cwd(), location);
  return relative.startsWith('..') ? location : relative || '.';
}
