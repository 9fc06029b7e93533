// Writes an export into a folder that may hold the user's own files, which are left alone.
import fs from 'node:fs';
import path from 'node:path';
import { InputError } from '../../lib/errors.js';
import { type Content, readIfPresent, writeIfChanged } from '../../pipeline/files/atomic.js';
import { sha256 } from '../../pipeline/files/hash.js';
import { displayPath, isFolder, isWithin } from '../../pipeline/files/walk.js';
import { decode, encode } from '../../pipeline/store/formats.js';
import type { BodyOf } from '../../schemas/source/common.js';
import { EXPORT } from '../../schemas/source/report.js';
import { EXPORT_LIST } from '../../stages/shared/export-list.js';

type Warn = (message: string) => void;

/** Another report's files have the same names, and a manuscript may be using them. */
export function exportFolder(given: string, name: string, warn: Warn): string {
  if (fs.existsSync(given) && !isFolder(given))
    throw new InputError(`${displayPath(given)}: this is a file. Name a folder, which need not exist yet.`);
  const other = listIn(given)?.name ?? name;
  if (other === name) return given;
  const own = path.join(given, name);
  warn(`${displayPath(given)} holds the export of ${other}, so this one goes into ${displayPath(own)}.`);
  return exportFolder(own, name, warn);
}

/** Returns the files' paths within the folder. */
export function writeExport(folder: string, name: string, files: Map<string, Content>, warn: Warn): string[] {
  const before = new Map(Object.entries(listIn(folder)?.files ?? {}));
  const stateOf = (file: string): fs.Stats | undefined =>
    fs.lstatSync(path.join(folder, file), { throwIfNoEntry: false });
  const holds = (file: string, hash?: string): boolean =>
    Boolean(stateOf(file)?.isFile()) && sha256(fs.readFileSync(path.join(folder, file))) === hash;
  const placed = Array.from(files, ([wanted, content]) => {
    const hash = sha256(content);
    let file = wanted;
    for (let copy = 1; stateOf(file) && !holds(file, hash) && !holds(file, before.get(file)); copy++)
      file = wanted.replace(/(?=\.\w+$)/, `-medlatin${copy > 1 ? copy : ''}`);
    if (file !== wanted)
      warn(
        `${displayPath(path.join(folder, wanted))} is yours, or you have changed it, so it is left alone. The new one is ${path.basename(file)}.`,
      );
    return { file, content, hash };
  });
  const hashes = Object.fromEntries(placed.map(({ file, hash }) => [file, hash]));
  for (const [file, hash] of before)
    if (!Object.hasOwn(hashes, file) && isWithin(path.resolve(folder, file), folder) && holds(file, hash))
      fs.rmSync(path.join(folder, file));
  for (const { file, content } of placed) writeIfChanged(path.join(folder, file), content);
  writeIfChanged(path.join(folder, EXPORT_LIST), encode(EXPORT, { name, files: hashes }));
  return Object.keys(hashes);
}

function listIn(folder: string): BodyOf<typeof EXPORT> | undefined {
  const file = path.join(folder, EXPORT_LIST);
  const bytes = readIfPresent(file);
  return (
    bytes && decode(EXPORT, bytes, displayPath(file), 'Delete it; the files beside it then count as yours.')
  );
}
