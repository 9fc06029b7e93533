import AdmZip from 'adm-zip';
import iconv from 'iconv-lite';
import { InputError } from '../errors.js';
import { inMebibytes } from './limits.js';

const FILE_TYPE_BITS = 0o170000;
const SYMBOLIC_LINK = 0o120000;
const MAX_NESTING = 32;

export interface ZipEntry {
  /** With `/`. */
  name: string;
  bytes: number;
  read(): Buffer;
}

/** Lists the files of a zip, and unpacks none until it is read. Throws an InputError whose message is the cause alone. */
export function listZip(zip: Uint8Array, limits: { files: number; bytes: number }): ZipEntry[] {
  const archive = readably(() => new AdmZip(Buffer.from(zip.buffer, zip.byteOffset, zip.length)));
  if (archive.getEntryCount() > limits.files)
    throw new InputError(`it holds more than ${limits.files} files`);
  const entries = readably(() => archive.getEntries());
  // Reading fails on an entry that outgrows its stated size, so these can be trusted.
  if (
    entries.reduce((total, { header }) => total + Math.max(header.size, header.compressedSize), 0) >
    limits.bytes
  )
    throw new InputError(`unpacked, it is larger than ${inMebibytes(limits.bytes)}, which is the limit`);
  return entries.flatMap((entry) => {
    const name = nameOf(entry.rawEntryName);
    const isLink = ((entry.attr >>> 16) & FILE_TYPE_BITS) === SYMBOLIC_LINK;
    if (isLink || /^(?:\/|[a-z]:)|(?:^|\/)\.\.(?:\/|$)|\0/i.test(name))
      throw new InputError(`the ${isLink ? 'link' : 'path'} "${name}" could leave the folder`);
    if (name.split('/').length > MAX_NESTING)
      throw new InputError(`its folders are nested more than ${MAX_NESTING} deep`);
    if (entry.header.encrypted) throw new InputError('it is locked with a password');
    return name.endsWith('/')
      ? []
      : { name, bytes: entry.header.size, read: () => readably(() => entry.getData()) };
  });
}

function readably<Result>(read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw new InputError(
      `it is not a readable zip (${(error as Error).message.replace(/^ADM-ZIP: |\. .*/gs, '')})`,
    );
  }
}

/** macOS writes UTF-8 names without saying so, and Windows tools may write backslashes. */
function nameOf(raw: Buffer): string {
  const asUtf8 = raw.toString();
  const name = asUtf8.includes('\ufffd') ? iconv.decode(raw, 'cp437') : asUtf8;
  return name.replaceAll('\\', '/').replace(/^(?:\.\/)+(?=.)/, '');
}
