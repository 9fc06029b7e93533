import { cleanText } from '../../lib/input/clean.js';
import type { Normalisation } from '../../lib/input/normalise.js';
import { workText } from '../../lib/library/archive.js';
import type { Step } from '../../pipeline/worker/task-io.js';
import { LIBRARY_PAGES } from '../../schemas/source/methods/library.js';
import { lastLoaded } from '../shared/last-loaded.js';
import { writeCleaned } from './shared/outputs.js';

const loadPages = lastLoaded((objects, name) => objects.artifact(LIBRARY_PAGES, name).pages);

/** A work of the built-in library, from some of the input's `pages`. */
export const run: Step<{ files: string[]; normalise: Normalisation; keepsPrinted?: boolean }> = (
  { files, normalise, keepsPrinted },
  io,
) => {
  const pages = loadPages(io.objects, io.input('pages'));
  const text = workText(files.map((file) => io.objects.bytes(pages[file])));
  return writeCleaned(cleanText(text, { normalise }), keepsPrinted, io);
};
