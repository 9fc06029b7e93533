import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { errorCode } from '../errors.js';

export type Content = string | Uint8Array;

const TEMPORARY_PREFIX = '.medlatin-tmp-';
const FIRST_PAUSE_MS = 5;
const LONGEST_PAUSE_MS = 2000;

export const isTemporary = (name: string): boolean => name.startsWith(TEMPORARY_PREFIX);

/** The file appears whole or not at all. */
export function writeAtomically(file: string, ...parts: Content[]): void {
  throughTemporary(file, parts, (temporary) => renamePatiently(temporary, file));
}

/** As above, but a file that is already there is left alone. */
export function createAtomically(file: string, content: Content): void {
  throughTemporary(file, [content], (temporary) => {
    try {
      fs.linkSync(temporary, file);
    } catch (error) {
      // Some file systems have no hard links.
      if (errorCode(error) !== 'EEXIST' && !fs.existsSync(file)) renamePatiently(temporary, file);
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

/** Windows refuses while another program, such as a virus scanner, has either file open. */
function renamePatiently(from: string, to: string): void {
  for (let pause = FIRST_PAUSE_MS; ; pause *= 2) {
    try {
      return fs.renameSync(from, to);
    } catch (error) {
      if (!['EPERM', 'EACCES', 'EBUSY'].includes(errorCode(error) ?? '')) throw error;
      if (pause > LONGEST_PAUSE_MS) throw Object.assign(error as Error, { code: 'EBUSY' });
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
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
