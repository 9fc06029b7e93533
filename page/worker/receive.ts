// Takes in what was dropped. What cannot be taken is refused in the command's words, and the desk stays as it was.
import path from 'node:path';
import { InputError } from '../../lib/errors.js';
import { groupBy } from '../../lib/general/groups.js';
import { whyNoDocument } from '../../lib/input/document-names.js';
import { PAGE_DIGESTS } from '../../lib/library/built-in.js';
import { describeError } from '../../pipeline/errors.js';
import { isClutter } from '../../pipeline/files/walk.js';
import { listDocuments } from '../../plan/corpus/documents.js';
import { type CorpusFile, listFiles } from '../../plan/corpus/files.js';
import { obtain } from '../../stages/fetch/library.js';
import { type Desk, type Held, hold, PASTED } from '../desk.js';
import type { Services } from '../messages.js';
import { put, remove } from '../node/disk.js';
import { type OpenCorpus, openCorpus } from './corpus.js';
import { layOut, topOf } from './layout.js';
import { reopened } from './reopen.js';

/** A zip with this share of the built-in library's pages is meant to be its archive. */
const LIBRARY_SHARE = 0.1;

export const receive: Services['receive'] = async (desk, zone, dropped) => {
  if (zone === 'library') return { desk: await withLibrary(desk, dropped), refusals: [] };
  const refusals: string[] = [];
  const files = dropped
    .filter((file) => !file.path.split('/').some(isClutter))
    .flatMap((file) => {
      try {
        return isZip(file) ? unpacked(file) : file;
      } catch (error) {
        refusals.push(describeError(error));
        return [];
      }
    });
  if (files.length === 0)
    return {
      refusals:
        refusals.length > 0 ? refusals : [`${dropped[0]?.path ?? 'The folder'}: it holds no documents.`],
    };
  if (zone === 'texts') return { desk: withTexts(desk, files), refusals };
  const saved = savedStudy(desk, files);
  return { desk: saved ?? withCorpus(desk, files), isWhole: saved !== undefined, refusals };
};

const isZip = (file: Held): boolean => /^[^/]*\.zip$/i.test(file.path);

function listed({ path: name, blob }: Held): CorpusFile[] {
  remove(process.cwd());
  put(name, blob);
  return listFiles(path.resolve(name)).files;
}

/** As the folder that was zipped, or else as one with the zip's name. */
const unpacked = (zip: Held): Held[] =>
  listed(zip).map(({ name, location, read }) => {
    const folder = location
      .split('/')
      .at(-1 - name.split('/').length)!
      .replace(/\.zip$/i, '');
    return hold(`${folder}/${name}`, new Blob([read!() as Uint8Array<ArrayBuffer>]));
  });

function savedStudy(desk: Desk, files: Held[]): Desk | undefined {
  const saved = reopened(files);
  if (saved && desk.corpus.length + desk.texts.length + desk.pasted.length > 0)
    throw new InputError(
      'This is a saved study, and would replace the texts that are here. Choose “Start again” first.',
    );
  return saved;
}

/** A file takes the place of one with its name, which is how a corrected text comes in. */
function withCorpus(desk: Desk, files: Held[]): Desk {
  const top = topOf(desk.corpus);
  const byName = groupBy(desk.corpus, (item) => path.basename(item.path));
  const corpus = new Map(desk.corpus.map((item) => [item.path, item]));
  for (const file of files) {
    const namesakes = byName.get(file.path) ?? [];
    const place =
      namesakes.length === 1
        ? namesakes[0].path
        : top && !file.path.includes('/')
          ? `${top}/${file.path}`
          : file.path;
    corpus.set(place, { ...corpus.get(place), ...file, path: place });
  }
  const before = desk.corpus.length > 0 ? namings(desk) : [];
  // It throws for a fault of the whole, such as a limit or a broken table of authors.
  const after = namings({ ...desk, corpus: [...corpus.values()] });
  // Beside a second folder, the first one's name would become its texts' author. Beside a file that names an author,
  // the texts of one author's folder would have none.
  const hasMoved = top !== undefined && topOf([...corpus.values()]) !== top;
  for (const [place, naming] of before) {
    const author = after.get(place)?.author;
    if (!author || (hasMoved && author !== naming.author))
      corpus.set(place, { ...corpus.get(place)!, ...naming });
  }
  return { ...desk, corpus: [...corpus.values()] };
}

/** By the paths on the desk. */
function namings(desk: Desk): OpenCorpus['names'] {
  const layout = layOut(desk);
  const { names } = openCorpus(desk, layout);
  return new Map(Array.from(names, ([name, naming]) => [layout.items.get(name)!.path, naming]));
}

function withTexts(desk: Desk, files: Held[]): Desk {
  const texts = new Map(desk.texts.map((text) => [text.path, text]));
  const added = new Set<string>([PASTED]);
  for (const file of files) {
    const { name: stem, ext, base } = path.parse(file.path);
    if (file.path.includes('/') && whyNoDocument(base)) continue;
    let name = base;
    for (let copy = 2; added.has(name); copy++) name = `${stem} (${copy})${ext}`;
    added.add(name);
    texts.set(name, { ...file, path: name });
  }
  if (added.size === 1) throw new InputError(`${files[0].path.split('/')[0]}: it holds no documents.`);
  return { ...desk, texts: [...texts.values()] };
}

async function withLibrary(desk: Desk, dropped: Held[]): Promise<Desk> {
  const [zip] = dropped;
  if (dropped.length !== 1 || !isZip(zip))
    throw new InputError(
      `${zip?.path.split('/')[0] ?? 'The folder'}: a library is dropped as one zip file. Zip it first.`,
    );
  const pages = listed(zip).filter(({ name }) => PAGE_DIGESTS.has(name));
  const isBuiltIn = pages.length >= LIBRARY_SHARE * PAGE_DIGESTS.size;
  const location = path.resolve(zip.path);
  if (isBuiltIn) await obtain(location, () => undefined);
  else listDocuments(location, () => undefined);
  return { ...desk, library: { ...zip, isBuiltIn } };
}
