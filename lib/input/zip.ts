import AdmZip from 'adm-zip';
import { InputError } from '../errors.js';
import { inMebibytes } from './limits.js';
import { decodeNames } from './zip-names.js';

const FILE_TYPE_BITS = 0o170000;
const SYMBOLIC_LINK = 0o120000;
const MAX_NESTING = 32;
/** AdmZip refuses names that it reads alike, though they may differ in a code page or in their Unicode paths. */
const BY_PLACE = {
  decode: (raw: Uint8Array): string => `${Buffer.from(raw).toString()} at byte ${raw.byteOffset}`,
  encode: (name: string): Buffer => Buffer.from(name),
};

export interface ZipEntry {
  /** With `/`. */
  name: string;
  /** Such as "code page 850", if the zip does not tell how the name is encoded. */
  guessedEncoding?: string;
  bytes: number;
  read(): Buffer;
}

/** Lists the files of a zip, and unpacks none until it is read. Throws an InputError whose message is the cause alone. */
export function listZip(zip: Uint8Array, limits: { files: number; bytes: number }): ZipEntry[] {
  const archive = readably(
    () => new AdmZip(Buffer.from(zip.buffer, zip.byteOffset, zip.length), { decoder: BY_PLACE }),
  );
  if (archive.getEntryCount() > limits.files)
    throw new InputError(`it holds more than ${limits.files} files`);
  const entries = readably(() => archive.getEntries());
  // Reading fails on an entry that outgrows its stated size, so these can be trusted.
  if (
    entries.reduce((total, { header }) => total + Math.max(header.size, header.compressedSize), 0) >
    limits.bytes
  )
    throw new InputError(`unpacked, it is larger than ${inMebibytes(limits.bytes)}, which is the limit`);
  const names = decodeNames(
    entries.map(({ rawEntryName, header, extra }) => ({ raw: rawEntryName, flags: header.flags, extra })),
  );
  const seen = new Set<string>();
  return entries.flatMap((entry, index) => {
    const name = withSlashes(names[index].name);
    const isLink = ((entry.attr >>> 16) & FILE_TYPE_BITS) === SYMBOLIC_LINK;
    if (isLink || /^(?:\/|[a-z]:)|(?:^|\/)\.\.(?:\/|$)|\0/i.test(name))
      throw new InputError(`the ${isLink ? 'link' : 'path'} "${name}" could leave the folder`);
    if (name.split('/').length > MAX_NESTING)
      throw new InputError(`its folders are nested more than ${MAX_NESTING} deep`);
    if (seen.has(name) && !name.endsWith('/')) throw new InputError(`it holds two files named "${name}"`);
    seen.add(name);
    if (entry.header.encrypted) throw new InputError('it is locked with a password');
    return name.endsWith('/')
      ? []
      : { ...names[index], name, bytes: entry.header.size, read: () => readably(() => entry.getData()) };
  });
}

function readably<Result>(read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw new InputError(
      `it is not a readable zip (${(error as Error).message.replace(/^ADM-ZIP: | ?\{\d\}|\. .*/gs, '')})`,
    );
  }
}

/** Windows tools may write backslashes. */
const withSlashes = (name: string): string => name.replaceAll('\\', '/').replace(/^(?:\.\/)+(?=.)/, '');
