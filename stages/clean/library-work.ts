import { cleanText } from '../../lib/input/clean.js';
import type { Normalisation } from '../../lib/input/normalise.js';
import { workText } from '../../lib/library/archive.js';
import type { Step } from '../../pipeline/worker/task-io.js';
import { LIBRARY_PAGES } from '../../schemas/source/methods/library.js';
import { type Cleaned, writeCleaned } from './shared/outputs.js';

/** A work of the built-in library, from some of the input's `pages`. */
export const run: Step<
  { files: string[]; normalise: Normalisation; keepsPrinted?: boolean },
  { pages: typeof LIBRARY_PAGES },
  Cleaned
> = ({ files, normalise, keepsPrinted }, io) => {
  const { pages } = io.read(LIBRARY_PAGES, io.inputs.pages);
  const text = workText(files.map((file) => io.objects.bytes(pages[file])));
  return writeCleaned(cleanText(text, { normalise }), keepsPrinted, io);
};
