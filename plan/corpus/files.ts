import fs from 'node:fs';
import path from 'node:path';
import { InputError, reworded } from '../../lib/errors.js';
import { byCodePoint } from '../../lib/general/code-points.js';
import { inMebibytes, MAX_CORPUS_BYTES, MAX_DOCUMENTS } from '../../lib/input/limits.js';
import { listZip, type ZipEntry } from '../../lib/input/zip.js';
import { displayPath, isClutter, isFolder, walk } from '../../pipeline/files/walk.js';
import type { SourceFile } from '../source-files.js';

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

/** The files of a folder or a zip. None is opened. */
export function listFiles(corpus: string): { files: CorpusFile[]; skipped: Skipped[] } {
  const { files, clutter } = isFolder(corpus) ? inFolder(corpus) : inZip(corpus);
  return {
    files: files.map((file) => ({ ...file, name: file.name.normalize('NFC') })),
    skipped: clutter.map((name) => ({
      location: path.join(corpus, name),
      reason: 'a hidden or temporary file',
    })),
  };
}

function inFolder(folder: string): { files: CorpusFile[]; clutter: string[] } {
  // The repositories of Perseus and CSEL keep their texts under data/.
  const data = path.join(folder, 'data');
  const isCts =
    isFolder(data) && fs.readdirSync(data).some((name) => fs.existsSync(path.join(data, name, CTS_FILE)));
  const { files, clutter } = walk(
    folder,
    MAX_DOCUMENTS,
    NOT_AUTHORS.filter((name) => !isCts || name !== 'data'),
  );
  return { files: files.map((file) => ({ ...file, location: path.join(folder, file.name) })), clutter };
}

function inZip(zip: string): { files: CorpusFile[]; clutter: string[] } {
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
    visible.every(({ name }) => name.startsWith(root + top!));
  )
    root += top;
  return {
    files: visible.map(({ name, bytes, read }) => ({
      name: name.slice(root.length),
      bytes,
      location: path.join(zip, name),
      read: () => reworded(refusal, read),
    })),
    clutter: entries.filter(isHidden).map(({ name }) => name),
  };
}
