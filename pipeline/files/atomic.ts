import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { errorCode } from '../errors.js';

export type Content = string | Uint8Array;

const TEMPORARY_PREFIX = '.medlatin-tmp-';

export const isTemporary = (name: string): boolean => name.startsWith(TEMPORARY_PREFIX);

/** The file appears whole or not at all. */
export function writeAtomically(file: string, ...parts: Content[]): void {
  throughTemporary(file, parts, (temporary) => fs.renameSync(temporary, file));
}

/** As above, but a file that is already there is left alone. */
export function createAtomically(file: string, content: Content): void {
  throughTemporary(file, [content], (temporary) => {
    try {
      fs.linkSync(temporary, file);
    } catch (error) {
      // Some file systems have no hard links.
      if (errorCode(error) !== 'EEXIST' && !fs.existsSync(file)) fs.renameSync(temporary, file);
    }
  });
}

export function writeIfChanged(file: string, content: Content): void {
  if (!readIfPresent(file)?.equals(Buffer.from(content))) writeAtomically(file, content);
}

export function readIfPresent(file: string): Buffer | undefined {
  try {
    return fs.readFileSync(file);
  } catch (error) {
    if (errorCode(error) === 'ENOENT') return undefined;
    throw Object.assign(error as Error, { path: file });
  }
}

function throughTemporary(file: string, parts: Content[], commit: (temporary: string) => void): void {
  const temporary = path.join(path.dirname(file), TEMPORARY_PREFIX + randomBytes(8).toString('hex'));
  try {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    for (const part of parts) fs.appendFileSync(temporary, part);
    commit(temporary);
  } catch (error) {
    throw Object.assign(error as Error, { path: file });
  } finally {
    if (fs.existsSync(temporary)) fs.unlinkSync(temporary);
  }
}
