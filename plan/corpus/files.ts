import fs from 'node:fs';
import path from 'node:path';
import { InputError, reworded } from '../../lib/errors.js';
import { byCodePoint } from '../../lib/general/code-points.js';
import { whyNoDocument } from '../../lib/input/document-names.js';
import { inMebibytes, MAX_CORPUS_BYTES, MAX_DOCUMENTS } from '../../lib/input/limits.js';
import { listZip, type ZipEntry } from '../../lib/input/zip.js';
import { displayPath, isClutter, isFolder, walk } from '../../pipeline/files/walk.js';
import { walkTexts } from '../../stages/shared/walk-texts.js';
import type { SourceFile } from './source-files.js';

export const CTS_FILE = '__cts__.xml';

/** A corpus folder may be the work folder too. */
export const NOT_AUTHORS = ['artifacts', 'reports', 'data', 'node_modules'];

export interface CorpusFile extends SourceFile {
  /** Its path within the corpus. */
  name: string;
  bytes: number;
  /** In a zip that does not say how its names are written. */
  guessedEncoding?: string;
  /** What is wrong with it, should `read` fail. */
  ifUnopened?: string;
}

export interface Skipped {
  location: string;
  reason: string;
}

interface Listed {
  files: CorpusFile[];
  skipped: Skipped[];
}

const HIDDEN = 'a hidden or temporary file';
const DEAD_LINK = 'this link leads nowhere. Point it at the text, or remove it';
const DAMAGED =
  'it is damaged within the zip, or packed by a method that cannot be read. Download or zip it again';

/** The files of a folder or a zip. None is opened. A dead link to a text is refused, unless it is to be listed. */
export function listFiles(corpus: string, listsDeadLinks = false): Listed {
  const { files, skipped } = isFolder(corpus) ? inFolder(corpus, listsDeadLinks) : inZip(corpus);
  return { files: files.map((file) => ({ ...file, name: file.name.normalize('NFC') })), skipped };
}

const skippedAs = (reason: string, corpus: string, names: string[]): Skipped[] =>
  names.map((name) => ({ location: path.join(corpus, name), reason }));

/** As CTS names its editions: phi0448/phi002/phi0448.phi002.perseus-lat2.xml. */
export const isNamedAsEdition = (name: string): boolean =>
  /(?:^|\/)([^/]+)\/([^/]+)\/\1\.\2\.[^/]+\.xml$/.test(name);

/** The repositories of Perseus and CSEL keep their texts under data/. */
function passedOver(paths: string[]): string[] {
  const isCts = paths.some(
    (name) => name.startsWith('data/') && (name.endsWith(`/${CTS_FILE}`) || isNamedAsEdition(name)),
  );
  return NOT_AUTHORS.filter((name) => !isCts || name !== 'data');
}

function inFolder(folder: string, listsDeadLinks: boolean): Listed {
  const below = (names: string[]): string[] =>
    names
      .filter((name) => isFolder(path.join(folder, name)))
      .flatMap((name) => fs.readdirSync(path.join(folder, name)).map((entry) => `${name}/${entry}`));
  const inGroups = below(below(['data']));
  const ignored = passedOver([...inGroups, ...below(inGroups)]);
  const lost = listsDeadLinks ? lostTexts(folder, ignored) : [];
  const { files, clutter, deadLinks, repeatedLinks } = walkTexts(folder, MAX_DOCUMENTS, [
    ...ignored,
    ...lost.map(({ name }) => name),
  ]);
  return {
    files: [...files.map((file) => ({ ...file, location: path.join(folder, file.name) })), ...lost].sort(
      (a, b) => byCodePoint(a.name, b.name),
    ),
    skipped: [
      ...skippedAs(HIDDEN, folder, clutter),
      ...skippedAs('a link that leads nowhere', folder, deadLinks),
      ...skippedAs('a link to a folder that is read under its own name', folder, repeatedLinks),
    ],
  };
}

function lostTexts(folder: string, ignored: string[]): CorpusFile[] {
  const isIgnored = (name: string): boolean =>
    ignored.includes(name) || path.posix.basename(name) === 'artifacts';
  return walk(folder, MAX_DOCUMENTS, isIgnored)
    .deadLinks.filter((name) => !whyNoDocument(path.posix.basename(name)))
    .map((name) => {
      const location = path.join(folder, name);
      const read = (): never => {
        throw new InputError(`${displayPath(location)}: ${DEAD_LINK}.`);
      };
      return { name, location, bytes: 0, read, ifUnopened: DEAD_LINK };
    });
}

function inZip(zip: string): Listed {
  const shown = displayPath(zip);
  if (!/\.zip$/i.test(zip) || !fs.existsSync(zip))
    throw new InputError(
      `${shown}: there is no such folder. A corpus is a folder or a zip of texts; check the path.`,
    );
  const refusal = (cause: string): string => `${shown}: ${cause}. Unpack it yourself, and name the folder.`;
  const entries = reworded(refusal, () => {
    if (fs.statSync(zip).size > MAX_CORPUS_BYTES)
      throw new InputError(`it is larger than ${inMebibytes(MAX_CORPUS_BYTES)}, which is the limit`);
    return listZip(fs.readFileSync(zip), { files: MAX_DOCUMENTS, bytes: MAX_CORPUS_BYTES });
  }).sort((a, b) => byCodePoint(a.name, b.name));
  const isHidden = ({ name }: ZipEntry): boolean => name.split('/').some(isClutter);
  const visible = entries.filter((entry) => !isHidden(entry));
  // Zipping a folder puts its name in front of every path.
  let root = '';
  for (
    let top;
    (top = /^[^/]*\//.exec(visible[0]?.name.slice(root.length) ?? '')?.[0]) &&
    visible.every(({ name }) => name.startsWith(root + top));
  )
    root += top;
  const names = visible.map(({ name }) => name.slice(root.length));
  const workFolders = new Set(
    names.flatMap((name) => /^(.*\/)artifacts\/(?:objects|records)\//.exec(name)?.[1] ?? []),
  );
  const ignored = [
    ...passedOver(names),
    ...[...workFolders].flatMap((work) => NOT_AUTHORS.map((name) => work + name)),
  ];
  return {
    files: visible
      .filter((_, at) => !ignored.some((name) => names[at].startsWith(`${name}/`)))
      .map(({ name, bytes, read, guessedEncoding }) => ({
        guessedEncoding,
        name: name.slice(root.length),
        bytes,
        location: path.join(zip, name),
        read: () => reworded(refusal, read),
        ifUnopened: DAMAGED,
      })),
    skipped: skippedAs(
      HIDDEN,
      zip,
      entries.filter(isHidden).map(({ name }) => name),
    ),
  };
}
