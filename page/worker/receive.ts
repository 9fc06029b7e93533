// Reads what was dropped. What cannot be taken is refused in the command's words.
import path from 'node:path';
import { InputError } from '../../lib/errors.js';
import { groupBy } from '../../lib/general/groups.js';
import { counted } from '../../lib/general/phrases.js';
import { whyNoDocument } from '../../lib/input/document-names.js';
import { PAGE_DIGESTS } from '../../lib/library/built-in.js';
import { describeError } from '../../pipeline/errors.js';
import { isClutter } from '../../pipeline/files/walk.js';
import { listDocuments } from '../../plan/corpus/documents.js';
import { type CorpusFile, listFiles } from '../../plan/corpus/files.js';
import { whyTooLarge } from '../../plan/corpus/source-files.js';
import { obtain } from '../../stages/fetch/library.js';
import { type Drop, folderOf, type Held, type Library, nameOf } from '../desk.js';
import type { Arrival, Services } from '../messages.js';
import { readDrop } from './drop.js';
import { reopened, studyFolder } from './reopen.js';
import { hold, spread } from './shelf.js';
import { rowsOf } from './tables.js';

/** A zip with this share of the built-in library's pages is meant to be its archive. */
const LIBRARY_SHARE = 0.1;
/** More loose files than this are known texts, wherever they fall. */
const MOST_DISPUTED = 2;
/** A name that is nobody's. */
const LOOSE = 'corpus';

const isZip = (file: Held): boolean => /^[^/]*\.zip$/i.test(file.path);
const isTable = (file: Held): boolean => /^[^/]*\.[ct]sv$/i.test(file.path);

export const receive: Services['receive'] = async (dropped, zone) => {
  const visible = dropped.filter((file) => !file.path.split('/').some(isClutter));
  const zip = visible.length === 1 && isZip(visible[0]) ? visible[0] : undefined;
  const names = zip && (!zone || zone === 'library') ? listed(zip).map(({ name }) => name) : undefined;
  const isBuiltIn =
    (names ?? []).filter((name) => PAGE_DIGESTS.has(name)).length >= LIBRARY_SHARE * PAGE_DIGESTS.size;
  if (names && (isBuiltIn || (zone && studyFolder(names) === undefined)))
    return { library: await asLibrary(zip!, isBuiltIn) };

  const refusals: string[] = [];
  const unlessRefused = <Item>(take: () => Item[]): Item[] => {
    try {
      return take();
    } catch (error) {
      refusals.push(describeError(error));
      return [];
    }
  };
  const byFolder = groupBy(
    visible.filter((file) => !isZip(file)),
    folderOf,
  );
  const loose = byFolder.get(undefined) ?? [];
  byFolder.delete(undefined);
  const unpackedZips = visible.filter(isZip).map((each) => unlessRefused(() => unpacked(each)));
  const folders = [...byFolder.values(), ...unpackedZips].filter(({ length }) => length > 0);
  const all = [...loose, ...folders.flat()];
  if (all.length === 0) return { refusals: refusals.length > 0 ? refusals : [holdsNothing(dropped)] };

  // The files of an unpacked study may come without the folder around them.
  const isBare = loose.length > 0 && studyFolder(all.map((file) => file.path)) !== undefined;
  for (const files of isBare ? [all.map((file) => ({ ...file, path: `study/${file.path}` }))] : folders) {
    const study = reopened(files);
    if (!study) continue;
    if (files.length < all.length)
      refusals.push('A study was opened. Drop the files that came with it again.');
    return { study, refusals };
  }
  if (zone === 'library')
    throw new InputError(`${all[0].path.split('/')[0]}: a library is dropped as one zip file. Zip it first.`);

  const tables = loose.filter(isTable).flatMap((table) => unlessRefused(() => rowsOf(table) && [table]));
  const others = loose.filter((file) => !isTable(file));
  if (zone === 'texts') {
    const texts = [...others, ...folders.flat().filter((file) => !whyNoDocument(nameOf(file)))];
    if (texts.length + tables.length + refusals.length === 0) refusals.push(holdsNothing(dropped));
    return { texts, tables, refusals };
  }
  const remarks: Arrival['remarks'] = [];
  const isUnaimed = (!zone && all.length <= MOST_DISPUTED) || undefined;
  const drops = [
    ...unlessRefused(() => looseDrops(others)).map((drop) => ({ ...drop, isUnaimed })),
    ...folders.flatMap((files) => unlessRefused(() => [folderDrop(files, remarks)])),
  ];
  return { drops, tables, remarks, refusals };
};

const holdsNothing = (dropped: Held[]): string =>
  `${dropped[0]?.path.split('/')[0] ?? 'The folder'}: it holds no documents.`;

function listed(zip: Held): CorpusFile[] {
  spread([zip]);
  return listFiles(path.resolve(zip.path)).files;
}

/** As the folder that was zipped, or else as one with the zip's name. */
const unpacked = (zip: Held): Held[] =>
  hold(
    listed(zip).map(({ name, location, bytes, read }) => {
      const folder = location
        .split('/')
        .at(-1 - name.split('/').length)!
        .replace(/\.zip$/i, '');
      // A study's library is a large zip.
      return [`${folder}/${name}`, whyTooLarge(bytes) && !/\.zip$/i.test(name) ? bytes : read!()];
    }),
  );

function looseDrops(files: Held[]): Drop[] {
  if (files.length === 0) return [];
  const inFolder = files.map((file) => ({ ...file, path: `${LOOSE}/${file.path}` }));
  spread(inFolder);
  return readDrop(LOOSE, inFolder).map((file) => ({ files: [{ ...file, path: nameOf(file) }] }));
}

function folderDrop(files: Held[], remarks: string[]): Drop {
  const folder = folderOf(files[0])!;
  spread(files);
  const seen = new Set(listFiles(path.resolve(folder)).files.map(({ name }) => `${folder}/${name}`));
  const unseen = files.filter((file) => !seen.has(file.path));
  if (unseen.length > 0)
    remarks.push(
      `Passed over ${counted(unseen.length, 'file')}, such as ${unseen[0].path}, in a folder that is named as medlatin’s own are. To use them, drop that folder itself.`,
    );
  if (seen.size === 0) throw new InputError(holdsNothing(files));
  return {
    files: readDrop(
      folder,
      files.filter((file) => seen.has(file.path)),
    ),
  };
}

async function asLibrary(zip: Held, isBuiltIn: boolean): Promise<Library> {
  const location = path.resolve(zip.path);
  if (isBuiltIn) await obtain(location, () => undefined);
  else listDocuments(location, () => undefined);
  return { ...zip, isBuiltIn };
}
