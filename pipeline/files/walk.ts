import fs from 'node:fs';
import os from 'node:os';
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
  deadLinks: string[];
  /** Links to a folder that is listed under another name. */
  repeatedLinks: string[];
}

/** Lists a folder and all below it, following links and passing over the folders and dead links that are to be ignored. */
export function walk(
  folder: string,
  maxFiles: number,
  isIgnored: (name: string) => boolean = () => false,
): FolderContents {
  const contents: FolderContents = { files: [], clutter: [], deadLinks: [], repeatedLinks: [] };
  const visited = new Set<string>();
  // Links wait until the end, so that a folder is known by its own name where it has one.
  const links: string[] = [];
  const visit = (prefix: string): void => {
    const real = fs.realpathSync(path.join(folder, prefix));
    if (visited.has(real)) return void contents.repeatedLinks.push(prefix.slice(0, -1));
    visited.add(real);
    const entries = fs.readdirSync(real, { withFileTypes: true });
    if (contents.files.length + entries.length > maxFiles)
      throw new InputError(
        `${folder}: it holds more than ${maxFiles} files, which is the limit. Name a smaller folder.`,
      );
    for (const entry of entries.sort((a, b) => byCodePoint(a.name, b.name))) {
      const name = prefix + entry.name;
      const location = path.join(real, entry.name);
      if (isClutter(entry.name)) contents.clutter.push(name);
      else if (entry.isSymbolicLink() && !fs.existsSync(location)) {
        if (!isIgnored(name)) contents.deadLinks.push(name);
      } else {
        const stats = fs.statSync(location);
        if (stats.isFile()) contents.files.push({ name, bytes: stats.size });
        else if (!stats.isDirectory()) contents.clutter.push(name);
        else if (isIgnored(name)) continue;
        else if (entry.isSymbolicLink()) links.push(name);
        else visit(`${name}/`);
      }
    }
  };
  visit('');
  for (const link of links) visit(`${link}/`);
  contents.files.sort((a, b) => byCodePoint(a.name, b.name));
  return contents;
}

/** zsh leaves a tilde alone in `make NAME=~/file` and in `--flag=~/file`. */
export const expandHome = (location: string): string => location.replace(/^~(?=$|[\\/])/, () => os.homedir());

export const isFolder = (location: string): boolean =>
  fs.existsSync(location) && fs.statSync(location).isDirectory();

/** Whether a path is that folder's, or one below it. */
export function isWithin(location: string, folder: string): boolean {
  const relative = path.relative(folder, location);
  return relative.split(path.sep)[0] !== '..' && !path.isAbsolute(relative);
}

export const withSlashes = (location: string): string => location.split(path.sep).join('/');

export const hashFiles = (files: Iterable<[name: string, content: Uint8Array]>): Record<string, string> =>
  Object.fromEntries(Array.from(files, ([name, content]) => [name, sha256(content)]));

/** A path as short as it can be shown to the user. */
export function displayPath(location: string): string {
  const relative = path.relative(process.cwd(), location);
  return relative.startsWith('..') ? location : relative || '.';
}
