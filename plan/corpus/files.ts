import fs from 'node:fs';
import path from 'node:path';
import { InputError, reworded } from '../../lib/errors.js';
import { byCodePoint } from '../../lib/general/code-points.js';
import { inMebibytes, MAX_CORPUS_BYTES, MAX_DOCUMENTS } from '../../lib/input/limits.js';
import { listZip, type ZipEntry } from '../../lib/input/zip.js';
import { displayPath, isClutter, isFolder } from '../../pipeline/files/walk.js';
import { walkTexts } from '../../stages/shared/walk-texts.js';
import type { SourceFile } from './source-files.js';

export const CTS_FILE = '__cts__.xml';

/** A corpus folder may be the work folder too. */
const NOT_AUTHORS = ['artifacts', 'reports', 'data', 'node_modules'];

export interface CorpusFile extends SourceFile {
  /** Its path within the corpus. */
  name: string;
  bytes: number;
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

/** The files of a folder or a zip. None is opened. */
export function listFiles(corpus: string): Listed {
  const { files, skipped } = isFolder(corpus) ? inFolder(corpus) : inZip(corpus);
  return { files: files.map((file) => ({ ...file, name: file.name.normalize('NFC') })), skipped };
}

const skippedAs = (reason: string, corpus: string, names: string[]): Skipped[] =>
  names.map((name) => ({ location: path.join(corpus, name), reason }));

function inFolder(folder: string): Listed {
  // The repositories of Perseus and CSEL keep their texts under data/.
  const data = path.join(folder, 'data');
  const isCts =
    isFolder(data) && fs.readdirSync(data).some((name) => fs.existsSync(path.join(data, name, CTS_FILE)));
  const { files, clutter, deadLinks, repeatedLinks } = walkTexts(
    folder,
    MAX_DOCUMENTS,
    NOT_AUTHORS.filter((name) => !isCts || name !== 'data'),
  );
  return {
    files: files.map((file) => ({ ...file, location: path.join(folder, file.name) })),
    skipped: [
      ...skippedAs(HIDDEN, folder, clutter),
      ...skippedAs('a link that leads nowhere', folder, deadLinks),
      ...skippedAs('a link to a folder that is read under its own name', folder, repeatedLinks),
    ],
  };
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
  return {
    files: visible.map(({ name, bytes, read }) => ({
      name: name.slice(root.length),
      bytes,
      location: path.join(zip, name),
      read: () => reworded(refusal, read),
    })),
    skipped: skippedAs(
      HIDDEN,
      zip,
      entries.filter(isHidden).map(({ name }) => name),
    ),
  };
}
