import { buffer } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { crc32 } from 'node:zlib';
import yauzl, { type Entry, type ZipFile } from 'yauzl';
import { InputError } from '../../lib/errors.js';
import { assertDatasetSize, type DatasetFiles, MAX_DATASET_FILES } from './dataset.js';
import { isClutter } from '../../pipeline/files/walk.js';

const FILE_TYPE_BITS = 0o170000;
const SYMBOLIC_LINK = 0o120000;

/** Unpacks into memory, so that a bad archive is refused before anything is written. Paths start at the folder that holds `expected`. */
export async function unzipDataset(zip: Buffer, source: string, expected: string): Promise<DatasetFiles> {
  const refuse = (cause: string): InputError =>
    new InputError(
      `${source}: ${cause}. Nothing was written. Get the zip again, or name another with --source.`,
    );
  try {
    const archive = await promisify<Buffer, yauzl.Options, ZipFile>(yauzl.fromBuffer)(zip, {
      lazyEntries: true,
      decodeStrings: false,
    });
    if (archive.entryCount > MAX_DATASET_FILES) throw refuse(`it holds more than ${MAX_DATASET_FILES} files`);
    const entries = await listEntries(archive);
    // The reader fails on an entry that outgrows its stated size, so these can be trusted.
    assertDatasetSize(
      source,
      entries.reduce((total, { entry }) => total + entry.uncompressedSize, 0),
    );
    for (const { name, entry } of entries) {
      const isLink = ((entry.externalFileAttributes >>> 16) & FILE_TYPE_BITS) === SYMBOLIC_LINK;
      if (isLink || yauzl.validateFileName(name) || name.includes('\0'))
        throw refuse(`the ${isLink ? 'link' : 'path'} "${name}" could leave the folder`);
    }

    const wanted = entries.filter(({ name }) => !name.endsWith('/') && !name.split('/').some(isClutter));
    const marker = expected === '.' ? '/' : `/${expected.replace(/\/$/, '')}/`;
    const inside = wanted.find(({ name }) => `/${name}`.includes(marker))?.name;
    if (inside === undefined) throw refuse(`it holds no folder ${expected}`);
    const root = inside.slice(0, `/${inside}`.indexOf(marker));
    const files: DatasetFiles = new Map();
    for (const { name, entry } of wanted.filter((candidate) => candidate.name.startsWith(root))) {
      const content = await buffer(
        await promisify<Entry, NodeJS.ReadableStream>(archive.openReadStream.bind(archive))(entry),
      );
      if (crc32(content) !== entry.crc32) throw refuse(`"${name}" is damaged`);
      files.set(name.slice(root.length), content);
    }
    return files;
  } catch (error) {
    throw error instanceof InputError
      ? error
      : refuse(`it is not a readable zip (${(error as Error).message.replace(/\..*/s, '')})`);
  }
}

function listEntries(archive: ZipFile): Promise<{ name: string; entry: Entry }[]> {
  const entries: { name: string; entry: Entry }[] = [];
  return new Promise((resolve, reject) => {
    archive.on('error', reject).on('end', () => resolve(entries));
    archive.on('entry', (entry: Entry) => {
      entries.push({ name: nameOf(entry), entry });
      archive.readEntry();
    });
    archive.readEntry();
  });
}

/** macOS writes UTF-8 names without saying so, and Windows tools may write backslashes. */
function nameOf({ fileNameRaw, generalPurposeBitFlag, extraFields }: Entry): string {
  const asUtf8 = fileNameRaw.toString();
  const name = asUtf8.includes('\ufffd')
    ? yauzl.getFileNameLowLevel(generalPurposeBitFlag, fileNameRaw, extraFields, false)
    : asUtf8;
  return name.replaceAll('\\', '/').replace(/^(?:\.\/)+(?=.)/, '');
}
