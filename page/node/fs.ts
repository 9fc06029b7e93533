// Stands in for node:fs: the calls that a run makes, on the disk in memory.
import path from 'node:path';
import { bytesOf, entryAt, fault, folderAt, put, remove } from './disk.js';

type Entry = NonNullable<ReturnType<typeof entryAt>>;

const open = new Map<number, Uint8Array>();
let lastDescriptor = 0;

function existing(location: string): Entry {
  const entry = entryAt(location);
  if (!entry) throw fault('ENOENT', location);
  return entry;
}

function contentOf(file: string): Uint8Array {
  const entry = existing(file);
  if (entry instanceof Map) throw fault('EISDIR', file);
  return bytesOf(entry, path.relative(process.cwd(), file));
}

const describe = (entry: Entry): object => ({
  size: entry instanceof Uint8Array ? entry.length : entry.size,
  isFile: () => !(entry instanceof Map),
  isDirectory: () => entry instanceof Map,
  isSymbolicLink: () => false,
});

export default {
  existsSync: (location: string): boolean => entryAt(location) !== undefined,
  statSync: (location: string): object => describe(existing(location)),
  realpathSync: (location: string): string => path.resolve(location),
  mkdirSync: (location: string): void => void folderAt(location),
  rmSync: remove,
  unlinkSync: remove,

  readdirSync(location: string, { withFileTypes = false } = {}): (string | object)[] {
    const folder = existing(location);
    if (!(folder instanceof Map)) throw fault('ENOTDIR', location);
    return Array.from(folder, ([name, entry]) => (withFileTypes ? { name, ...describe(entry) } : name));
  },

  /** A copy, as from a real disk. */
  readFileSync(file: string, encoding?: 'utf8'): Buffer | string {
    const bytes = Buffer.from(new Uint8Array(contentOf(file)).buffer);
    return encoding ? bytes.toString() : bytes;
  },

  appendFileSync(file: string, part: string | Uint8Array): void {
    const before = entryAt(file) ? contentOf(file) : new Uint8Array();
    const added = typeof part === 'string' ? new TextEncoder().encode(part) : part;
    const whole = new Uint8Array(before.length + added.length);
    whole.set(before);
    whole.set(added, before.length);
    put(file, whole);
  },

  renameSync(from: string, to: string): void {
    put(to, existing(from));
    remove(from);
  },

  linkSync(from: string, to: string): void {
    if (entryAt(to)) throw fault('EEXIST', to);
    put(to, existing(from));
  },

  openSync(file: string): number {
    open.set(++lastDescriptor, contentOf(file));
    return lastDescriptor;
  },

  readSync(descriptor: number, into: Uint8Array): number {
    const rest = open.get(descriptor)!;
    const part = rest.subarray(0, into.length);
    into.set(part);
    open.set(descriptor, rest.subarray(part.length));
    return part.length;
  },

  closeSync: (descriptor: number): void => void open.delete(descriptor),
};
