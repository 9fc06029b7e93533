import fs from 'node:fs';
import path from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { InputError } from '../../lib/errors.js';
import type { Kind } from '../../schemas/source/common.js';
import { ENTRY, type Entry } from '../../schemas/source/history.js';
import { type Content, readIfPresent, writeAtomically, writeIfChanged } from '../files/atomic.js';
import { sha256 } from '../files/hash.js';
import { displayPath, isFolder } from '../files/walk.js';
import { decode, encode } from '../store/formats.js';

export interface NumberedEntry extends Entry {
  name: string;
  number: number;
}

export const labelOf = ({ name, number }: Pick<NumberedEntry, 'name' | 'number'>): string =>
  `${name}@${number}`;

const dropAdvice = (label: string): string => `\`medlatin gc --drop ${label}\` drops that run.`;

const namesIn = (folder: string): string[] => (isFolder(folder) ? fs.readdirSync(folder).sort() : []);

/**
 * The runs of a work folder. It holds texts that may exist nowhere else, so it lies under data/, which no cleaning touches.
 * An entry is written after all the files that it names, and each file is kept once, under its SHA-256.
 */
export class History {
  readonly folder: string;
  readonly fileFolder: string;

  constructor(readonly workFolder: string) {
    this.folder = path.join(workFolder, 'data', '.history');
    this.fileFolder = path.join(this.folder, 'files');
  }

  names(): string[] {
    return namesIn(path.join(this.folder, 'runs')).filter((name) => this.numbers(name).length > 0);
  }

  /** Oldest first. */
  numbers(name: string, ending = '.json'): number[] {
    return namesIn(path.join(this.folder, 'runs', name))
      .filter((file) => /^\d+\./.test(file) && file.endsWith(ending))
      .map((file) => parseInt(file))
      .sort((a, b) => a - b);
  }

  /** That of a dropped run is not given again. */
  nextNumber(name: string): number {
    return (this.numbers(name, '').at(-1) ?? 0) + 1;
  }

  entry(name: string, number: number): NumberedEntry {
    const file = this.entryPath(name, number);
    return {
      ...decode(ENTRY, fs.readFileSync(file), displayPath(file), dropAdvice(labelOf({ name, number }))),
      name,
      number,
    };
  }

  /** The newest that fits. A damaged one is passed over, so that it cannot keep a study from running. */
  last(name: string, fits: (entry: NumberedEntry) => boolean = () => true): NumberedEntry | undefined {
    for (const number of this.numbers(name).reverse()) {
      const entry = unlessDamaged(() => this.entry(name, number));
      if (entry && fits(entry)) return entry;
    }
    return undefined;
  }

  write({ name, number, ...entry }: NumberedEntry): void {
    writeIfChanged(this.entryPath(name, number), encode(ENTRY, entry));
  }

  drop(name: string, number: number): void {
    const file = this.entryPath(name, number);
    writeAtomically(file.replace(/json$/, 'dropped'), '');
    fs.rmSync(file);
  }

  filePath(hash: string): string {
    return path.join(this.fileFolder, `${hash}.gz`);
  }

  put(content: Content, hash = sha256(content)): string {
    if (!this.bytes(hash)) writeAtomically(this.filePath(hash), gzipSync(Buffer.from(content), { level: 3 }));
    return hash;
  }

  /** Nothing if it is missing or damaged. */
  bytes(hash: string): Buffer | undefined {
    const packed = readIfPresent(this.filePath(hash));
    try {
      const bytes = packed && gunzipSync(packed);
      return bytes && sha256(bytes) === hash ? bytes : undefined;
    } catch {
      return undefined;
    }
  }

  /** A file that an entry needs. */
  require(hash: string, entry: NumberedEntry, what = 'a part'): Buffer {
    const bytes = this.bytes(hash);
    if (bytes) return bytes;
    throw new InputError(
      `${displayPath(this.filePath(hash))}: this is ${what} of ${labelOf(entry)}, and is missing or damaged. Copy it from a backup; or ${dropAdvice(labelOf(entry))}`,
    );
  }

  read<Body>(kind: Kind<Body>, hash: string, entry: NumberedEntry): Body {
    return decode(
      kind,
      this.require(hash, entry),
      displayPath(this.filePath(hash)),
      dropAdvice(labelOf(entry)),
    );
  }

  private entryPath(name: string, number: number): string {
    return path.join(this.folder, 'runs', name, `${number}.json`);
  }
}

export function unlessDamaged<Value>(read: () => Value): Value | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
